<?xml version="1.0" encoding="UTF-8"?>
<messages>
  <message id="Weft.WForm.Failed">That did not work. What you typed is still here; try again.</message>
  <message id="Weft.WSpinBox.Increase">Increase</message>
  <message id="Weft.WSpinBox.Decrease">Decrease</message>
  <message id="Weft.WDateEdit.Choose">Choose a date</message>
  <message id="Weft.WCalendar.PreviousMonth">Previous month</message>
  <message id="Weft.WCalendar.NextMonth">Next month</message>
  <message id="Weft.WCalendar.Month">Month</message>
  <message id="Weft.WCalendar.Year">Year</message>
  <message id="Wt.WCalendar.today">Today</message>
</messages>
