/** Reads the core's wire form of a value. */
export type ValueReader = (wire: unknown) => unknown;

/** The value of a cell's wire form. */
export function readWireCell(wire: unknown, readValue: ValueReader): unknown {
  return Array.isArray(wire) && wire[0] === 'json' ? JSON.parse(wire[1]) : readValue(wire);
}
