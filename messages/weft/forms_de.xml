<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WForm.Failed">Das hat nicht geklappt. Ihre Eingaben sind noch da; versuchen Sie es erneut.</message>
  <message id="Weft.WSpinBox.Increase">Erhöhen</message>
  <message id="Weft.WSpinBox.Decrease">Verringern</message>
  <message id="Weft.WDateEdit.Choose">Datum wählen</message>
  <message id="Weft.WCalendar.PreviousMonth">Voriger Monat</message>
  <message id="Weft.WCalendar.NextMonth">Nächster Monat</message>
  <message id="Weft.WCalendar.Month">Monat</message>
  <message id="Weft.WCalendar.Year">Jahr</message>
  <message id="Wt.WCalendar.today">Heute</message>
</messages>
