import { WDateValidator, WLengthValidator } from 'next-weft/core';

/** The browser and the server check with the same validators. */
export const projectRules = {
  name: new WLengthValidator({ maximumLength: 40, mandatory: true }),
  start: new WDateValidator(),
  notes: new WLengthValidator({ maximumLength: 500 }),
};
