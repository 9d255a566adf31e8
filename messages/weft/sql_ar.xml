<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WModel.DatabaseUnavailable">قاعدة البيانات لا تستجيب. حاول مرة أخرى بعد قليل.</message>
  <message id="Weft.WModel.NoStorage">لا توجد قاعدة بيانات لهذا الموقع، لذلك لا يمكن عرض أي شيء أو حفظه هنا.</message>
  <message id="Weft.WModel.RefusedByDatabase">لا تسمح قاعدة البيانات بهذا التغيير.</message>
  <message id="Weft.WModel.TooManyRows">لا يوجد متسع لمزيد من الصفوف. الحد هو {1}.</message>
  <message id="Weft.WModel.TooManyWrites">تغييرات كثيرة في وقت قصير. لم يُحفظ هذا التغيير؛ حاول مرة أخرى بعد دقيقة.</message>
</messages>
