<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="gallery.resources.download.title">Bestand downloaden</message>
  <message id="gallery.resources.download.summary">Een WFileResource streamt een bestand met ranges en validators. De URL bevat een versie uit de inhoud, zodat caches hem blijvend mogen bewaren.</message>
  <message id="demo.download.link">Download het weer in Seattle (CSV)</message>
  <message id="demo.download.url">URL met versie</message>
  <message id="demo.download.credit">Gegevens: NOAA National Climatic Data Center, publiek domein, via vega-datasets.</message>
  <message id="gallery.resources.stream.title">Gegenereerde stroom</message>
  <message id="gallery.resources.stream.summary">Een async generator maakt de inhoud tijdens het versturen. Hij loopt niet sneller dan de client leest, en stopt als de client weggaat.</message>
  <message id="demo.stream.link">Vierkantswortels tot {1} (CSV)</message>
  <message id="gallery.resources.directory.title">Map</message>
  <message id="gallery.resources.directory.summary">Een WDirectoryResource levert de bestanden in één map, en niets daarbuiten of wat verborgen is.</message>
  <message id="demo.directory.note">README.md noemt de bron van elk bestand.</message>
  <message id="gallery.resources.signed-url.title">Ondertekende URL</message>
  <message id="gallery.resources.signed-url.summary">Een ondertekende URL werkt een tijdje, op elke instantie, zonder sessie. Het antwoord komt nooit in een gedeelde cache.</message>
  <message id="demo.signed.link">Open de notitie</message>
  <message id="demo.signed.unsigned">Probeer het zonder handtekening</message>
  <message id="demo.signed.hint">Deze URL werkt ongeveer een minuut:</message>
  <message id="gallery.resources.live-image.title">Levende afbeelding</message>
  <message id="gallery.resources.live-image.summary">Een resource kan ook in de browser leven. WImage en WAnchor volgen elke wijziging van de gegevens.</message>
  <message id="demo.live.petals">Bloemblaadjes</message>
  <message id="demo.live.alt">Een rozet van ellipsen</message>
  <message id="demo.live.save">Opslaan als SVG</message>
  <message id="gallery.resources.upload.title">Bestand uploaden</message>
  <message id="gallery.resources.upload.summary">Sleep bestanden om ze te versturen, met voortgang, annuleren en opnieuw proberen. Zonder JavaScript is dezelfde widget een gewoon formulier.</message>
  <message id="demo.upload.note">De server antwoordt met de SHA-256 van elk bestand en bewaart niets.</message>
</messages>
