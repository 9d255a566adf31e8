<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WForm.Failed">L’envoi a échoué. Votre saisie est conservée ; réessayez.</message>
  <message id="Weft.WSpinBox.Increase">Augmenter</message>
  <message id="Weft.WSpinBox.Decrease">Diminuer</message>
  <message id="Weft.WDateEdit.Choose">Choisir une date</message>
  <message id="Weft.WCalendar.PreviousMonth">Mois précédent</message>
  <message id="Weft.WCalendar.NextMonth">Mois suivant</message>
  <message id="Weft.WCalendar.Month">Mois</message>
  <message id="Weft.WCalendar.Year">Année</message>
  <message id="Wt.WCalendar.today">Aujourd’hui</message>
</messages>
