import fc from 'fast-check';

// One seed for every property test, so that a run can be repeated. SEED=… explores other inputs.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 20_261_220), numRuns: 200 });
