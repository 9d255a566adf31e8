<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WChart3D.Name">Wykres 3D</message>
  <message id="Weft.WChart3D.Reset">Przywróć widok</message>
  <message id="Weft.WChart3D.Thinned">Pokazane punkty: {1} z {2}</message>
  <message id="Weft.WChart3D.FirstRows">Pokazane wiersze: {1} z {2}.</message>
  <message id="Weft.WChart3D.Retry">Nie udało się wczytać wszystkich punktów. Spróbuj ponownie</message>
  <message id="Weft.WChart3D.Help">Strzałki obracają wykres, a z klawiszem Shift go przesuwają. Plus i minus zmieniają powiększenie, a 0 przywraca widok. Page Down i Page Up odczytują punkty.</message>
</messages>
