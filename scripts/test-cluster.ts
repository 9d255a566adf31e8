// Runs the source suites on PostgreSQL, then two production instances of e2e/cluster behind a round-robin proxy.
//   --no-build   use the last build. Other options go to Playwright.
import { findChromium } from './find-chromium.js';
import { PREPARE_SITE, runNode, TOOLS } from './run-command.js';
import { findPostgres } from './test-postgres.js';

const args = process.argv.slice(2);

const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1', CHROMIUM_PATH: findChromium(), DATABASE_URL: '' };
if (!process.env.TEST_DATABASE_URL) findPostgres();

if (!args.includes('--no-build')) {
  runNode(PREPARE_SITE, { env });
  runNode([TOOLS.next, 'build'], { env, cwd: 'e2e/cluster' });
}
runNode([TOOLS.vitest, 'run', '--config', 'e2e/cluster/vitest.config.ts'], { env });
const forPlaywright = args.filter((arg) => arg !== '--no-build');
runNode([TOOLS.playwright, 'test', '--config', 'e2e/cluster/playwright.config.ts', ...forPlaywright], { env });
