<?xml version="1.0" encoding="UTF-8"?>
<messages>
  <message id="Wt.WValidator.Invalid">This field is required</message>
  <message id="Wt.WIntValidator.NotAnInteger">Enter a whole number</message>
  <message id="Wt.WDoubleValidator.NotANumber">Enter a number</message>
  <message id="Wt.WIntValidator.TooSmall">Enter a number of at least {1}</message>
  <message id="Wt.WIntValidator.TooLarge">Enter a number of at most {1}</message>
  <message id="Wt.WIntValidator.BadRange">Enter a number from {1} to {2}</message>
  <message id="Wt.WDoubleValidator.TooSmall">Enter a number of at least {1}</message>
  <message id="Wt.WDoubleValidator.TooLarge">Enter a number of at most {1}</message>
  <message id="Wt.WDoubleValidator.BadRange">Enter a number from {1} to {2}</message>
  <message id="Wt.WLengthValidator.TooShort">Use at least {1} characters</message>
  <message id="Wt.WLengthValidator.TooLong">Use at most {1} characters</message>
  <message id="Wt.WLengthValidator.BadRange">Use {1} to {2} characters</message>
  <message id="Wt.WRegExpValidator.Invalid">This is not in the expected form</message>
  <message id="Wt.WDateValidator.WrongFormat">Enter a date as {1}</message>
  <message id="Wt.WDateValidator.DateTooEarly">Choose {1} or a later date</message>
  <message id="Wt.WDateValidator.DateTooLate">Choose {1} or an earlier date</message>
  <message id="Wt.WDateValidator.WrongDateRange">Choose a date from {1} to {2}</message>
  <message id="Wt.WTimeValidator.WrongFormat">Enter a time as {1}</message>
  <message id="Wt.WTimeValidator.TimeTooEarly">Choose {1} or a later time</message>
  <message id="Wt.WTimeValidator.TimeTooLate">Choose {1} or an earlier time</message>
  <message id="Wt.WTimeValidator.WrongTimeRange">Choose a time from {1} to {2}</message>
</messages>
