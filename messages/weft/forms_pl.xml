<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WForm.Failed">Nie udało się. Wpisane dane zostały zachowane; spróbuj ponownie.</message>
  <message id="Weft.WSpinBox.Increase">Zwiększ</message>
  <message id="Weft.WSpinBox.Decrease">Zmniejsz</message>
  <message id="Weft.WDateEdit.Choose">Wybierz datę</message>
  <message id="Weft.WCalendar.PreviousMonth">Poprzedni miesiąc</message>
  <message id="Weft.WCalendar.NextMonth">Następny miesiąc</message>
  <message id="Weft.WCalendar.Month">Miesiąc</message>
  <message id="Weft.WCalendar.Year">Rok</message>
  <message id="Wt.WCalendar.today">Dzisiaj</message>
</messages>
