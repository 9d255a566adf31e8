<?xml version="1.0" encoding="UTF-8"?>
<messages>
  <message id="Weft.WChart.Name">Chart</message>
  <message id="Weft.WChart.Legend">Legend</message>
  <message id="Weft.WChart.NoData">No data</message>
  <message id="Weft.WChart.ZoomIn">Zoom in</message>
  <message id="Weft.WChart.ZoomOut">Zoom out</message>
  <message id="Weft.WChart.ShowAll">Show all</message>
  <message id="Weft.WChart.Table">Data table</message>
  <message id="Weft.WChart.FirstRows">Rows shown: {1} of {2}. Zoom in to see others.</message>
  <message id="Weft.WChart.RangeSummary">From {1} to {2}.</message>
  <message id="Weft.WChart.SeriesSummary">{1}: lowest {2} ({3}), highest {4} ({5}).</message>
  <message id="Weft.WChart.SliceSummary">{1}: {2} ({3}).</message>
  <message id="Weft.WChart.Help">The arrow keys move between values and series.</message>
  <message id="Weft.WChart.ZoomHelp">Plus and minus zoom, Shift with an arrow pans, and 0 shows all.</message>
</messages>
