<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WChart.Name">Grafiek</message>
  <message id="Weft.WChart.Legend">Legenda</message>
  <message id="Weft.WChart.NoData">Geen gegevens</message>
  <message id="Weft.WChart.ZoomIn">Inzoomen</message>
  <message id="Weft.WChart.ZoomOut">Uitzoomen</message>
  <message id="Weft.WChart.ShowAll">Alles tonen</message>
  <message id="Weft.WChart.Table">Gegevenstabel</message>
  <message id="Weft.WChart.FirstRows">Getoonde rijen: {1} van {2}. Zoom in om andere te zien.</message>
  <message id="Weft.WChart.RangeSummary">Van {1} tot {2}.</message>
  <message id="Weft.WChart.SeriesSummary">{1}: laagste {2} ({3}), hoogste {4} ({5}).</message>
  <message id="Weft.WChart.SliceSummary">{1}: {2} ({3}).</message>
  <message id="Weft.WChart.Help">Met de pijltoetsen gaat u naar andere waarden en reeksen.</message>
  <message id="Weft.WChart.ZoomHelp">Plus en min zoomen, Shift met een pijl verschuift en 0 toont alles.</message>
</messages>
