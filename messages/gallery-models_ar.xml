<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="gallery.models.custom-model.title">نموذج من صنعك</message>
  <message id="gallery.models.custom-model.summary">عدد الصفوف وعدد الأعمدة ودالة للخلايا تصنع نموذجًا. هذا النموذج يحسب قرضًا، وإشاراته تُبقي الجدول محدّثًا.</message>
  <message id="gallery.models.proxy.title">الفرز والتصفية</message>
  <message id="gallery.models.proxy.summary">يعرض الوكيل نموذجًا آخر مفروزًا ومصفّى دون أن يغيّره. عدّل نصف قطر في الشجرة وسيتبعه الوكيل.</message>
  <message id="gallery.models.choice-boxes.title">مربعات الاختيار والقوائم</message>
  <message id="gallery.models.choice-boxes.summary">قائمتان تتشاركان نموذجًا واحدًا وتحديدًا واحدًا. يبقى الاختيار على صفه عند إضافة الصفوف أو حذفها أو فرزها.</message>
  <message id="gallery.models.choices-in-forms.title">الاختيارات في استمارة</message>
  <message id="gallery.models.choices-in-forms.summary">من مكوّن الخادم لا يصل إلى المتصفح إلا العناوين والقيم. تتحول الشجرة إلى مجموعات، وتعمل الاستمارة دون JavaScript.</message>
  <message id="demo.models.loan">قرض بقيمة 250,000 بفائدة 4%</message>
  <message id="demo.models.term">المدة بالسنوات: {1}</message>
  <message id="demo.models.year">السنة</message>
  <message id="demo.models.interest">الفائدة</message>
  <message id="demo.models.repaid">المسدَّد</message>
  <message id="demo.models.balance">الرصيد</message>
  <message id="demo.models.name">الاسم</message>
  <message id="demo.models.radius">نصف القطر (كم)</message>
  <message id="demo.models.source">النموذج</message>
  <message id="demo.models.proxied">عبر الوكيل: الأكبر أولًا</message>
  <message id="demo.models.atLeast">نصف قطر لا يقل عن {1} كم</message>
  <message id="demo.models.combo">قائمة منسدلة</message>
  <message id="demo.models.list">قائمة اختيار</message>
  <message id="demo.models.choose">اختر…</message>
  <message id="demo.models.add">أضف صفًا</message>
  <message id="demo.models.remove">احذف الاختيار</message>
  <message id="demo.models.sort">افرز</message>
  <message id="demo.models.newColor">اللون {1}</message>
  <message id="demo.models.colors">زعفران,نيلة,فوّة,وسمة,قرمز,مغرة</message>
  <message id="demo.models.destination">الوجهة</message>
  <message id="demo.models.instruments">الأجهزة</message>
  <message id="demo.models.instrumentsHint">اضغط Ctrl أو Shift لاختيار أكثر من جهاز.</message>
  <message id="demo.models.camera">كاميرا</message>
  <message id="demo.models.radar">رادار</message>
  <message id="demo.models.spectrometer">مطياف</message>
  <message id="demo.models.magnetometer">مقياس مغناطيسية</message>
  <message id="demo.models.plan">خطط للمهمة</message>
  <message id="demo.models.planned">استلم الخادم: {1}.</message>
</messages>
