<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="weather.menu">مثال الطقس</message>
  <message id="weather.title">طقس سياتل</message>
  <message id="weather.column.date">التاريخ</message>
  <message id="weather.column.precipitation">الهطول (مم)</message>
  <message id="weather.column.high">العظمى (°م)</message>
  <message id="weather.column.low">الصغرى (°م)</message>
  <message id="weather.column.wind">الرياح (م/ث)</message>
  <message id="weather.column.weather">الطقس</message>
  <message id="weather.kind.sun">مشمس</message>
  <message id="weather.kind.fog">ضباب</message>
  <message id="weather.kind.drizzle">رذاذ</message>
  <message id="weather.kind.rain">مطر</message>
  <message id="weather.kind.snow">ثلج</message>
</messages>
