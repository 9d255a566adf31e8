<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="gallery.values.dates.title">Datums</message>
  <message id="gallery.values.dates.summary">Een WDate is een kalenderdag, gelijk in elke tijdzone. Eén notatie schrijft en leest hem, en een maand optellen stopt aan het eind van de maand.</message>
  <message id="gallery.values.times.title">Tijden en tijdsduren</message>
  <message id="gallery.values.times.summary">Een WTime loopt door na 24 uur en onder nul. Een QTime begint om middernacht opnieuw. Tel eens -1380 minuten op.</message>
  <message id="gallery.values.time-zones.title">Tijdzones</message>
  <message id="gallery.values.time-zones.summary">Jouw klok, die van een andere zone en die van de server, op een vooraf gemaakte pagina.</message>
  <message id="gallery.values.validators.title">Validators</message>
  <message id="gallery.values.validators.summary">Zeven oordelen over één invoer, in de taal van de pagina. De server geeft dezelfde.</message>
  <message id="gallery.values.matrices.title">Matrices</message>
  <message id="gallery.values.matrices.summary">Een WMatrix4x4 draait een kubus, en een tweede is de camera die ernaar kijkt.</message>
  <message id="gallery.values.colors.title">Kleuren en lengtes</message>
  <message id="gallery.values.colors.summary">WColor en WLength lezen CSS, op de server net als in de browser.</message>
  <message id="demo.dates.text">Datum, in het Engels</message>
  <message id="demo.dates.readAs">Lees als</message>
  <message id="demo.dates.showAs">Toon als</message>
  <message id="demo.dates.invalid">Dat is geen datum in deze notatie</message>
  <message id="demo.times.start">Begin</message>
  <message id="demo.times.minutes">Minuten erbij</message>
  <message id="demo.validators.input">Invoer</message>
  <message id="demo.validators.valid">Geldig</message>
  <message id="demo.matrices.cube">Een kubus in perspectief</message>
  <message id="demo.matrices.angle">Draaiing</message>
  <message id="demo.colors.text">CSS-kleur</message>
  <message id="demo.colors.invalid">Probeer teal, #f80 of oklch(70% 0.15 150)</message>
</messages>
