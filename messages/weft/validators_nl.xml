<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Wt.WValidator.Invalid">Dit veld is verplicht</message>
  <message id="Wt.WIntValidator.NotAnInteger">Voer een geheel getal in</message>
  <message id="Wt.WDoubleValidator.NotANumber">Voer een getal in</message>
  <message id="Wt.WIntValidator.TooSmall">Voer een getal van minstens {1} in</message>
  <message id="Wt.WIntValidator.TooLarge">Voer een getal van hoogstens {1} in</message>
  <message id="Wt.WIntValidator.BadRange">Voer een getal van {1} tot en met {2} in</message>
  <message id="Wt.WDoubleValidator.TooSmall">Voer een getal van minstens {1} in</message>
  <message id="Wt.WDoubleValidator.TooLarge">Voer een getal van hoogstens {1} in</message>
  <message id="Wt.WDoubleValidator.BadRange">Voer een getal van {1} tot en met {2} in</message>
  <message id="Wt.WLengthValidator.TooShort">Gebruik minstens {1} tekens</message>
  <message id="Wt.WLengthValidator.TooLong">Gebruik hoogstens {1} tekens</message>
  <message id="Wt.WLengthValidator.BadRange">Gebruik {1} tot {2} tekens</message>
  <message id="Wt.WRegExpValidator.Invalid">Dit heeft niet de verwachte vorm</message>
  <message id="Wt.WDateValidator.WrongFormat">Voer een datum in als {1}</message>
  <message id="Wt.WDateValidator.DateTooEarly">Kies {1} of een latere datum</message>
  <message id="Wt.WDateValidator.DateTooLate">Kies {1} of een eerdere datum</message>
  <message id="Wt.WDateValidator.WrongDateRange">Kies een datum van {1} tot en met {2}</message>
  <message id="Wt.WTimeValidator.WrongFormat">Voer een tijd in als {1}</message>
  <message id="Wt.WTimeValidator.TimeTooEarly">Kies {1} of een latere tijd</message>
  <message id="Wt.WTimeValidator.TimeTooLate">Kies {1} of een eerdere tijd</message>
  <message id="Wt.WTimeValidator.WrongTimeRange">Kies een tijd van {1} tot en met {2}</message>
</messages>
