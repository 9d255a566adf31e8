<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="gallery.database.live.title">Live bewerken</message>
  <message id="gallery.database.live.summary">Een tabel en een grafiek op één SQL-tabel. Een wijziging wordt bewaard voor ze bevestigd wordt, en bereikt iedereen die de pagina open heeft.</message>
  <message id="gallery.database.table.title">Een tabel in SQL</message>
  <message id="gallery.database.table.summary">De database sorteert, filtert, zoekt en telt. De browser krijgt alleen de zichtbare rijen.</message>
  <message id="gallery.database.tree.title">Een boom in SQL</message>
  <message id="gallery.database.tree.summary">Eén kolom met de sleutel van de bovenliggende rij maakt een boom. Een zoekopdracht behoudt de rijen boven elke treffer.</message>
  <message id="gallery.database.own-rows.title">Eigen rijen per bezoeker</message>
  <message id="gallery.database.own-rows.summary">Een bereik houdt elke bezoeker bij de eigen rijen van een gedeelde tabel, met quota voor rijen en wijzigingen.</message>
  <message id="storage.none.title">Deze host heeft geen database</message>
  <message id="storage.none.text">Er is geen blijvende schijf voor een SQLite-bestand, dus hier kan niets worden getoond of bewaard. Zet DATABASE_URL op een PostgreSQL-database, of draai de site op een machine met een schijf.</message>
  <message id="demo.stock.label">Bouten op voorraad</message>
  <message id="demo.stock.hint">Open deze pagina in een tweede venster en wijzig een getal. Bewerk één cel in beide vensters om een conflict te zien. Alle bezoekers delen deze rijen.</message>
  <message id="demo.stock.part">Onderdeel</message>
  <message id="demo.stock.stock">Op voorraad</message>
  <message id="demo.stock.minimum">Minimum</message>
  <message id="demo.stock.counted">Laatst geteld</message>
  <message id="demo.tasks.label">Je taken</message>
  <message id="demo.tasks.task">Taak</message>
  <message id="demo.tasks.due">Klaar op</message>
  <message id="demo.tasks.add">Taak toevoegen</message>
  <message id="demo.tasks.remove">Taak verwijderen</message>
  <message id="demo.tasks.start">Een lijst beginnen</message>
  <message id="demo.tasks.first">Open deze pagina in een tweede tabblad</message>
  <message id="demo.tasks.full">Vandaag is er geen plaats voor nog een lijst.</message>
  <message id="demo.tasks.terms">Een lijst hoort bij deze browser, via een cookie. Ze bevat 20 taken en blijft een dag bestaan.</message>
</messages>
