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
  <message id="weather.summary">أربع سنوات من الأرصاد اليومية في نموذج عناصر واحد يغذّي الجدول والمخططات والتنزيلات.</message>
  <message id="weather.days">الأرصاد اليومية</message>
  <message id="weather.hint">رتّب أو صفِّ أو مرّر، فيتبعك العنوان. انقر بالزر الأيمن على صف لعرض تفاصيل ذلك اليوم.</message>
  <message id="weather.temperature">درجة الحرارة اليومية في سياتل</message>
  <message id="weather.high">العظمى</message>
  <message id="weather.low">الصغرى</message>
  <message id="weather.download.csv">البيانات بصيغة CSV</message>
  <message id="weather.download.svg">المخطط بصيغة SVG</message>
  <message id="weather.download.png">المخطط بصيغة PNG</message>
  <message id="weather.day.show">عرض هذا اليوم</message>
  <message id="weather.day.close">إغلاق</message>
  <message id="weather.warmest.title">أحرّ يوم</message>
  <message id="weather.warmest.value">&#x2066;{1}&#x2069; °م</message>
  <message id="weather.coldest.title">أبرد ليلة</message>
  <message id="weather.coldest.value">&#x2066;{1}&#x2069; °م</message>
  <message id="weather.wettest.title">أغزر يوم مطرًا</message>
  <message id="weather.wettest.value">{1} مم</message>
  <message id="weather.windiest.title">أشدّ يوم رياحًا</message>
  <message id="weather.windiest.value">{1} م/ث</message>
  <message id="weather.credit">البيانات: <a href="https://www.ncdc.noaa.gov/cdo-web/datatools/records">المركز الوطني للبيانات المناخية التابع لـ NOAA</a>، ملكية عامة. حوّل مشروع vega-datasets الوحدات واستنتج نوع الطقس.</message>
  <message id="weather.scatter.title">كل يوم حسب الحرارة والرياح والمطر</message>
  <message id="weather.scatter.description">ترتفع أربعة فصول صيف كأربع تلال، وتقع الأيام الممطرة والعاصفة في الوديان بينها.</message>
  <message id="weather.scatter.hint">النقطة الأكبر تعني مطرًا أكثر. اسحب لتدوير المخطط.</message>
</messages>
