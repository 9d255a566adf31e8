<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WForm.Failed">لم تنجح العملية. ما كتبته ما زال هنا؛ حاول مرة أخرى.</message>
  <message id="Weft.WSpinBox.Increase">زيادة</message>
  <message id="Weft.WSpinBox.Decrease">إنقاص</message>
  <message id="Weft.WDateEdit.Choose">اختيار تاريخ</message>
  <message id="Weft.WCalendar.PreviousMonth">الشهر السابق</message>
  <message id="Weft.WCalendar.NextMonth">الشهر التالي</message>
  <message id="Weft.WCalendar.Month">الشهر</message>
  <message id="Weft.WCalendar.Year">السنة</message>
  <message id="Wt.WCalendar.today">اليوم</message>
</messages>
