import { WDate, WDateValidator, WDoubleValidator, WLengthValidator, WTimeValidator } from 'next-weft/core';

export const rules = {
  title: new WLengthValidator({ mandatory: true, maximumLength: 12 }),
  day: new WDateValidator({ format: 'd MMMM yyyy', bottom: new WDate(2024, 3, 5) }),
  time: new WTimeValidator({ format: "HH'h'mm" }),
  weight: new WDoubleValidator({ top: 99.5 }),
};
