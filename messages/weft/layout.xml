<?xml version="1.0" encoding="UTF-8"?>
<messages>
  <message id="Weft.WLayout.Resize">Resize</message>
</messages>
