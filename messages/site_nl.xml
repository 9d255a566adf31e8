<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="site.skip">Naar de inhoud</message>
  <message id="site.language">Taal</message>
  <message id="site.theme.dark">Naar donker</message>
  <message id="site.theme.light">Naar licht</message>
  <message id="site.home">Naar de startpagina</message>
  <message id="site.browse">Bekijk de galerij</message>
  <message id="site.copy">Kopiëren</message>
  <message id="site.copied">Gekopieerd</message>
  <message id="site.footer.licence">Weft valt onder de MIT-licentie en staat los van Emweb, de makers van Wt.</message>
  <message id="site.footer.translations">Nederlands en Arabisch zijn door een model vertaald.</message>
  <message id="site.not-found.title">Deze pagina bestaat niet</message>
  <message id="site.not-found.text">Misschien staat er een tikfout in het adres, of is de pagina verhuisd.</message>
  <message id="site.error.title">Deze pagina kon niet worden getoond</message>
  <message id="site.error.text">Er ging iets mis bij het opbouwen van de pagina. Opnieuw proberen helpt vaak.</message>
  <message id="site.error.retry">Opnieuw proberen</message>
</messages>
