<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="weather.menu">Weervoorbeeld</message>
  <message id="weather.title">Het weer in Seattle</message>
</messages>
