/** A long computation that pauses now and then, so that one body of code can run at once or between other requests. */
export type Work<Result> = Generator<void, Result, void>;

/** How many rows a computation handles between two pauses. */
export const ROWS_PER_STEP = 32_768;

const MILLISECONDS_PER_TURN = 20;

/** Runs the work to its end without a break. */
export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Runs the work in turns, and lets others run between them. `afterBreak` can stop it by throwing. */
export async function finishInTurns<Result>(work: Work<Result>, afterBreak: () => void): Promise<Result> {
  // The clock is first read after a few steps, so that small work never reads it: Next forbids that in a prerender.
  let turnStart: number | undefined;
  for (let steps = 1; ; steps++) {
    const step = work.next();
    if (step.done) return step.value;
    if (steps < 4 || performance.now() - (turnStart ??= performance.now()) < MILLISECONDS_PER_TURN) continue;
    await new Promise((resume) => setTimeout(resume));
    afterBreak();
    turnStart = undefined;
  }
}

/** Calls `handle` for consecutive ranges that cover 0 up to `count`, with a pause between them. */
export function* inSteps(count: number, handle: (start: number, end: number) => void): Work<void> {
  for (let start = 0; start < count; start += ROWS_PER_STEP) {
    if (start > 0) yield;
    handle(start, Math.min(count, start + ROWS_PER_STEP));
  }
}
