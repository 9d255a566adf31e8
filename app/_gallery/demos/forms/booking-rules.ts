import {
  WDate,
  WDateValidator,
  WIntValidator,
  WLengthValidator,
  WRegExpValidator,
  WString,
  WTime,
  WTimeValidator,
  WValidator,
} from 'next-weft/core';

// The fields and the action use the same validators, so the browser and the server agree.
export const rules = {
  name: new WLengthValidator({ mandatory: true, minimumLength: 2, maximumLength: 60 }),
  email: new WRegExpValidator({
    mandatory: true,
    regExp: /[^@\s]+@[^@\s]+/,
    invalidNoMatchText: WString.tr('demo.booking.badEmail'),
  }),
  day: new WDateValidator({ mandatory: true, format: 'dd/MM/yyyy', bottom: new WDate(2024, 1, 1) }),
  time: new WTimeValidator({ mandatory: true, bottom: new WTime(12, 0), top: new WTime(22, 0) }),
  guests: new WIntValidator({ mandatory: true, bottom: 1, top: 12 }),
  terms: new WValidator({ mandatory: true }),
};
