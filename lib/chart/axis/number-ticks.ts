/** No axis has more ticks than this, whatever interval is asked for. */
export const MAX_TICKS = 1000;

/** Forgives the rounding error of a division, so that 0.3 counts as a multiple of 0.1. */
const TOLERANCE = 1e-9;

/** 10 to a whole power. `10 ** -5` is not exactly 0.00001 in every engine. */
function powerOfTen(exponent: number): number {
  return Number(`1e${exponent}`);
}

/** The least of 1, 2 and 5 times a power of ten that is at least `rough`. */
export function roundStep(rough: number): number {
  const exponent = Math.floor(Math.log10(rough));
  const mantissa = rough / powerOfTen(exponent);
  return Number(`${[1, 2, 5].find((round) => round >= mantissa - TOLERANCE) ?? 10}e${exponent}`);
}

/** `index` times `step`, without the error that makes 3 × 0.1 into 0.30000000000000004, and never −0. */
function multiple(index: number, step: number): number {
  return Number((index * step).toPrecision(15)) + 0;
}

/** The nearest multiples of `step` around a range. */
export function roundOutward(minimum: number, maximum: number, step: number): [number, number] {
  return [
    Math.min(minimum, multiple(Math.floor(minimum / step + TOLERANCE), step)),
    Math.max(maximum, multiple(Math.ceil(maximum / step - TOLERANCE), step)),
  ];
}

/** The multiples of `step` in a range. */
export function multiplesIn(minimum: number, maximum: number, step: number): number[] {
  const first = Math.ceil(minimum / step - TOLERANCE);
  const count = Math.min(Math.floor(maximum / step + TOLERANCE) - first + 1, MAX_TICKS);
  return [...new Set(Array.from({ length: count }, (_, index) => multiple(first + index, step)))];
}

/** The nearest powers of ten around a range; 1, 2 or 5 times one where the range is under three decades. */
export function roundOutwardLog(minimum: number, maximum: number): [number, number] {
  const candidates = logValues(minimum, maximum, maximum / minimum < 1000 ? [1, 2, 5] : [1], 1);
  return [
    candidates.findLast((value) => value <= minimum) ?? minimum,
    candidates.find((value) => value >= maximum) ?? maximum,
  ];
}

function logValues(minimum: number, maximum: number, mantissas: number[], stride: number): number[] {
  const exponents = multiplesIn(Math.floor(Math.log10(minimum)), Math.ceil(Math.log10(maximum)), stride);
  return exponents.flatMap((exponent) => mantissas.map((mantissa) => Number(`${mantissa}e${exponent}`)));
}

/** Round values for at most about `count` intervals on a logarithmic axis. Undefined where linear ticks serve better. */
export function logTicks(minimum: number, maximum: number, count: number): number[] | undefined {
  const decades = Math.log10(maximum) - Math.log10(minimum);
  if (decades < 0.9) return undefined;
  const perDecade = count / decades;
  const mantissas = perDecade >= 3 ? [1, 2, 5] : perDecade >= 2 || decades < 2 ? [1, 3] : [1];
  const stride = perDecade >= 1 ? 1 : perDecade >= 1 / 3 ? Math.ceil(1 / perDecade) : roundStep(1 / perDecade);
  return logValues(minimum, maximum, mantissas, stride).filter((value) => value >= minimum && value <= maximum);
}
