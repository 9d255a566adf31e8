/** One measurement of Weft beside its peer, from the same run. */
export interface Comparison {
  name: string;
  peer: string;
  unit: string;
  weftValue: number;
  peerValue: number;
  /** The bound on Weft's value divided by the peer's. */
  target: { atLeast: number } | { atMost: number };
}

/** One measurement against a fixed bound, such as a size or a growth in memory. */
export interface Budget {
  name: string;
  unit: string;
  value: number;
  atMost: number;
}

const rounded = (value: number): string => Number(value.toPrecision(3)).toLocaleString('en');

function print(line: string, met: boolean): void {
  console.log(`${met ? 'met ' : 'MISS'}  ${line}`);
  if (!met) process.exitCode = 1;
}

/** Prints a ratio against its target. A miss makes the run end with status 1. */
export function reportComparison({ name, peer, unit, weftValue, peerValue, target }: Comparison): void {
  const ratio = weftValue / peerValue;
  const [bound, met] =
    'atLeast' in target
      ? [`≥ ${target.atLeast}`, ratio >= target.atLeast]
      : [`≤ ${target.atMost}`, ratio <= target.atMost];
  print(
    `${name}: Weft ${rounded(weftValue)} ${unit}, ${peer} ${rounded(peerValue)} ${unit}; ratio ${rounded(ratio)}, target ${bound}`,
    met,
  );
}

/** Prints a value against its bound. A miss makes the run end with status 1. */
export function reportBudget({ name, unit, value, atMost }: Budget): void {
  print(`${name}: ${rounded(value)} ${unit}, target ≤ ${atMost} ${unit}`, value <= atMost);
}
