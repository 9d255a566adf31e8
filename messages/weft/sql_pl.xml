<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WModel.DatabaseUnavailable">Baza danych nie odpowiada. Spróbuj ponownie za chwilę.</message>
  <message id="Weft.WModel.NoStorage">Ta witryna nie ma bazy danych, więc nie można tu niczego wyświetlić ani zapisać.</message>
  <message id="Weft.WModel.RefusedByDatabase">Baza danych nie pozwala na tę zmianę.</message>
  <message id="Weft.WModel.TooManyRows">Nie ma miejsca na więcej wierszy. Limit to {1}.</message>
  <message id="Weft.WModel.TooManyWrites">Zbyt wiele zmian w krótkim czasie. Ta nie została zapisana; spróbuj ponownie za minutę.</message>
</messages>
