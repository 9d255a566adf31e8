<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WChart.Name">Diagramm</message>
  <message id="Weft.WChart.Legend">Legende</message>
  <message id="Weft.WChart.NoData">Keine Daten</message>
  <message id="Weft.WChart.ZoomIn">Vergrößern</message>
  <message id="Weft.WChart.ZoomOut">Verkleinern</message>
  <message id="Weft.WChart.ShowAll">Alles anzeigen</message>
  <message id="Weft.WChart.Table">Datentabelle</message>
  <message id="Weft.WChart.FirstRows">Angezeigte Zeilen: {1} von {2}. Vergrößern Sie, um andere zu sehen.</message>
  <message id="Weft.WChart.RangeSummary">Von {1} bis {2}.</message>
  <message id="Weft.WChart.SeriesSummary">{1}: Minimum {2} ({3}), Maximum {4} ({5}).</message>
  <message id="Weft.WChart.SliceSummary">{1}: {2} ({3}).</message>
  <message id="Weft.WChart.Help">Die Pfeiltasten wechseln zwischen Werten und Reihen.</message>
  <message id="Weft.WChart.ZoomHelp">Plus und Minus zoomen, Umschalt mit einem Pfeil verschiebt, und 0 zeigt alles.</message>
</messages>
