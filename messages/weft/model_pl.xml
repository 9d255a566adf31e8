<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WModel.Invalid">Ta wartość nie pasuje do tej komórki.</message>
  <message id="Weft.WModel.ReadOnly">Tej komórki nie można zmienić.</message>
  <message id="Weft.WModel.Forbidden">Nie możesz wprowadzić tej zmiany.</message>
  <message id="Weft.WModel.Missing">Ten wiersz już nie istnieje.</message>
  <message id="Weft.WModel.SaveFailed">Nie udało się zapisać zmiany. Spróbuj ponownie.</message>
  <message id="Weft.WModel.LoadFailed">Nie udało się wczytać wierszy.</message>
  <message id="Weft.WModel.Offline">Nie można połączyć się z serwerem.</message>
  <message id="Weft.WModel.Conflict">W międzyczasie tę komórkę zmieniono na „{1}”, więc nie zapisano „{2}”.</message>
  <message id="Weft.WModel.NotAChoice">Wybierz jedną z wartości z listy.</message>
  <message id="Weft.WModel.TooLong">Ten tekst jest za długi. Limit wynosi {1}.</message>
</messages>
