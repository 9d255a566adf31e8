<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WForm.Failed">操作未成功。您输入的内容仍在，请重试。</message>
  <message id="Weft.WSpinBox.Increase">增加</message>
  <message id="Weft.WSpinBox.Decrease">减少</message>
  <message id="Weft.WDateEdit.Choose">选择日期</message>
  <message id="Weft.WCalendar.PreviousMonth">上个月</message>
  <message id="Weft.WCalendar.NextMonth">下个月</message>
  <message id="Weft.WCalendar.Month">月份</message>
  <message id="Weft.WCalendar.Year">年份</message>
  <message id="Wt.WCalendar.today">今天</message>
</messages>
