<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Wt.WValidator.Invalid">To pole jest wymagane</message>
  <message id="Wt.WIntValidator.NotAnInteger">Wpisz liczbę całkowitą</message>
  <message id="Wt.WDoubleValidator.NotANumber">Wpisz liczbę</message>
  <message id="Wt.WIntValidator.TooSmall">Wpisz liczbę nie mniejszą niż {1}</message>
  <message id="Wt.WIntValidator.TooLarge">Wpisz liczbę nie większą niż {1}</message>
  <message id="Wt.WIntValidator.BadRange">Wpisz liczbę od {1} do {2}</message>
  <message id="Wt.WDoubleValidator.TooSmall">Wpisz liczbę nie mniejszą niż {1}</message>
  <message id="Wt.WDoubleValidator.TooLarge">Wpisz liczbę nie większą niż {1}</message>
  <message id="Wt.WDoubleValidator.BadRange">Wpisz liczbę od {1} do {2}</message>
  <message id="Wt.WLengthValidator.TooShort">Minimalna liczba znaków: {1}</message>
  <message id="Wt.WLengthValidator.TooLong">Maksymalna liczba znaków: {1}</message>
  <message id="Wt.WLengthValidator.BadRange">Wpisz od {1} do {2} znaków</message>
  <message id="Wt.WRegExpValidator.Invalid">Wpis ma nieprawidłowy format</message>
  <message id="Wt.WDateValidator.WrongFormat">Wpisz datę w formacie {1}</message>
  <message id="Wt.WDateValidator.DateTooEarly">Wybierz datę nie wcześniejszą niż {1}</message>
  <message id="Wt.WDateValidator.DateTooLate">Wybierz datę nie późniejszą niż {1}</message>
  <message id="Wt.WDateValidator.WrongDateRange">Wybierz datę od {1} do {2}</message>
  <message id="Wt.WTimeValidator.WrongFormat">Wpisz godzinę w formacie {1}</message>
  <message id="Wt.WTimeValidator.TimeTooEarly">Wybierz godzinę nie wcześniejszą niż {1}</message>
  <message id="Wt.WTimeValidator.TimeTooLate">Wybierz godzinę nie późniejszą niż {1}</message>
  <message id="Wt.WTimeValidator.WrongTimeRange">Wybierz godzinę od {1} do {2}</message>
</messages>
