<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WChart3D.Name">3D-Diagramm</message>
  <message id="Weft.WChart3D.Reset">Ansicht zurücksetzen</message>
  <message id="Weft.WChart3D.Thinned">Gezeigte Punkte: {1} von {2}</message>
  <message id="Weft.WChart3D.FirstRows">Gezeigte Zeilen: {1} von {2}.</message>
  <message id="Weft.WChart3D.Retry">Nicht alle Punkte wurden geladen. Erneut versuchen</message>
  <message id="Weft.WChart3D.Help">Die Pfeiltasten drehen das Diagramm, mit Umschalt verschieben sie es. Plus und Minus zoomen, 0 setzt die Ansicht zurück. Bild ab und Bild auf lesen die Punkte.</message>
</messages>
