interface Moment {
  isValid(): boolean;
  toIsoString(): string;
}

/**
 * A date or time as ISO text, which can cross from the server; the empty string for none. Text is checked here, so
 * that a slip shows at once and not as an empty field.
 */
export function sendMoment(
  value: Moment | string | null | undefined,
  type: { fromIsoString(text: string): Moment },
  example: string,
): string | undefined {
  if (typeof value !== 'string') return value === null ? '' : value?.toIsoString();
  if (value === '' || type.fromIsoString(value).isValid()) return value;
  throw new RangeError(
    `A field got "${value.slice(0, 40)}" as a value or bound. Write it as ${example}, whatever the field's format.`,
  );
}
