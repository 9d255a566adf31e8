/** The middle one of some values. */
export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

/** The median of what each contender gives. They take turns, after a round to warm up, so that noise hits all alike. */
export async function medians<Name extends string>(
  contenders: Record<Name, () => number | Promise<number>>,
  rounds = 7,
): Promise<Record<Name, number>> {
  const runs = Object.entries<() => number | Promise<number>>(contenders).map(([name, run]) => ({
    name,
    run,
    values: new Array<number>(),
  }));
  for (let round = 0; round <= rounds; round++) for (const { run, values } of runs) values.push(await run());
  // fromEntries forgets that the names are those of `contenders`.
  return Object.fromEntries(runs.map(({ name, values }) => [name, median(values.slice(1))])) as Record<Name, number>;
}

/** A contender that gives the milliseconds that `work` takes. */
export function timed(work: () => unknown): () => Promise<number> {
  return async () => {
    const start = performance.now();
    await work();
    return performance.now() - start;
  };
}
