<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WDialog.Close">Fermer</message>
  <message id="Weft.WDialog.Move">Déplacer avec les touches fléchées</message>
  <message id="Weft.WDialog.Resize">Redimensionner avec les touches fléchées</message>
  <message id="Wt.WMessageBox.Ok">OK</message>
  <message id="Wt.WMessageBox.Cancel">Annuler</message>
  <message id="Wt.WMessageBox.Yes">Oui</message>
  <message id="Wt.WMessageBox.No">Non</message>
  <message id="Wt.WMessageBox.YesToAll">Oui pour tout</message>
  <message id="Wt.WMessageBox.NoToAll">Non pour tout</message>
  <message id="Wt.WMessageBox.Abort">Abandonner</message>
  <message id="Wt.WMessageBox.Retry">Réessayer</message>
  <message id="Wt.WMessageBox.Ignore">Ignorer</message>
</messages>
