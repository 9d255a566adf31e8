/** The application's message ids, as property names. `withWeft` fills this in through `weft-env.d.ts`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- declaration merging adds the members
export interface WeftMessages {}

/** The id of a message. Once `withWeft` has run, an id that no bundle has fails to compile. */
export type MessageKey = [keyof WeftMessages] extends [never] ? string : keyof WeftMessages;
