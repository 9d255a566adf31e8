<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Wt.WValidator.Invalid">Este campo es obligatorio</message>
  <message id="Wt.WIntValidator.NotAnInteger">Introduzca un número entero</message>
  <message id="Wt.WDoubleValidator.NotANumber">Introduzca un número</message>
  <message id="Wt.WIntValidator.TooSmall">Introduzca un número igual o mayor que {1}</message>
  <message id="Wt.WIntValidator.TooLarge">Introduzca un número igual o menor que {1}</message>
  <message id="Wt.WIntValidator.BadRange">Introduzca un número entre {1} y {2}</message>
  <message id="Wt.WDoubleValidator.TooSmall">Introduzca un número igual o mayor que {1}</message>
  <message id="Wt.WDoubleValidator.TooLarge">Introduzca un número igual o menor que {1}</message>
  <message id="Wt.WDoubleValidator.BadRange">Introduzca un número entre {1} y {2}</message>
  <message id="Wt.WLengthValidator.TooShort">Use al menos {1} caracteres</message>
  <message id="Wt.WLengthValidator.TooLong">Use como máximo {1} caracteres</message>
  <message id="Wt.WLengthValidator.BadRange">Use entre {1} y {2} caracteres</message>
  <message id="Wt.WRegExpValidator.Invalid">El texto no tiene el formato esperado</message>
  <message id="Wt.WDateValidator.WrongFormat">Introduzca una fecha con el formato {1}</message>
  <message id="Wt.WDateValidator.DateTooEarly">Elija el {1} o una fecha posterior</message>
  <message id="Wt.WDateValidator.DateTooLate">Elija el {1} o una fecha anterior</message>
  <message id="Wt.WDateValidator.WrongDateRange">Elija una fecha entre el {1} y el {2}</message>
  <message id="Wt.WTimeValidator.WrongFormat">Introduzca una hora con el formato {1}</message>
  <message id="Wt.WTimeValidator.TimeTooEarly">Elija {1} o una hora posterior</message>
  <message id="Wt.WTimeValidator.TimeTooLate">Elija {1} o una hora anterior</message>
  <message id="Wt.WTimeValidator.WrongTimeRange">Elija una hora entre {1} y {2}</message>
</messages>
