<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WChart3D.Name">Graphique 3D</message>
  <message id="Weft.WChart3D.Reset">Réinitialiser la vue</message>
  <message id="Weft.WChart3D.Thinned">Points affichés : {1} sur {2}</message>
  <message id="Weft.WChart3D.FirstRows">Lignes affichées : {1} sur {2}.</message>
  <message id="Weft.WChart3D.Retry">Certains points n’ont pas pu être chargés. Réessayer</message>
  <message id="Weft.WChart3D.Help">Les flèches font tourner le graphique, et le déplacent avec Maj. Plus et moins zooment, 0 réinitialise la vue. Page suivante et Page précédente lisent les points.</message>
</messages>
