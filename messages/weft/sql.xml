<?xml version="1.0" encoding="UTF-8"?>
<messages>
  <message id="Weft.WModel.DatabaseUnavailable">The database is not answering. Try again in a moment.</message>
  <message id="Weft.WModel.NoStorage">This site has no database, so nothing can be shown or saved here.</message>
  <message id="Weft.WModel.RefusedByDatabase">The database does not allow this change.</message>
  <message id="Weft.WModel.TooManyRows">There is no room for more rows. The limit is {1}.</message>
  <message id="Weft.WModel.TooManyWrites">Too many changes in a short time. This one was not saved; try again in a minute.</message>
</messages>
