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
  <message id="weather.summary">Four years of daily observations in one item model, which feeds the table, the charts and the downloads.</message>
  <message id="weather.days">Daily observations</message>
  <message id="weather.hint">Sort, filter or scroll, and the address follows. Right-click a row for that day’s details.</message>
  <message id="weather.temperature">Daily temperature in Seattle</message>
  <message id="weather.high">High</message>
  <message id="weather.low">Low</message>
  <message id="weather.download.csv">Data as CSV</message>
  <message id="weather.download.svg">Plot as SVG</message>
  <message id="weather.download.png">Plot as PNG</message>
  <message id="weather.day.show">Show this day</message>
  <message id="weather.day.close">Close</message>
  <message id="weather.warmest.title">Warmest day</message>
  <message id="weather.warmest.value">{1} °C</message>
  <message id="weather.coldest.title">Coldest night</message>
  <message id="weather.coldest.value">{1} °C</message>
  <message id="weather.wettest.title">Wettest day</message>
  <message id="weather.wettest.value">{1} mm</message>
  <message id="weather.windiest.title">Windiest day</message>
  <message id="weather.windiest.value">{1} m/s</message>
  <message id="weather.credit">Data: <a href="https://www.ncdc.noaa.gov/cdo-web/datatools/records">NOAA National Climatic Data Center</a>, public domain. The vega-datasets project converted the units and derived the kind of weather.</message>
  <message id="weather.scatter.title">Every day by temperature, wind and rain</message>
  <message id="weather.scatter.description">Four summers rise as four hills. The wet and windy days lie in the valleys between them.</message>
  <message id="weather.scatter.hint">A larger point had more rain. Drag to turn the chart.</message>
</messages>
