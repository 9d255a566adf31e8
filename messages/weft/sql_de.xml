<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WModel.DatabaseUnavailable">Die Datenbank antwortet nicht. Versuchen Sie es gleich noch einmal.</message>
  <message id="Weft.WModel.NoStorage">Diese Website hat keine Datenbank, daher kann hier nichts angezeigt oder gespeichert werden.</message>
  <message id="Weft.WModel.RefusedByDatabase">Die Datenbank lässt diese Änderung nicht zu.</message>
  <message id="Weft.WModel.TooManyRows">Es ist kein Platz für weitere Zeilen. Die Grenze liegt bei {1}.</message>
  <message id="Weft.WModel.TooManyWrites">Zu viele Änderungen in kurzer Zeit. Diese wurde nicht gespeichert; versuchen Sie es in einer Minute erneut.</message>
</messages>
