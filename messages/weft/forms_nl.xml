<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WForm.Failed">Dat is niet gelukt. Wat je hebt ingevuld staat er nog; probeer het opnieuw.</message>
  <message id="Weft.WSpinBox.Increase">Verhogen</message>
  <message id="Weft.WSpinBox.Decrease">Verlagen</message>
  <message id="Weft.WDateEdit.Choose">Kies een datum</message>
  <message id="Weft.WCalendar.PreviousMonth">Vorige maand</message>
  <message id="Weft.WCalendar.NextMonth">Volgende maand</message>
  <message id="Weft.WCalendar.Month">Maand</message>
  <message id="Weft.WCalendar.Year">Jaar</message>
  <message id="Wt.WCalendar.today">Vandaag</message>
</messages>
