<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="gallery.painting.title">الرسم</message>
  <message id="gallery.painting.shapes.title">الأشكال والأقلام</message>
  <message id="gallery.painting.shapes.summary">كل صورة دالة رسم نُفّذت على الخادم. تصل بصيغة SVG مضمّنة وتأخذ ألوانها من السمة.</message>
  <message id="gallery.painting.text.title">النص</message>
  <message id="gallery.painting.text.summary">يُحاذى النص ويُلفّ ويُقاس بالأرقام نفسها على الخادم وفي المتصفح.</message>
  <message id="gallery.painting.canvas.title">لوحة الرسم</message>
  <message id="gallery.painting.canvas.summary">الصورة التي تتغير كثيرًا تُرسم على لوحة. تبدأ بصيغة SVG من الخادم وتبقى حادة على كل شاشة.</message>
  <message id="gallery.painting.areas.title">مناطق قابلة للنقر</message>
  <message id="gallery.painting.areas.summary">يمكن لأي شكل في الصورة أن يكون زرًا أو رابطًا، للمؤشر ولوحة المفاتيح وقارئات الشاشة.</message>
  <message id="gallery.painting.files.title">ملفات SVG وPNG وPDF</message>
  <message id="gallery.painting.files.summary">دالة رسم واحدة تعطي الصورة في الصفحة وستة أنواع من الملفات. يحوي ملف PDF رسومًا متجهة ونصًا قابلًا للتحديد.</message>
  <message id="gallery.painting.device.title">جهازك الخاص</message>
  <message id="gallery.painting.device.summary">ثلاث دوال تكفي لجهاز رسم جديد. هذا الجهاز يحوّل الرسم إلى أوامر لراسمة بالقلم.</message>
  <message id="demo.shapes.pens">الشرطات والأطراف</message>
  <message id="demo.shapes.arcs">الأقواس والقطاعات</message>
  <message id="demo.shapes.paths">المنحنيات</message>
  <message id="demo.shapes.transforms">التحويلات</message>
  <message id="demo.shapes.clipping">القص</message>
  <message id="demo.shapes.shadows">التدرجات والظلال</message>
  <message id="demo.text.heading">يُقتطع العنوان ليناسب العرض</message>
  <message id="demo.text.body">ينكسر النص الطويل بين الكلمات، وتوضع أسطره داخل الإطار كتلةً واحدة.</message>
  <message id="demo.text.width">عرض الإطار</message>
  <message id="demo.canvas.label">300 دبوس على دائرة، يمتد من كل منها خيط إلى الدبوس الذي رقمه {1} أضعاف رقمه</message>
  <message id="demo.canvas.factor">المعامل: {1}</message>
  <message id="demo.areas.label">مخطط مسرح بثلاث حلقات من المقاعد</message>
  <message id="demo.areas.stage">المنصة</message>
  <message id="demo.areas.section">القسم {1}</message>
  <message id="demo.files.label">تذكرة من وودج إلى كييف مرورًا بأثينا</message>
  <message id="demo.device.label">حامل على شكل زاوية فيه ثقب دائري وفتحة</message>
</messages>
