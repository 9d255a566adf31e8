<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WDialog.Close">Zamknij</message>
  <message id="Weft.WDialog.Move">Przesuń klawiszami strzałek</message>
  <message id="Weft.WDialog.Resize">Zmień rozmiar klawiszami strzałek</message>
  <message id="Wt.WMessageBox.Ok">OK</message>
  <message id="Wt.WMessageBox.Cancel">Anuluj</message>
  <message id="Wt.WMessageBox.Yes">Tak</message>
  <message id="Wt.WMessageBox.No">Nie</message>
  <message id="Wt.WMessageBox.YesToAll">Tak dla wszystkich</message>
  <message id="Wt.WMessageBox.NoToAll">Nie dla wszystkich</message>
  <message id="Wt.WMessageBox.Abort">Przerwij</message>
  <message id="Wt.WMessageBox.Retry">Ponów</message>
  <message id="Wt.WMessageBox.Ignore">Ignoruj</message>
</messages>
