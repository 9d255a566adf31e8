<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WModel.Invalid">Cette valeur ne convient pas à cette cellule.</message>
  <message id="Weft.WModel.ReadOnly">Cette cellule ne peut pas être modifiée.</message>
  <message id="Weft.WModel.Forbidden">Vous ne pouvez pas faire cette modification.</message>
  <message id="Weft.WModel.Missing">Cette ligne n’existe plus.</message>
  <message id="Weft.WModel.SaveFailed">La modification n’a pas pu être enregistrée. Réessayez.</message>
  <message id="Weft.WModel.LoadFailed">Les lignes n’ont pas pu être chargées.</message>
  <message id="Weft.WModel.Offline">Le serveur est injoignable.</message>
  <message id="Weft.WModel.Conflict">Cette cellule est devenue « {1} » entre-temps ; « {2} » n’a donc pas été enregistré.</message>
  <message id="Weft.WModel.NotAChoice">Choisissez l’une des valeurs de la liste.</message>
  <message id="Weft.WModel.TooLong">Ce texte est trop long. La limite est de {1}.</message>
</messages>
