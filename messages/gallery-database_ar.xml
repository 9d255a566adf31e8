<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="gallery.database.live.title">تعديلات حية</message>
  <message id="gallery.database.live.summary">جدول ومخطط على جدول SQL واحد. يُحفظ التعديل قبل تأكيده، ويصل إلى كل من فتح الصفحة.</message>
  <message id="gallery.database.table.title">جدول في SQL</message>
  <message id="gallery.database.table.summary">قاعدة البيانات تفرز وتصفّي وتبحث وتعدّ. ولا يتلقى المتصفح إلا الصفوف الظاهرة.</message>
  <message id="gallery.database.tree.title">شجرة في SQL</message>
  <message id="gallery.database.tree.summary">عمود واحد يحمل مفتاح الصف الأب يصنع شجرة. ويُبقي البحث الصفوف التي فوق كل نتيجة.</message>
  <message id="gallery.database.own-rows.title">صفوف الزائر الخاصة</message>
  <message id="gallery.database.own-rows.summary">يحصر النطاق كل زائر في صفوفه من جدول مشترك، مع حصص للصفوف وعمليات الكتابة.</message>
  <message id="storage.none.title">لا توجد قاعدة بيانات على هذا المضيف</message>
  <message id="storage.none.text">ليس لديه قرص دائم لملف SQLite، لذلك لا يمكن عرض أي شيء أو حفظه هنا. اضبط DATABASE_URL على قاعدة بيانات PostgreSQL، أو شغّل الموقع على جهاز له قرص.</message>
  <message id="demo.stock.label">مخزون البراغي</message>
  <message id="demo.stock.hint">افتح هذه الصفحة في نافذة ثانية وغيّر رقمًا. عدّل خلية واحدة في النافذتين لترى تعارضًا. يتشارك جميع الزوار هذه الصفوف.</message>
  <message id="demo.stock.part">القطعة</message>
  <message id="demo.stock.stock">في المخزون</message>
  <message id="demo.stock.minimum">الحد الأدنى</message>
  <message id="demo.stock.counted">آخر جرد</message>
  <message id="demo.tasks.label">مهامك</message>
  <message id="demo.tasks.task">المهمة</message>
  <message id="demo.tasks.due">الموعد</message>
  <message id="demo.tasks.add">إضافة مهمة</message>
  <message id="demo.tasks.remove">حذف المهمة</message>
  <message id="demo.tasks.start">ابدأ قائمة</message>
  <message id="demo.tasks.first">افتح هذه الصفحة في علامة تبويب ثانية</message>
  <message id="demo.tasks.full">لا يوجد متسع لقائمة أخرى اليوم.</message>
  <message id="demo.tasks.terms">تخص القائمة هذا المتصفح عبر ملف تعريف ارتباط. تتسع لـ 20 مهمة وتبقى يومًا واحدًا.</message>
</messages>
