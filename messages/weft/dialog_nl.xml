<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WDialog.Close">Sluiten</message>
  <message id="Weft.WDialog.Move">Verplaatsen met de pijltjestoetsen</message>
  <message id="Weft.WDialog.Resize">Formaat wijzigen met de pijltjestoetsen</message>
  <message id="Wt.WMessageBox.Ok">OK</message>
  <message id="Wt.WMessageBox.Cancel">Annuleren</message>
  <message id="Wt.WMessageBox.Yes">Ja</message>
  <message id="Wt.WMessageBox.No">Nee</message>
  <message id="Wt.WMessageBox.YesToAll">Ja op alles</message>
  <message id="Wt.WMessageBox.NoToAll">Nee op alles</message>
  <message id="Wt.WMessageBox.Abort">Afbreken</message>
  <message id="Wt.WMessageBox.Retry">Opnieuw proberen</message>
  <message id="Wt.WMessageBox.Ignore">Negeren</message>
</messages>
