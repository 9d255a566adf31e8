<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="gallery.resources.download.title">تنزيل ملف</message>
  <message id="gallery.resources.download.summary">يبث WFileResource ملفًا مع النطاقات وأدوات التحقق. يحمل عنوانه إصدارًا مشتقًا من المحتوى، فيمكن تخزينه مؤقتًا بلا حد.</message>
  <message id="demo.download.link">تنزيل طقس سياتل (CSV)</message>
  <message id="demo.download.url">العنوان مع الإصدار</message>
  <message id="demo.download.credit">البيانات: المركز الوطني للبيانات المناخية (NOAA)، ملكية عامة، عبر vega-datasets.</message>
  <message id="gallery.resources.stream.title">تدفق مولَّد</message>
  <message id="gallery.resources.stream.summary">ينشئ مولِّد غير متزامن المحتوى أثناء إرساله. يعمل بسرعة قراءة العميل فقط، ويتوقف عند مغادرته.</message>
  <message id="demo.stream.link">الجذور التربيعية حتى {1} (CSV)</message>
  <message id="gallery.resources.directory.title">مجلد</message>
  <message id="gallery.resources.directory.summary">يقدّم WDirectoryResource ملفات مجلد واحد، ولا يقدّم ما هو خارجه أو مخفي فيه.</message>
  <message id="demo.directory.note">يذكر README.md مصدر كل ملف.</message>
  <message id="gallery.resources.signed-url.title">عنوان موقَّع</message>
  <message id="gallery.resources.signed-url.summary">يعمل العنوان الموقَّع لفترة محدودة على أي خادم دون جلسة. ولا تُخزَّن الاستجابة في ذاكرة مشتركة أبدًا.</message>
  <message id="demo.signed.link">فتح الملاحظة</message>
  <message id="demo.signed.unsigned">جرّبه دون التوقيع</message>
  <message id="demo.signed.hint">يعمل هذا العنوان نحو دقيقة:</message>
  <message id="gallery.resources.live-image.title">صورة حية</message>
  <message id="gallery.resources.live-image.summary">يمكن للمورد أن يعمل في المتصفح أيضًا. يتابع WImage وWAnchor كل تغيير في بياناته.</message>
  <message id="demo.live.petals">البتلات</message>
  <message id="demo.live.alt">وردة من أشكال بيضاوية</message>
  <message id="demo.live.save">حفظ بصيغة SVG</message>
  <message id="gallery.resources.upload.title">رفع الملفات</message>
  <message id="gallery.resources.upload.summary">أفلت الملفات لإرسالها، مع عرض التقدم والإلغاء وإعادة المحاولة. ودون JavaScript تصبح الأداة نفسها نموذجًا عاديًا.</message>
  <message id="demo.upload.note">يردّ الخادم ببصمة SHA-256 لكل ملف ولا يحتفظ بشيء.</message>
</messages>
