<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WChart.Name">Graphique</message>
  <message id="Weft.WChart.Legend">Légende</message>
  <message id="Weft.WChart.NoData">Aucune donnée</message>
  <message id="Weft.WChart.ZoomIn">Zoom avant</message>
  <message id="Weft.WChart.ZoomOut">Zoom arrière</message>
  <message id="Weft.WChart.ShowAll">Tout afficher</message>
  <message id="Weft.WChart.Table">Tableau des données</message>
  <message id="Weft.WChart.FirstRows">Lignes affichées : {1} sur {2}. Zoomez pour en voir d’autres.</message>
  <message id="Weft.WChart.RangeSummary">De {1} à {2}.</message>
  <message id="Weft.WChart.SeriesSummary">{1} : minimum {2} ({3}), maximum {4} ({5}).</message>
  <message id="Weft.WChart.SliceSummary">{1} : {2} ({3}).</message>
  <message id="Weft.WChart.Help">Les touches fléchées parcourent les valeurs et les séries.</message>
  <message id="Weft.WChart.ZoomHelp">Plus et moins zooment, Maj avec une flèche déplace la vue et 0 affiche tout.</message>
</messages>
