// A 1 GiB download beside two peers, and the server's memory under slow readers and an upload. The client is curl.
// With --build it only builds the server, and with --no-build it only measures.
import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm, truncate, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { freePort } from '../scripts/free-port.js';
import { runNode, TOOLS } from '../scripts/run-command.js';
import { medians } from './measure.js';
import { reportBudget, reportComparison } from './report.js';

const SIZE = 2 ** 30;
const APP = path.join(import.meta.dirname, 'resources');
const NEXT_START = [TOOLS.next, 'start', '--hostname', '127.0.0.1'];
const CURL_TIMED_OUT = 28;

async function curl(...args: string[]): Promise<string> {
  return (await promisify(execFile)('curl', ['--silent', '--fail', '--noproxy', '*', ...args])).stdout;
}

async function withServer(args: string[], folder: string, work: (origin: string) => Promise<void>): Promise<void> {
  const port = String(await freePort());
  const env = { ...process.env, PORT: port, BENCH_FOLDER: folder };
  const server = spawn(process.execPath, args, { cwd: APP, env, stdio: ['ignore', 'ignore', 'inherit'] });
  const exited = once(server, 'exit');
  const origin = `http://127.0.0.1:${port}`;
  try {
    while (!(await fetch(`${origin}/memory`).catch(() => undefined))) {
      assert.equal(server.exitCode, null, 'The server stopped.');
      await setTimeout(100);
    }
    await work(origin);
  } finally {
    server.kill();
    await exited;
  }
}

async function megabytesPerSecond(url: string): Promise<number> {
  const report = await curl('--output', '/dev/null', '--write-out', '%{size_download} %{time_total}', url);
  const [size, seconds] = report.split(' ').map(Number);
  assert.equal(size, SIZE);
  return SIZE / 1e6 / Number(seconds);
}

async function compareDownloads(next: string, plain: string): Promise<void> {
  const speeds = await medians(
    {
      weft: () => megabytesPerSecond(`${next}/file`),
      toWeb: () => megabytesPerSecond(`${next}/to-web`),
      send: () => megabytesPerSecond(`${plain}/large`),
    },
    3,
  );
  const download = { name: '1 GiB download', unit: 'MB/s', weftValue: speeds.weft };
  reportComparison({ ...download, peer: 'Readable.toWeb', peerValue: speeds.toWeb, target: { atLeast: 2 } });
  reportComparison({ ...download, peer: 'send on plain Node', peerValue: speeds.send, target: { atLeast: 1 } });
}

async function readSlowly(origin: string): Promise<void> {
  const reader = async (): Promise<void> =>
    assert.rejects(curl('--limit-rate', '2M', '--max-time', '15', '--output', '/dev/null', `${origin}/file`), {
      code: CURL_TIMED_OUT,
    });
  await Promise.all(Array.from({ length: 20 }, reader));
}

/** In a new server that has served one small request of each kind: its highest resident memory over that at the start. */
function measureGrowth(name: string, folder: string, load: (origin: string) => Promise<void>): Promise<void> {
  return withServer(NEXT_START, folder, async (origin) => {
    const memory = async (): Promise<{ now: number; peak: number }> => JSON.parse(await curl(`${origin}/memory`));
    await curl(`${origin}/file?small`);
    await curl('--form', `file=@${folder}/small`, `${origin}/upload`);
    const before = await memory();
    await load(origin);
    reportBudget({ name, unit: 'MB', value: ((await memory()).peak - before.now) / 1e6, atMost: 100 });
  });
}

async function measure(): Promise<void> {
  const folder = await mkdtemp(path.join(tmpdir(), 'weft-bench-'));
  try {
    await writeFile(`${folder}/small`, 'small');
    await writeFile(`${folder}/large`, '');
    await truncate(`${folder}/large`, SIZE);
    await withServer(NEXT_START, folder, (next) =>
      withServer(['send-server.js'], folder, (plain) => compareDownloads(next, plain)),
    );
    await measureGrowth('Memory growth under 20 slow readers', folder, readSlowly);
    await measureGrowth('Memory growth under a 1 GiB upload', folder, async (origin) => {
      assert.equal(await curl('--form', `file=@${folder}/large`, `${origin}/upload`), String(SIZE));
    });
  } finally {
    await rm(folder, { recursive: true });
  }
}

if (!process.argv.includes('--no-build')) {
  runNode([TOOLS.next, 'build'], { cwd: APP, stdio: ['ignore', 'ignore', 'inherit'] });
}
if (!process.argv.includes('--build')) await measure();
