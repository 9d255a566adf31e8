<?xml version="1.0" encoding="UTF-8"?>
<messages>
  <message id="weather.menu">Weather example</message>
  <message id="weather.title">Seattle weather</message>
  <message id="weather.column.date">Date</message>
  <message id="weather.column.precipitation">Precipitation (mm)</message>
  <message id="weather.column.high">High (°C)</message>
  <message id="weather.column.low">Low (°C)</message>
  <message id="weather.column.wind">Wind (m/s)</message>
  <message id="weather.column.weather">Weather</message>
  <message id="weather.kind.sun">Sun</message>
  <message id="weather.kind.fog">Fog</message>
  <message id="weather.kind.drizzle">Drizzle</message>
  <message id="weather.kind.rain">Rain</message>
  <message id="weather.kind.snow">Snow</message>
</messages>
