<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WModel.Invalid">Este valor no es válido para esta celda.</message>
  <message id="Weft.WModel.ReadOnly">Esta celda no se puede modificar.</message>
  <message id="Weft.WModel.Forbidden">No tiene permiso para hacer este cambio.</message>
  <message id="Weft.WModel.Missing">Esta fila ya no existe.</message>
  <message id="Weft.WModel.SaveFailed">No se pudo guardar el cambio. Inténtelo de nuevo.</message>
  <message id="Weft.WModel.LoadFailed">No se pudieron cargar las filas.</message>
  <message id="Weft.WModel.Offline">No se pudo contactar con el servidor.</message>
  <message id="Weft.WModel.Conflict">Esta celda cambió a «{1}» mientras tanto, por lo que «{2}» no se guardó.</message>
  <message id="Weft.WModel.NotAChoice">Elija uno de los valores de la lista.</message>
  <message id="Weft.WModel.TooLong">Este texto es demasiado largo. El límite es {1}.</message>
</messages>
