<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Wt.WValidator.Invalid">Dieses Feld ist erforderlich</message>
  <message id="Wt.WIntValidator.NotAnInteger">Geben Sie eine ganze Zahl ein</message>
  <message id="Wt.WDoubleValidator.NotANumber">Geben Sie eine Zahl ein</message>
  <message id="Wt.WIntValidator.TooSmall">Geben Sie eine Zahl von mindestens {1} ein</message>
  <message id="Wt.WIntValidator.TooLarge">Geben Sie eine Zahl von höchstens {1} ein</message>
  <message id="Wt.WIntValidator.BadRange">Geben Sie eine Zahl von {1} bis {2} ein</message>
  <message id="Wt.WDoubleValidator.TooSmall">Geben Sie eine Zahl von mindestens {1} ein</message>
  <message id="Wt.WDoubleValidator.TooLarge">Geben Sie eine Zahl von höchstens {1} ein</message>
  <message id="Wt.WDoubleValidator.BadRange">Geben Sie eine Zahl von {1} bis {2} ein</message>
  <message id="Wt.WLengthValidator.TooShort">Verwenden Sie mindestens {1} Zeichen</message>
  <message id="Wt.WLengthValidator.TooLong">Verwenden Sie höchstens {1} Zeichen</message>
  <message id="Wt.WLengthValidator.BadRange">Verwenden Sie {1} bis {2} Zeichen</message>
  <message id="Wt.WRegExpValidator.Invalid">Die Eingabe hat nicht die erwartete Form</message>
  <message id="Wt.WDateValidator.WrongFormat">Geben Sie ein Datum im Format {1} ein</message>
  <message id="Wt.WDateValidator.DateTooEarly">Wählen Sie den {1} oder ein späteres Datum</message>
  <message id="Wt.WDateValidator.DateTooLate">Wählen Sie den {1} oder ein früheres Datum</message>
  <message id="Wt.WDateValidator.WrongDateRange">Wählen Sie ein Datum vom {1} bis zum {2}</message>
  <message id="Wt.WTimeValidator.WrongFormat">Geben Sie eine Uhrzeit im Format {1} ein</message>
  <message id="Wt.WTimeValidator.TimeTooEarly">Wählen Sie {1} oder eine spätere Uhrzeit</message>
  <message id="Wt.WTimeValidator.TimeTooLate">Wählen Sie {1} oder eine frühere Uhrzeit</message>
  <message id="Wt.WTimeValidator.WrongTimeRange">Wählen Sie eine Uhrzeit von {1} bis {2}</message>
</messages>
