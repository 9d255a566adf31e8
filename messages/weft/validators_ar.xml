<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Wt.WValidator.Invalid">هذا الحقل مطلوب</message>
  <message id="Wt.WIntValidator.NotAnInteger">أدخل عددًا صحيحًا</message>
  <message id="Wt.WDoubleValidator.NotANumber">أدخل رقمًا</message>
  <message id="Wt.WIntValidator.TooSmall">أدخل رقمًا لا يقل عن {1}</message>
  <message id="Wt.WIntValidator.TooLarge">أدخل رقمًا لا يزيد على {1}</message>
  <message id="Wt.WIntValidator.BadRange">أدخل رقمًا من {1} إلى {2}</message>
  <message id="Wt.WDoubleValidator.TooSmall">أدخل رقمًا لا يقل عن {1}</message>
  <message id="Wt.WDoubleValidator.TooLarge">أدخل رقمًا لا يزيد على {1}</message>
  <message id="Wt.WDoubleValidator.BadRange">أدخل رقمًا من {1} إلى {2}</message>
  <message id="Wt.WLengthValidator.TooShort">الحد الأدنى لعدد الأحرف: {1}</message>
  <message id="Wt.WLengthValidator.TooLong">الحد الأقصى لعدد الأحرف: {1}</message>
  <message id="Wt.WLengthValidator.BadRange">يجب أن يكون عدد الأحرف من {1} إلى {2}</message>
  <message id="Wt.WRegExpValidator.Invalid">الإدخال ليس بالصيغة المطلوبة</message>
  <message id="Wt.WDateValidator.WrongFormat">أدخل تاريخًا بالصيغة {1}</message>
  <message id="Wt.WDateValidator.DateTooEarly">اختر {1} أو تاريخًا بعده</message>
  <message id="Wt.WDateValidator.DateTooLate">اختر {1} أو تاريخًا قبله</message>
  <message id="Wt.WDateValidator.WrongDateRange">اختر تاريخًا من {1} إلى {2}</message>
  <message id="Wt.WTimeValidator.WrongFormat">أدخل وقتًا بالصيغة {1}</message>
  <message id="Wt.WTimeValidator.TimeTooEarly">اختر {1} أو وقتًا بعده</message>
  <message id="Wt.WTimeValidator.TimeTooLate">اختر {1} أو وقتًا قبله</message>
  <message id="Wt.WTimeValidator.WrongTimeRange">اختر وقتًا من {1} إلى {2}</message>
</messages>
