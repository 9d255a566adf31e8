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
  <message id="weather.summary">Vier jaar dagelijkse waarnemingen in één itemmodel, dat de tabel, de grafieken en de downloads voedt.</message>
  <message id="weather.days">Dagelijkse waarnemingen</message>
  <message id="weather.hint">Sorteer, filter of scrol, en het adres volgt. Klik met rechts op een rij voor de details van die dag.</message>
  <message id="weather.temperature">Dagtemperatuur in Seattle</message>
  <message id="weather.high">Maximum</message>
  <message id="weather.low">Minimum</message>
  <message id="weather.download.csv">Gegevens als CSV</message>
  <message id="weather.download.svg">Grafiek als SVG</message>
  <message id="weather.download.png">Grafiek als PNG</message>
  <message id="weather.day.show">Deze dag tonen</message>
  <message id="weather.day.close">Sluiten</message>
  <message id="weather.warmest.title">Warmste dag</message>
  <message id="weather.warmest.value">{1} °C</message>
  <message id="weather.coldest.title">Koudste nacht</message>
  <message id="weather.coldest.value">{1} °C</message>
  <message id="weather.wettest.title">Natste dag</message>
  <message id="weather.wettest.value">{1} mm</message>
  <message id="weather.windiest.title">Meeste wind</message>
  <message id="weather.windiest.value">{1} m/s</message>
  <message id="weather.credit">Gegevens: <a href="https://www.ncdc.noaa.gov/cdo-web/datatools/records">NOAA National Climatic Data Center</a>, publiek domein. Het project vega-datasets rekende de eenheden om en leidde het weertype af.</message>
  <message id="weather.scatter.title">Elke dag naar temperatuur, wind en regen</message>
  <message id="weather.scatter.description">Vier zomers rijzen op als vier heuvels. De natte en winderige dagen liggen in de dalen ertussen.</message>
  <message id="weather.scatter.hint">Een grotere stip had meer regen. Sleep om de grafiek te draaien.</message>
</messages>
