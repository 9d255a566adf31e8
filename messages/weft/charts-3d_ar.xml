<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WChart3D.Name">مخطط ثلاثي الأبعاد</message>
  <message id="Weft.WChart3D.Reset">إعادة ضبط العرض</message>
  <message id="Weft.WChart3D.Thinned">النقاط المعروضة: {1} من {2}</message>
  <message id="Weft.WChart3D.FirstRows">الصفوف المعروضة: {1} من {2}.</message>
  <message id="Weft.WChart3D.Retry">تعذّر تحميل كل النقاط. أعد المحاولة</message>
  <message id="Weft.WChart3D.Help">تدير مفاتيح الأسهم المخطط وتحرّكه مع Shift. زائد وناقص للتكبير والتصغير، و0 لإعادة ضبط العرض. يقرأ Page Down وPage Up النقاط.</message>
</messages>
