<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WModel.Invalid">Dieser Wert passt nicht in diese Zelle.</message>
  <message id="Weft.WModel.ReadOnly">Diese Zelle kann nicht geändert werden.</message>
  <message id="Weft.WModel.Forbidden">Sie dürfen diese Änderung nicht vornehmen.</message>
  <message id="Weft.WModel.Missing">Diese Zeile gibt es nicht mehr.</message>
  <message id="Weft.WModel.SaveFailed">Die Änderung konnte nicht gespeichert werden. Versuchen Sie es erneut.</message>
  <message id="Weft.WModel.LoadFailed">Die Zeilen konnten nicht geladen werden.</message>
  <message id="Weft.WModel.Offline">Der Server ist nicht erreichbar.</message>
  <message id="Weft.WModel.Conflict">Diese Zelle wurde inzwischen in „{1}“ geändert, daher wurde „{2}“ nicht gespeichert.</message>
  <message id="Weft.WModel.NotAChoice">Wählen Sie einen der aufgeführten Werte.</message>
  <message id="Weft.WModel.TooLong">Dieser Text ist zu lang. Die Grenze liegt bei {1}.</message>
</messages>
