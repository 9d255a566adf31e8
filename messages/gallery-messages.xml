<?xml version="1.0" encoding="UTF-8"?>
<messages nplurals="2" plural="n != 1">
  <message id="gallery.messages.plurals.title">Plurals</message>
  <message id="gallery.messages.plurals.summary">Each file brings its own plural rule. English has two cases; switch to Arabic to see six.</message>
  <message id="demo.plurals.amount">Number of files</message>
  <message id="demo.plurals.files">
    <plural case="0">{1} file is selected</plural>
    <plural case="1">{1} files are selected</plural>
  </message>
</messages>
