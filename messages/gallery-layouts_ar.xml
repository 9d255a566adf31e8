<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="gallery.layouts.title">التخطيطات</message>
  <message id="gallery.layouts.border.title">تخطيط الحدود</message>
  <message id="gallery.layouts.border.summary">تأخذ أربع مناطق ما تحتاجه من مساحة ويأخذ الوسط الباقي. إنه CSS خالص من الخادم، فلا يتحرك شيء عند تحميل الصفحة.</message>
  <message id="demo.region.north">الشمال</message>
  <message id="demo.region.south">الجنوب</message>
  <message id="demo.region.west">الغرب</message>
  <message id="demo.region.east">الشرق</message>
  <message id="demo.region.center">الوسط</message>
  <message id="gallery.layouts.boxes.title">تخطيطات الصناديق</message>
  <message id="gallery.layouts.boxes.summary">صفوف وأعمدة متداخلة. توزّع معاملات التمدد المساحة الفائضة، ويحتفظ العنصر المحاذى بحجمه الطبيعي.</message>
  <message id="demo.boxes.natural">العرض الطبيعي</message>
  <message id="demo.boxes.fixed">{1} بكسل</message>
  <message id="demo.boxes.stretch">تمدد {1}</message>
  <message id="demo.boxes.bottom">أسفل</message>
  <message id="demo.boxes.centred">في الوسط</message>
  <message id="gallery.layouts.grid.title">تخطيط الشبكة</message>
  <message id="gallery.layouts.grid.summary">للصفوف والأعمدة معاملات تمدد. يأخذ العنصر الخلية الحرة التالية أو يحدد خليته، ويمتد على عدة خلايا ويحاذي محتواه.</message>
  <message id="demo.grid.columns">ثلاثة أعمدة</message>
  <message id="demo.grid.rows">صفّان</message>
  <message id="demo.grid.corner">الزاوية</message>
  <message id="gallery.layouts.fit.title">تخطيط الملء</message>
  <message id="gallery.layouts.fit.summary">يحصل عنصر واحد على كل مساحة حاويته مهما تغيّرت.</message>
  <message id="demo.fit.label">نص يملأ الإطار</message>
  <message id="demo.fit.hint">اسحب زاوية الإطار وسيتبعه هذا الحقل.</message>
  <message id="gallery.layouts.splitters.title">الفواصل المتحركة</message>
  <message id="gallery.layouts.splitters.summary">اسحب الفاصل أو ركّز عليه واستخدم مفاتيح الأسهم. النقر المزدوج يعيده. يتذكر الفاصلان الخارجيان موضعيهما في ملف تعريف ارتباط: أعد التحميل لترى.</message>
  <message id="demo.splitters.files">الملفات</message>
  <message id="demo.splitters.output">المخرجات</message>
  <message id="demo.splitters.editor">المحرر</message>
  <message id="demo.splitters.preview">المعاينة</message>
  <message id="gallery.layouts.composite-widget.title">عنصر واجهة مركّب</message>
  <message id="gallery.layouts.composite-widget.summary">يأخذ كل عنصر واجهة الخصائص نفسها للحجم والموضع والمظهر. يحصل عنصرك عليها من WCompositeWidget ويُبقي داخله مخفيًا.</message>
  <message id="demo.composite.stars">{1} من 5</message>
  <message id="demo.composite.inline">ضمن السطر وفي منتصفه، مع تلميح.</message>
  <message id="demo.composite.floating">يطفو العنصر نفسه إلى نهاية هذه الفقرة بعرض وهامش وحدّ ولون خاص به. يلتف النص حوله، ويبدّل جانبه في اللغات التي تُكتب من اليمين إلى اليسار.</message>
  <message id="demo.composite.disabled">معطّل مع كل ما بداخله.</message>
</messages>
