<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Wt.WValidator.Invalid">Ce champ est obligatoire</message>
  <message id="Wt.WIntValidator.NotAnInteger">Saisissez un nombre entier</message>
  <message id="Wt.WDoubleValidator.NotANumber">Saisissez un nombre</message>
  <message id="Wt.WIntValidator.TooSmall">Saisissez un nombre supérieur ou égal à {1}</message>
  <message id="Wt.WIntValidator.TooLarge">Saisissez un nombre inférieur ou égal à {1}</message>
  <message id="Wt.WIntValidator.BadRange">Saisissez un nombre compris entre {1} et {2}</message>
  <message id="Wt.WDoubleValidator.TooSmall">Saisissez un nombre supérieur ou égal à {1}</message>
  <message id="Wt.WDoubleValidator.TooLarge">Saisissez un nombre inférieur ou égal à {1}</message>
  <message id="Wt.WDoubleValidator.BadRange">Saisissez un nombre compris entre {1} et {2}</message>
  <message id="Wt.WLengthValidator.TooShort">Saisissez au moins {1} caractères</message>
  <message id="Wt.WLengthValidator.TooLong">Saisissez au plus {1} caractères</message>
  <message id="Wt.WLengthValidator.BadRange">Saisissez entre {1} et {2} caractères</message>
  <message id="Wt.WRegExpValidator.Invalid">La saisie n’a pas la forme attendue</message>
  <message id="Wt.WDateValidator.WrongFormat">Saisissez une date au format {1}</message>
  <message id="Wt.WDateValidator.DateTooEarly">Choisissez le {1} ou une date ultérieure</message>
  <message id="Wt.WDateValidator.DateTooLate">Choisissez le {1} ou une date antérieure</message>
  <message id="Wt.WDateValidator.WrongDateRange">Choisissez une date entre le {1} et le {2}</message>
  <message id="Wt.WTimeValidator.WrongFormat">Saisissez une heure au format {1}</message>
  <message id="Wt.WTimeValidator.TimeTooEarly">Choisissez {1} ou une heure ultérieure</message>
  <message id="Wt.WTimeValidator.TimeTooLate">Choisissez {1} ou une heure antérieure</message>
  <message id="Wt.WTimeValidator.WrongTimeRange">Choisissez une heure entre {1} et {2}</message>
</messages>
