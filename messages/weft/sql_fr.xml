<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WModel.DatabaseUnavailable">La base de données ne répond pas. Réessayez dans un instant.</message>
  <message id="Weft.WModel.NoStorage">Ce site n’a pas de base de données : rien ne peut être affiché ni enregistré ici.</message>
  <message id="Weft.WModel.RefusedByDatabase">La base de données n’autorise pas cette modification.</message>
  <message id="Weft.WModel.TooManyRows">Il n’y a plus de place pour d’autres lignes. La limite est de {1}.</message>
  <message id="Weft.WModel.TooManyWrites">Trop de modifications en peu de temps. Celle-ci n’a pas été enregistrée ; réessayez dans une minute.</message>
</messages>
