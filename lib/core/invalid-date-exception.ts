/** Thrown when a null or invalid date or time is ordered or calculated with. */
export class InvalidDateException extends Error {
  override readonly name = 'InvalidDateException';
}

/** Throws unless the value is valid. `where` names the method, as in `WDate.addDays`. */
export function requireValid(value: { isValid(): boolean; isNull(): boolean }, where: string): void {
  if (value.isValid()) return;
  throw new InvalidDateException(
    `${where}: the value is ${value.isNull() ? 'null' : 'invalid'}. Check isValid() first.`,
  );
}
