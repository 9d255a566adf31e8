<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="gallery.painting.title">Tekenen</message>
  <message id="gallery.painting.shapes.title">Vormen en pennen</message>
  <message id="gallery.painting.shapes.summary">Elke afbeelding is een tekenfunctie die op de server is uitgevoerd. Ze komt aan als inline SVG en volgt de kleuren van het thema.</message>
  <message id="gallery.painting.text.title">Tekst</message>
  <message id="gallery.painting.text.summary">Tekst wordt op de server en in de browser met dezelfde maten uitgelijnd, afgebroken en gemeten.</message>
  <message id="gallery.painting.canvas.title">Canvas</message>
  <message id="gallery.painting.canvas.summary">Een afbeelding die vaak verandert, komt op een canvas. Ze begint als SVG van de server en blijft scherp op elk scherm.</message>
  <message id="gallery.painting.areas.title">Klikbare gebieden</message>
  <message id="gallery.painting.areas.summary">Elke omtrek in een afbeelding kan een knop of link zijn, voor de muis, het toetsenbord en schermlezers.</message>
  <message id="gallery.painting.files.title">SVG, PNG en PDF</message>
  <message id="gallery.painting.files.summary">Eén tekenfunctie levert de afbeelding op de pagina en zes soorten bestanden. De PDF heeft vectoren en selecteerbare tekst.</message>
  <message id="gallery.painting.device.title">Een eigen apparaat</message>
  <message id="gallery.painting.device.summary">Drie methoden maken een nieuw tekenapparaat. Dit zet een tekening om in opdrachten voor een penplotter.</message>
  <message id="demo.shapes.pens">Streepjes en uiteinden</message>
  <message id="demo.shapes.arcs">Bogen en taartpunten</message>
  <message id="demo.shapes.paths">Krommen</message>
  <message id="demo.shapes.transforms">Transformaties</message>
  <message id="demo.shapes.clipping">Uitsnijden</message>
  <message id="demo.shapes.shadows">Verlopen en schaduwen</message>
  <message id="demo.text.heading">Een kop wordt ingekort</message>
  <message id="demo.text.body">Langere tekst breekt af tussen woorden, en de regels staan als één blok in het kader.</message>
  <message id="demo.text.width">Breedte van het kader</message>
  <message id="demo.canvas.label">300 spelden op een cirkel, met een draad van elke speld naar die met {1} keer haar nummer</message>
  <message id="demo.canvas.factor">Factor: {1}</message>
  <message id="demo.areas.label">De plattegrond van een theater met drie ringen</message>
  <message id="demo.areas.stage">Podium</message>
  <message id="demo.areas.section">Vak {1}</message>
  <message id="demo.files.label">Een kaartje van Łódź via Athene naar Kyiv</message>
  <message id="demo.device.label">Een L-vormige beugel met een rond gat en een sleuf</message>
</messages>
