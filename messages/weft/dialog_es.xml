<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WDialog.Close">Cerrar</message>
  <message id="Weft.WDialog.Move">Mover con las teclas de flecha</message>
  <message id="Weft.WDialog.Resize">Cambiar el tamaño con las teclas de flecha</message>
  <message id="Wt.WMessageBox.Ok">Aceptar</message>
  <message id="Wt.WMessageBox.Cancel">Cancelar</message>
  <message id="Wt.WMessageBox.Yes">Sí</message>
  <message id="Wt.WMessageBox.No">No</message>
  <message id="Wt.WMessageBox.YesToAll">Sí a todo</message>
  <message id="Wt.WMessageBox.NoToAll">No a todo</message>
  <message id="Wt.WMessageBox.Abort">Anular</message>
  <message id="Wt.WMessageBox.Retry">Reintentar</message>
  <message id="Wt.WMessageBox.Ignore">Omitir</message>
</messages>
