/** What a form's action answers. `readForm` makes it; an action may also write it out. */
export interface WFormState {
  /** Whether the action did its work. Default: `'rejected'` if there are `errors`, else `'accepted'`. */
  status?: 'accepted' | 'rejected';
  /** Text for the form as a whole. */
  message?: string;
  /** What is wrong, by the name of the field. */
  errors?: Readonly<Record<string, string>>;
  /** What was sent, by name, with which a page without JavaScript fills the fields in again. */
  values?: Readonly<Record<string, readonly string[]>>;
}

/** The hidden field that tells the action in which language numbers and dates were typed. */
export const LOCALE_FIELD = 'weft-locale';

/** The hidden fields that name each password field, whose text must not be sent back. */
export const SECRET_FIELD = 'weft-secret';

/** Whether an action's answer is a refusal. */
export function isRejected({ status, errors = {} }: WFormState): boolean {
  return status ? status === 'rejected' : Object.keys(errors).length > 0;
}

/** An entry of a record, also for a field with a name such as `constructor`. */
export function entryFor<Value>(
  record: Readonly<Record<string, Value>> | undefined,
  name: string | undefined,
): Value | undefined {
  return record && name !== undefined && Object.hasOwn(record, name) ? record[name] : undefined;
}
