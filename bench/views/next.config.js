import path from 'node:path';
import { withWeft } from 'next-weft/plugin';

const repository = path.resolve(import.meta.dirname, '../..');

// The application that views.bench.ts measures.
export default withWeft({
  agentRules: false,
  turbopack: { root: repository },
  outputFileTracingRoot: repository,
  typescript: { ignoreBuildErrors: true },
});
