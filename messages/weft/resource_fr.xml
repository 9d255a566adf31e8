<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WResource.Forbidden">Vous n’avez pas l’autorisation nécessaire.</message>
  <message id="Weft.WResource.NotFound">Cet élément est introuvable.</message>
  <message id="Weft.WResource.Changed">Cet élément a changé entre-temps. Rechargez et réessayez.</message>
  <message id="Weft.WResource.TooLarge">La taille dépasse ce que le serveur accepte.</message>
  <message id="Weft.WResource.Busy">Le serveur est occupé. Réessayez dans un instant.</message>
  <message id="Weft.WResource.Failed">La requête a échoué (état {1}).</message>
  <message id="Weft.WResource.Offline">Le serveur est injoignable.</message>
  <message id="Weft.WResource.CrossOrigin">Un autre site ne peut pas envoyer ceci.</message>
  <message id="Weft.WResource.Incomplete">Seule une partie est arrivée ; rien n’a été conservé.</message>
  <message id="Weft.WResource.Expired">Ce lien a expiré. Rechargez la page.</message>
  <message id="Weft.Size.Bytes">{1} o</message>
  <message id="Weft.Size.Kilobytes">{1} Ko</message>
  <message id="Weft.Size.Megabytes">{1} Mo</message>
  <message id="Weft.Size.Gigabytes">{1} Go</message>
  <message id="Weft.WFileUpload.FileTooLarge">Le fichier dépasse {1}.</message>
  <message id="Weft.WFileUpload.TooManyFiles">Trop de fichiers à la fois : la limite est de {1}.</message>
  <message id="Weft.WFileUpload.WrongType">Ce type de fichier n’est pas accepté.</message>
  <message id="Weft.WFileUpload.NoFile">Choisissez d’abord un fichier.</message>
  <message id="Weft.WFileUpload.ChooseFile">Choisissez un fichier ou déposez-le ici</message>
  <message id="Weft.WFileUpload.ChooseFiles">Choisissez des fichiers ou déposez-les ici</message>
  <message id="Weft.WFileUpload.SizeHint">Jusqu’à {1} par fichier</message>
  <message id="Weft.WFileUpload.Upload">Envoyer</message>
  <message id="Weft.WFileUpload.Waiting">En attente</message>
  <message id="Weft.WFileUpload.Progress">{1} sur {2}</message>
  <message id="Weft.WFileUpload.Uploaded">Envoyé</message>
  <message id="Weft.WFileUpload.Cancelled">Annulé</message>
  <message id="Weft.WFileUpload.Cancel">Annuler {1}</message>
  <message id="Weft.WFileUpload.Retry">Réessayer {1}</message>
  <message id="Weft.WFileUpload.Dismiss">Masquer {1}</message>
  <message id="Weft.WFileUpload.Failed">L’envoi a échoué.</message>
</messages>
