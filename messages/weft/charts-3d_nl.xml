<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WChart3D.Name">3D-grafiek</message>
  <message id="Weft.WChart3D.Reset">Beeld herstellen</message>
  <message id="Weft.WChart3D.Thinned">Getoonde punten: {1} van {2}</message>
  <message id="Weft.WChart3D.FirstRows">Getoonde rijen: {1} van {2}.</message>
  <message id="Weft.WChart3D.Retry">Niet alle punten zijn geladen. Opnieuw proberen</message>
  <message id="Weft.WChart3D.Help">De pijltoetsen draaien de grafiek en verschuiven haar met Shift. Plus en min zoomen, en 0 herstelt het beeld. Page Down en Page Up lezen de punten.</message>
</messages>
