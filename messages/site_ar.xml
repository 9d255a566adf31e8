<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="site.skip">انتقل إلى المحتوى</message>
  <message id="site.language">اللغة</message>
  <message id="site.theme.dark">التبديل إلى الوضع الداكن</message>
  <message id="site.theme.light">التبديل إلى الوضع الفاتح</message>
  <message id="site.home">إلى الصفحة الرئيسية</message>
  <message id="site.browse">تصفّح المعرض</message>
  <message id="site.copy">نسخ</message>
  <message id="site.copied">تم النسخ</message>
  <message id="site.footer.licence">Weft مرخّص برخصة MIT، وهو مستقل عن Emweb صانعة Wt.</message>
  <message id="site.footer.translations">الهولندية والعربية مترجمتان بنموذج لغوي.</message>
  <message id="site.not-found.title">هذه الصفحة غير موجودة</message>
  <message id="site.not-found.text">ربما في العنوان خطأ مطبعي، أو أن الصفحة نُقلت.</message>
  <message id="site.error.title">تعذّر عرض هذه الصفحة</message>
  <message id="site.error.text">حدث خلل أثناء إعداد الصفحة. غالبًا ما تفيد إعادة المحاولة.</message>
  <message id="site.error.retry">أعد المحاولة</message>
</messages>
