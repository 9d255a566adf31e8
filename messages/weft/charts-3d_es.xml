<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WChart3D.Name">Gráfico 3D</message>
  <message id="Weft.WChart3D.Reset">Restablecer la vista</message>
  <message id="Weft.WChart3D.Thinned">Puntos mostrados: {1} de {2}</message>
  <message id="Weft.WChart3D.FirstRows">Filas mostradas: {1} de {2}.</message>
  <message id="Weft.WChart3D.Retry">No se pudieron cargar todos los puntos. Reintentar</message>
  <message id="Weft.WChart3D.Help">Las flechas giran el gráfico y, con Mayús, lo desplazan. Más y menos amplían y reducen, y 0 restablece la vista. Av Pág y Re Pág leen los puntos.</message>
</messages>
