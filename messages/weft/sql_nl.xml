<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WModel.DatabaseUnavailable">De database antwoordt niet. Probeer het zo opnieuw.</message>
  <message id="Weft.WModel.NoStorage">Deze site heeft geen database, dus hier kan niets worden getoond of bewaard.</message>
  <message id="Weft.WModel.RefusedByDatabase">De database staat deze wijziging niet toe.</message>
  <message id="Weft.WModel.TooManyRows">Er is geen plaats voor meer rijen. De limiet is {1}.</message>
  <message id="Weft.WModel.TooManyWrites">Te veel wijzigingen in korte tijd. Deze is niet bewaard; probeer het over een minuut opnieuw.</message>
</messages>
