<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WModel.DatabaseUnavailable">La base de datos no responde. Inténtelo de nuevo en un momento.</message>
  <message id="Weft.WModel.NoStorage">Este sitio no tiene base de datos, así que aquí no se puede mostrar ni guardar nada.</message>
  <message id="Weft.WModel.RefusedByDatabase">La base de datos no permite este cambio.</message>
  <message id="Weft.WModel.TooManyRows">No hay espacio para más filas. El límite es {1}.</message>
  <message id="Weft.WModel.TooManyWrites">Demasiados cambios en poco tiempo. Este no se guardó; inténtelo de nuevo en un minuto.</message>
</messages>
