<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WDialog.Close">Schließen</message>
  <message id="Weft.WDialog.Move">Mit den Pfeiltasten verschieben</message>
  <message id="Weft.WDialog.Resize">Größe mit den Pfeiltasten ändern</message>
  <message id="Wt.WMessageBox.Ok">OK</message>
  <message id="Wt.WMessageBox.Cancel">Abbrechen</message>
  <message id="Wt.WMessageBox.Yes">Ja</message>
  <message id="Wt.WMessageBox.No">Nein</message>
  <message id="Wt.WMessageBox.YesToAll">Ja, alle</message>
  <message id="Wt.WMessageBox.NoToAll">Nein, keine</message>
  <message id="Wt.WMessageBox.Abort">Beenden</message>
  <message id="Wt.WMessageBox.Retry">Wiederholen</message>
  <message id="Wt.WMessageBox.Ignore">Ignorieren</message>
</messages>
