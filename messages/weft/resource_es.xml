<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WResource.Forbidden">No tiene permiso para esto.</message>
  <message id="Weft.WResource.NotFound">No se ha encontrado.</message>
  <message id="Weft.WResource.Changed">Esto ha cambiado entretanto. Recargue y vuelva a intentarlo.</message>
  <message id="Weft.WResource.TooLarge">Supera el tamaño que acepta el servidor.</message>
  <message id="Weft.WResource.Busy">El servidor está ocupado. Inténtelo en un momento.</message>
  <message id="Weft.WResource.Failed">La solicitud ha fallado (estado {1}).</message>
  <message id="Weft.WResource.Offline">No se ha podido conectar con el servidor.</message>
  <message id="Weft.WResource.CrossOrigin">Otro sitio no puede enviar esto.</message>
  <message id="Weft.WResource.Incomplete">Solo llegó una parte, así que no se guardó nada.</message>
  <message id="Weft.WResource.Expired">Este enlace ha caducado. Recargue la página.</message>
  <message id="Weft.Size.Bytes">{1} B</message>
  <message id="Weft.Size.Kilobytes">{1} KB</message>
  <message id="Weft.Size.Megabytes">{1} MB</message>
  <message id="Weft.Size.Gigabytes">{1} GB</message>
  <message id="Weft.WFileUpload.FileTooLarge">El archivo supera {1}.</message>
  <message id="Weft.WFileUpload.TooManyFiles">Demasiados archivos a la vez: el límite es {1}.</message>
  <message id="Weft.WFileUpload.WrongType">No se acepta este tipo de archivo.</message>
  <message id="Weft.WFileUpload.NoFile">Elija primero un archivo.</message>
  <message id="Weft.WFileUpload.ChooseFile">Elija un archivo o suéltelo aquí</message>
  <message id="Weft.WFileUpload.ChooseFiles">Elija archivos o suéltelos aquí</message>
  <message id="Weft.WFileUpload.SizeHint">Hasta {1} por archivo</message>
  <message id="Weft.WFileUpload.Upload">Subir</message>
  <message id="Weft.WFileUpload.Waiting">En espera</message>
  <message id="Weft.WFileUpload.Progress">{1} de {2}</message>
  <message id="Weft.WFileUpload.Uploaded">Subido</message>
  <message id="Weft.WFileUpload.Cancelled">Cancelado</message>
  <message id="Weft.WFileUpload.Cancel">Cancelar {1}</message>
  <message id="Weft.WFileUpload.Retry">Reintentar {1}</message>
  <message id="Weft.WFileUpload.Dismiss">Quitar {1} de la lista</message>
  <message id="Weft.WFileUpload.Failed">La subida ha fallado.</message>
</messages>
