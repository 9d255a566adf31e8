<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WChart.Name">Gráfico</message>
  <message id="Weft.WChart.Legend">Leyenda</message>
  <message id="Weft.WChart.NoData">Sin datos</message>
  <message id="Weft.WChart.ZoomIn">Acercar</message>
  <message id="Weft.WChart.ZoomOut">Alejar</message>
  <message id="Weft.WChart.ShowAll">Mostrar todo</message>
  <message id="Weft.WChart.Table">Tabla de datos</message>
  <message id="Weft.WChart.FirstRows">Filas mostradas: {1} de {2}. Acerque la vista para ver otras.</message>
  <message id="Weft.WChart.RangeSummary">De {1} a {2}.</message>
  <message id="Weft.WChart.SeriesSummary">{1}: mínimo {2} ({3}), máximo {4} ({5}).</message>
  <message id="Weft.WChart.SliceSummary">{1}: {2} ({3}).</message>
  <message id="Weft.WChart.Help">Las teclas de flecha recorren los valores y las series.</message>
  <message id="Weft.WChart.ZoomHelp">Más y menos cambian el zoom, Mayús con una flecha desplaza y 0 muestra todo.</message>
</messages>
