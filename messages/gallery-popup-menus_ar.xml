<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="gallery.popup-menus.button.title">على زر</message>
  <message id="gallery.popup-menus.button.summary">أيقونات وقائمة فرعية وعناوين أقسام ورابط. تنقّل بمفاتيح الأسهم، أو اكتب للعثور على عنصر.</message>
  <message id="gallery.popup-menus.context-menu.title">قائمة السياق</message>
  <message id="gallery.popup-menus.context-menu.summary">انقر بالزر الأيمن على ملف، أو المسه مطولًا، أو اضغط Shift+F10. تنتظر الشيفرة القائمة ثم النافذة.</message>
  <message id="gallery.popup-menus.checkable.title">عناصر قابلة للتحديد</message>
  <message id="gallery.popup-menus.checkable.summary">علامات تحديد ومجموعة خيارات وبيانات للعناصر، في قائمة تبقى مفتوحة.</message>
  <message id="gallery.popup-menus.placement.title">الموضع والإخفاء التلقائي</message>
  <message id="gallery.popup-menus.placement.summary">افتح قائمة عند حدث أو بجانب عنصر أو عند نقطة. تبقى دائمًا داخل النافذة.</message>
  <message id="demo.popup.file">ملف</message>
  <message id="demo.popup.new">جديد</message>
  <message id="demo.popup.duplicate">تكرار</message>
  <message id="demo.popup.export">تصدير</message>
  <message id="demo.popup.table">جدول</message>
  <message id="demo.popup.picture">صورة</message>
  <message id="demo.popup.print">طباعة</message>
  <message id="demo.popup.about">حول Weft</message>
  <message id="demo.popup.delete">حذف</message>
  <message id="demo.popup.chosen">المختار: {1}</message>
  <message id="demo.popup.cancelled">أُلغي</message>
  <message id="demo.popup.confirm">هل تريد إزالة {1} من القائمة؟</message>
  <message id="demo.popup.top">نقل إلى الأعلى</message>
  <message id="demo.popup.format">تنسيق</message>
  <message id="demo.popup.bold">عريض</message>
  <message id="demo.popup.underlined">مسطّر</message>
  <message id="demo.popup.size">الحجم</message>
  <message id="demo.popup.sample">السدى واللحمة</message>
  <message id="demo.popup.item">العنصر {1}</message>
  <message id="demo.popup.items">العناصر</message>
  <message id="demo.popup.pointer">عند المؤشر</message>
  <message id="demo.popup.under">تحت الزر</message>
  <message id="demo.popup.beside">بجانب الزر</message>
  <message id="demo.popup.corner">في الزاوية</message>
  <message id="demo.popup.auto-hide">الإغلاق بعد نصف ثانية من ابتعاد الفأرة</message>
</messages>
