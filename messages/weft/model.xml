<?xml version="1.0" encoding="UTF-8"?>
<messages>
  <message id="Weft.WModel.Invalid">This value does not fit this cell.</message>
  <message id="Weft.WModel.ReadOnly">This cell cannot be changed.</message>
  <message id="Weft.WModel.Forbidden">You may not make this change.</message>
  <message id="Weft.WModel.Missing">This row no longer exists.</message>
  <message id="Weft.WModel.SaveFailed">The change could not be saved. Try again.</message>
  <message id="Weft.WModel.LoadFailed">The rows could not be loaded.</message>
  <message id="Weft.WModel.Offline">The server could not be reached.</message>
  <message id="Weft.WModel.Conflict">This cell was changed to “{1}” in the meantime, so “{2}” was not saved.</message>
  <message id="Weft.WModel.NotAChoice">Choose one of the listed values.</message>
  <message id="Weft.WModel.TooLong">This text is too long. The limit is {1}.</message>
</messages>
