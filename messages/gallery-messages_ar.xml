<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages nplurals="6" plural="n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 &amp;&amp; n%100&lt;=10 ? 3 : n%100>=11 ? 4 : 5">
  <message id="gallery.messages.plurals.title">صيغ الجمع</message>
  <message id="gallery.messages.plurals.summary">لكل ملف قاعدة جمع خاصة به. للإنجليزية صيغتان، وللعربية ست صيغ.</message>
  <message id="demo.plurals.amount">عدد الملفات</message>
  <message id="demo.plurals.files">
    <plural case="0">لم يُحدَّد أي ملف</plural>
    <plural case="1">حُدِّد ملف واحد</plural>
    <plural case="2">حُدِّد ملفان</plural>
    <plural case="3">حُدِّدت {1} ملفات</plural>
    <plural case="4">حُدِّد {1} ملفًا</plural>
    <plural case="5">حُدِّد {1} ملف</plural>
  </message>
</messages>
