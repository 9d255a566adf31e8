<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages nplurals="2" plural="n != 1">
  <message id="gallery.messages.plurals.title">Meervouden</message>
  <message id="gallery.messages.plurals.summary">Elk bestand heeft zijn eigen meervoudsregel. Het Nederlands kent twee vormen; kies Arabisch om er zes te zien.</message>
  <message id="demo.plurals.amount">Aantal bestanden</message>
  <message id="demo.plurals.files">
    <plural case="0">{1} bestand is geselecteerd</plural>
    <plural case="1">{1} bestanden zijn geselecteerd</plural>
  </message>
</messages>
