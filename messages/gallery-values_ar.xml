<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="gallery.values.dates.title">التواريخ</message>
  <message id="gallery.values.dates.summary">يمثّل WDate يومًا في التقويم، وهو نفسه في كل منطقة زمنية. صيغة واحدة تكتبه وتقرؤه، وإضافة شهر تتوقف عند نهاية الشهر.</message>
  <message id="gallery.values.times.title">الأوقات والمدد</message>
  <message id="gallery.values.times.summary">يتجاوز WTime أربعًا وعشرين ساعة وينزل تحت الصفر، أما QTime فيبدأ من جديد عند منتصف الليل. جرّب إضافة عدد سالب من الدقائق.</message>
  <message id="gallery.values.time-zones.title">المناطق الزمنية</message>
  <message id="gallery.values.time-zones.summary">ساعتك وساعة منطقة أخرى وساعة الخادم، في صفحة مُعدّة مسبقًا.</message>
  <message id="gallery.values.validators.title">المدقّقات</message>
  <message id="gallery.values.validators.summary">سبعة أحكام على إدخال واحد، بلغة الصفحة. ويعطي الخادم الأحكام نفسها.</message>
  <message id="gallery.values.matrices.title">المصفوفات</message>
  <message id="gallery.values.matrices.summary">مصفوفة WMatrix4x4 تدير مكعبًا، وأخرى هي الكاميرا التي تنظر إليه.</message>
  <message id="gallery.values.colors.title">الألوان والأطوال</message>
  <message id="gallery.values.colors.summary">يقرأ WColor وWLength قيم CSS على الخادم كما في المتصفح.</message>
  <message id="demo.dates.text">التاريخ بالإنجليزية</message>
  <message id="demo.dates.readAs">صيغة القراءة</message>
  <message id="demo.dates.showAs">صيغة العرض</message>
  <message id="demo.dates.invalid">هذا ليس تاريخًا بهذه الصيغة</message>
  <message id="demo.times.start">البداية</message>
  <message id="demo.times.minutes">الدقائق المضافة</message>
  <message id="demo.validators.input">الإدخال</message>
  <message id="demo.validators.valid">صالح</message>
  <message id="demo.matrices.cube">مكعب بالمنظور</message>
  <message id="demo.matrices.angle">الدوران</message>
  <message id="demo.colors.text">لون CSS</message>
  <message id="demo.colors.invalid">جرّب teal أو orange</message>
</messages>
