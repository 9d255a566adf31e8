<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WModel.Invalid">Deze waarde past niet in deze cel.</message>
  <message id="Weft.WModel.ReadOnly">Deze cel kan niet worden gewijzigd.</message>
  <message id="Weft.WModel.Forbidden">U mag deze wijziging niet doorvoeren.</message>
  <message id="Weft.WModel.Missing">Deze rij bestaat niet meer.</message>
  <message id="Weft.WModel.SaveFailed">De wijziging kon niet worden opgeslagen. Probeer het opnieuw.</message>
  <message id="Weft.WModel.LoadFailed">De rijen konden niet worden geladen.</message>
  <message id="Weft.WModel.Offline">De server is niet bereikbaar.</message>
  <message id="Weft.WModel.Conflict">Deze cel is intussen gewijzigd in ‘{1}’, dus ‘{2}’ is niet opgeslagen.</message>
  <message id="Weft.WModel.NotAChoice">Kies een van de waarden uit de lijst.</message>
  <message id="Weft.WModel.TooLong">Deze tekst is te lang. De limiet is {1}.</message>
</messages>
