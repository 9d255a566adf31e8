<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="gallery.popup-menus.button.title">Op een knop</message>
  <message id="gallery.popup-menus.button.summary">Pictogrammen, een submenu, kopjes en een link. Met de pijltjestoetsen loop je erdoor en door te typen vind je een item.</message>
  <message id="gallery.popup-menus.context-menu.title">Contextmenu</message>
  <message id="gallery.popup-menus.context-menu.summary">Klik rechts op een bestand, houd er een vinger op of druk op Shift+F10. De code wacht op het menu en daarna op een venster.</message>
  <message id="gallery.popup-menus.checkable.title">Aanvinkbare items</message>
  <message id="gallery.popup-menus.checkable.summary">Vinkjes, een groep keuzes en itemgegevens, in een menu dat open blijft.</message>
  <message id="gallery.popup-menus.placement.title">Plaatsing en automatisch sluiten</message>
  <message id="gallery.popup-menus.placement.summary">Open een menu bij een gebeurtenis, naast een element of op een punt. Het blijft altijd binnen het venster.</message>
  <message id="demo.popup.file">Bestand</message>
  <message id="demo.popup.new">Nieuw</message>
  <message id="demo.popup.duplicate">Dupliceren</message>
  <message id="demo.popup.export">Exporteren</message>
  <message id="demo.popup.table">Tabel</message>
  <message id="demo.popup.picture">Afbeelding</message>
  <message id="demo.popup.print">Afdrukken</message>
  <message id="demo.popup.about">Over Weft</message>
  <message id="demo.popup.delete">Verwijderen</message>
  <message id="demo.popup.chosen">Gekozen: {1}</message>
  <message id="demo.popup.cancelled">Geannuleerd</message>
  <message id="demo.popup.confirm">{1} uit de lijst verwijderen?</message>
  <message id="demo.popup.top">Bovenaan zetten</message>
  <message id="demo.popup.format">Opmaak</message>
  <message id="demo.popup.bold">Vet</message>
  <message id="demo.popup.underlined">Onderstreept</message>
  <message id="demo.popup.size">Grootte</message>
  <message id="demo.popup.sample">Schering en inslag</message>
  <message id="demo.popup.item">Item {1}</message>
  <message id="demo.popup.items">Items</message>
  <message id="demo.popup.pointer">Bij de aanwijzer</message>
  <message id="demo.popup.under">Onder de knop</message>
  <message id="demo.popup.beside">Naast de knop</message>
  <message id="demo.popup.corner">In de hoek</message>
  <message id="demo.popup.auto-hide">Sluiten als de muis een halve seconde weg is</message>
</messages>
