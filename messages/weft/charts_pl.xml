<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WChart.Name">Wykres</message>
  <message id="Weft.WChart.Legend">Legenda</message>
  <message id="Weft.WChart.NoData">Brak danych</message>
  <message id="Weft.WChart.ZoomIn">Powiększ</message>
  <message id="Weft.WChart.ZoomOut">Pomniejsz</message>
  <message id="Weft.WChart.ShowAll">Pokaż wszystko</message>
  <message id="Weft.WChart.Table">Tabela danych</message>
  <message id="Weft.WChart.FirstRows">Widoczne wiersze: {1} z {2}. Powiększ, aby zobaczyć inne.</message>
  <message id="Weft.WChart.RangeSummary">Od {1} do {2}.</message>
  <message id="Weft.WChart.SeriesSummary">{1}: minimum {2} ({3}), maksimum {4} ({5}).</message>
  <message id="Weft.WChart.SliceSummary">{1}: {2} ({3}).</message>
  <message id="Weft.WChart.Help">Strzałki przechodzą między wartościami i seriami.</message>
  <message id="Weft.WChart.ZoomHelp">Plus i minus zmieniają powiększenie, Shift ze strzałką przesuwa, a 0 pokazuje wszystko.</message>
</messages>
