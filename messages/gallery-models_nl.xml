<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="gallery.models.custom-model.title">Een eigen model</message>
  <message id="gallery.models.custom-model.summary">Een aantal rijen, een aantal kolommen en een functie voor de cellen vormen een model. Dit model berekent een lening, en zijn signalen houden de tabel bij.</message>
  <message id="gallery.models.proxy.title">Sorteren en filteren</message>
  <message id="gallery.models.proxy.summary">Een proxy toont een ander model gesorteerd en gefilterd, en laat het ongemoeid. Wijzig een straal in de boom en de proxy volgt.</message>
  <message id="gallery.models.choice-boxes.title">Keuzelijsten</message>
  <message id="gallery.models.choice-boxes.summary">Twee lijsten delen één model en één selectie. De keuze blijft bij haar rij als rijen worden toegevoegd, verwijderd of gesorteerd.</message>
  <message id="gallery.models.choices-in-forms.title">Keuzes in een formulier</message>
  <message id="gallery.models.choices-in-forms.summary">Vanuit een Server Component bereiken alleen de labels en waarden de browser. Een boom wordt een reeks groepen, en het formulier werkt zonder JavaScript.</message>
  <message id="demo.models.loan">Een lening van 250.000 tegen 4%</message>
  <message id="demo.models.term">Looptijd in jaren: {1}</message>
  <message id="demo.models.year">Jaar</message>
  <message id="demo.models.interest">Rente</message>
  <message id="demo.models.repaid">Afgelost</message>
  <message id="demo.models.balance">Restschuld</message>
  <message id="demo.models.name">Naam</message>
  <message id="demo.models.radius">Straal (km)</message>
  <message id="demo.models.source">Het model</message>
  <message id="demo.models.proxied">Door de proxy: de grootste eerst</message>
  <message id="demo.models.atLeast">Straal van minstens {1} km</message>
  <message id="demo.models.combo">Uitklaplijst</message>
  <message id="demo.models.list">Selectielijst</message>
  <message id="demo.models.choose">Kies…</message>
  <message id="demo.models.add">Rij toevoegen</message>
  <message id="demo.models.remove">Keuze verwijderen</message>
  <message id="demo.models.sort">Sorteren</message>
  <message id="demo.models.newColor">Kleur {1}</message>
  <message id="demo.models.colors">Saffraan,Indigo,Meekrap,Wede,Cochenille,Oker</message>
  <message id="demo.models.destination">Bestemming</message>
  <message id="demo.models.instruments">Instrumenten</message>
  <message id="demo.models.instrumentsHint">Houd Ctrl of Shift ingedrukt om er meer te kiezen.</message>
  <message id="demo.models.camera">Camera</message>
  <message id="demo.models.radar">Radar</message>
  <message id="demo.models.spectrometer">Spectrometer</message>
  <message id="demo.models.magnetometer">Magnetometer</message>
  <message id="demo.models.plan">Missie plannen</message>
  <message id="demo.models.planned">De server ontving: {1}.</message>
</messages>
