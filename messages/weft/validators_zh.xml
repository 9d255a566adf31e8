<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Wt.WValidator.Invalid">此项为必填项</message>
  <message id="Wt.WIntValidator.NotAnInteger">请输入整数</message>
  <message id="Wt.WDoubleValidator.NotANumber">请输入数字</message>
  <message id="Wt.WIntValidator.TooSmall">请输入不小于 {1} 的数字</message>
  <message id="Wt.WIntValidator.TooLarge">请输入不大于 {1} 的数字</message>
  <message id="Wt.WIntValidator.BadRange">请输入 {1} 到 {2} 之间的数字</message>
  <message id="Wt.WDoubleValidator.TooSmall">请输入不小于 {1} 的数字</message>
  <message id="Wt.WDoubleValidator.TooLarge">请输入不大于 {1} 的数字</message>
  <message id="Wt.WDoubleValidator.BadRange">请输入 {1} 到 {2} 之间的数字</message>
  <message id="Wt.WLengthValidator.TooShort">请至少输入 {1} 个字符</message>
  <message id="Wt.WLengthValidator.TooLong">最多只能输入 {1} 个字符</message>
  <message id="Wt.WLengthValidator.BadRange">请输入 {1} 到 {2} 个字符</message>
  <message id="Wt.WRegExpValidator.Invalid">输入格式不正确</message>
  <message id="Wt.WDateValidator.WrongFormat">请按 {1} 格式输入日期</message>
  <message id="Wt.WDateValidator.DateTooEarly">请选择 {1} 或之后的日期</message>
  <message id="Wt.WDateValidator.DateTooLate">请选择 {1} 或之前的日期</message>
  <message id="Wt.WDateValidator.WrongDateRange">请选择 {1} 到 {2} 之间的日期</message>
  <message id="Wt.WTimeValidator.WrongFormat">请按 {1} 格式输入时间</message>
  <message id="Wt.WTimeValidator.TimeTooEarly">请选择 {1} 或之后的时间</message>
  <message id="Wt.WTimeValidator.TimeTooLate">请选择 {1} 或之前的时间</message>
  <message id="Wt.WTimeValidator.WrongTimeRange">请选择 {1} 到 {2} 之间的时间</message>
</messages>
