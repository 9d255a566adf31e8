<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WChart.Name">مخطط</message>
  <message id="Weft.WChart.Legend">وسيلة الإيضاح</message>
  <message id="Weft.WChart.NoData">لا توجد بيانات</message>
  <message id="Weft.WChart.ZoomIn">تكبير</message>
  <message id="Weft.WChart.ZoomOut">تصغير</message>
  <message id="Weft.WChart.ShowAll">عرض الكل</message>
  <message id="Weft.WChart.Table">جدول البيانات</message>
  <message id="Weft.WChart.FirstRows">الصفوف المعروضة: {1} من {2}. كبّر لرؤية غيرها.</message>
  <message id="Weft.WChart.RangeSummary">من {1} إلى {2}.</message>
  <message id="Weft.WChart.SeriesSummary">{1}: الأدنى {2} ({3})، الأعلى {4} ({5}).</message>
  <message id="Weft.WChart.SliceSummary">{1}: {2} ({3}).</message>
  <message id="Weft.WChart.Help">تنقل مفاتيح الأسهم بين القيم والسلاسل.</message>
  <message id="Weft.WChart.ZoomHelp">زائد وناقص للتكبير والتصغير، وShift مع سهم للتحريك، و0 لعرض الكل.</message>
</messages>
