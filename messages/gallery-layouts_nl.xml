<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="gallery.layouts.title">Indelingen</message>
  <message id="gallery.layouts.border.title">Randindeling</message>
  <message id="gallery.layouts.border.summary">Vier gebieden nemen de ruimte die ze nodig hebben, en het midden krijgt de rest. Het is gewone CSS van de server, dus bij het laden verspringt niets.</message>
  <message id="demo.region.north">Noord</message>
  <message id="demo.region.south">Zuid</message>
  <message id="demo.region.west">West</message>
  <message id="demo.region.east">Oost</message>
  <message id="demo.region.center">Midden</message>
  <message id="gallery.layouts.boxes.title">Rijen en kolommen</message>
  <message id="gallery.layouts.boxes.summary">Rijen en kolommen die in elkaar passen. Rekfactoren verdelen de vrije ruimte, en een uitgelijnd item houdt zijn eigen formaat.</message>
  <message id="demo.boxes.natural">Eigen breedte</message>
  <message id="demo.boxes.fixed">{1} px</message>
  <message id="demo.boxes.stretch">Rek {1}</message>
  <message id="demo.boxes.bottom">Onder</message>
  <message id="demo.boxes.centred">Gecentreerd</message>
  <message id="gallery.layouts.grid.title">Rasterindeling</message>
  <message id="gallery.layouts.grid.summary">Rijen en kolommen hebben rekfactoren. Een item neemt de volgende vrije cel of kiest er zelf een, beslaat er meer en lijnt zijn inhoud uit.</message>
  <message id="demo.grid.columns">Drie kolommen</message>
  <message id="demo.grid.rows">Twee rijen</message>
  <message id="demo.grid.corner">Hoek</message>
  <message id="gallery.layouts.fit.title">Vullende indeling</message>
  <message id="gallery.layouts.fit.summary">Eén kind krijgt alle ruimte van zijn container, hoe die ook verandert.</message>
  <message id="demo.fit.label">Tekst die het kader vult</message>
  <message id="demo.fit.hint">Sleep de hoek van het kader; dit veld volgt.</message>
  <message id="gallery.layouts.splitters.title">Schuifbalken</message>
  <message id="gallery.layouts.splitters.summary">Sleep een balk, of geef hem de focus en gebruik de pijltjestoetsen. Dubbelklikken zet hem terug. De buitenste twee onthouden hun plaats in een cookie: herlaad maar.</message>
  <message id="demo.splitters.files">Bestanden</message>
  <message id="demo.splitters.output">Uitvoer</message>
  <message id="demo.splitters.editor">Editor</message>
  <message id="demo.splitters.preview">Voorbeeld</message>
  <message id="gallery.layouts.composite-widget.title">Samengestelde widget</message>
  <message id="gallery.layouts.composite-widget.summary">Elke widget kent dezelfde props voor formaat, plaats en uiterlijk. Een eigen widget krijgt ze van WCompositeWidget en houdt zijn binnenkant voor zich.</message>
  <message id="demo.composite.stars">{1} van de 5</message>
  <message id="demo.composite.inline">In de regel, op halve hoogte, met een tooltip.</message>
  <message id="demo.composite.floating">Dezelfde widget zweeft naar het eind van deze alinea, met een eigen breedte, marge, rand en kleur. De tekst loopt eromheen, en in een taal die van rechts naar links loopt wisselt hij van kant.</message>
  <message id="demo.composite.disabled">Uitgeschakeld, met alles wat erin zit.</message>
</messages>
