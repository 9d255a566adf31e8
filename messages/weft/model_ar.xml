<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WModel.Invalid">هذه القيمة لا تناسب هذه الخلية.</message>
  <message id="Weft.WModel.ReadOnly">لا يمكن تغيير هذه الخلية.</message>
  <message id="Weft.WModel.Forbidden">لا يُسمح لك بإجراء هذا التغيير.</message>
  <message id="Weft.WModel.Missing">هذا الصف لم يعد موجودًا.</message>
  <message id="Weft.WModel.SaveFailed">تعذّر حفظ التغيير. حاول مرة أخرى.</message>
  <message id="Weft.WModel.LoadFailed">تعذّر تحميل الصفوف.</message>
  <message id="Weft.WModel.Offline">تعذّر الوصول إلى الخادم.</message>
  <message id="Weft.WModel.Conflict">تغيّرت هذه الخلية إلى «{1}» في هذه الأثناء، لذلك لم تُحفظ «{2}».</message>
  <message id="Weft.WModel.NotAChoice">اختر إحدى القيم المدرجة.</message>
  <message id="Weft.WModel.TooLong">هذا النص طويل جدًا. الحد هو {1}.</message>
</messages>
