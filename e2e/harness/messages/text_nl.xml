<?xml version="1.0" encoding="UTF-8"?>
<messages>
  <message id="page-a.dutch">Alleen in het Nederlands</message>
</messages>
