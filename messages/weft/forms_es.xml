<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WForm.Failed">No se pudo completar. Lo que escribió sigue aquí; inténtelo de nuevo.</message>
  <message id="Weft.WSpinBox.Increase">Aumentar</message>
  <message id="Weft.WSpinBox.Decrease">Disminuir</message>
  <message id="Weft.WDateEdit.Choose">Elegir una fecha</message>
  <message id="Weft.WCalendar.PreviousMonth">Mes anterior</message>
  <message id="Weft.WCalendar.NextMonth">Mes siguiente</message>
  <message id="Weft.WCalendar.Month">Mes</message>
  <message id="Weft.WCalendar.Year">Año</message>
  <message id="Wt.WCalendar.today">Hoy</message>
</messages>
