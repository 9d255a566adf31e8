<?xml version="1.0" encoding="UTF-8"?>
<messages nplurals="3" plural="n==1 ? 0 : n%10>=2 &amp;&amp; n%10<=4 &amp;&amp; (n%100<10 || n%100>=20) ? 1 : 2">
  <message id="page-a.island.files">
    <plural case="0">{1} plik</plural>
    <plural case="1">{1} pliki</plural>
    <plural case="2">{1} plików</plural>
  </message>
</messages>
