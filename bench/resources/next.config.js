import path from 'node:path';

const repository = path.resolve(import.meta.dirname, '../..');

// The server that resources.bench.ts measures. It serves the files in BENCH_FOLDER.
export default {
  agentRules: false,
  turbopack: { root: repository },
  outputFileTracingRoot: repository,
  typescript: { ignoreBuildErrors: true },
};
