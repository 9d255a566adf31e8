<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="weather.menu">Weervoorbeeld</message>
  <message id="weather.title">Het weer in Seattle</message>
  <message id="weather.column.date">Datum</message>
  <message id="weather.column.precipitation">Neerslag (mm)</message>
  <message id="weather.column.high">Max. (°C)</message>
  <message id="weather.column.low">Min. (°C)</message>
  <message id="weather.column.wind">Wind (m/s)</message>
  <message id="weather.column.weather">Weer</message>
  <message id="weather.kind.sun">Zon</message>
  <message id="weather.kind.fog">Mist</message>
  <message id="weather.kind.drizzle">Motregen</message>
  <message id="weather.kind.rain">Regen</message>
  <message id="weather.kind.snow">Sneeuw</message>
</messages>
