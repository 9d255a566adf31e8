<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="weather.menu">مثال الطقس</message>
  <message id="weather.title">طقس سياتل</message>
</messages>
