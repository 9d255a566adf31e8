import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../../scripts/free-port.js';
import { TOOLS } from '../../scripts/run-command.js';

/** One `next start` of this folder's application. */
export class Instance {
  #process: ChildProcess | undefined;
  #port = 0;
  /** What it has written to its error output. */
  errors = '';

  constructor(readonly env: Record<string, string>) {}

  get url() {
    return `http://127.0.0.1:${this.#port}`;
  }

  async start(env: Record<string, string> = {}) {
    this.#port ||= await freePort();
    const args = ['--expose-gc', TOOLS.next, 'start', '--hostname', '127.0.0.1', '--port', String(this.#port)];
    const child = spawn(process.execPath, args, {
      cwd: import.meta.dirname,
      // Playwright sets FORCE_COLOR, and Node warns if NO_COLOR is set too.
      env: { ...process.env, FORCE_COLOR: undefined, DATABASE_URL: '', ...this.env, ...env },
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    this.#process = child;
    child.stderr.on('data', (text) => (this.errors += text));
    while (!(await fetch(`${this.url}/api/memory`).catch(() => undefined))?.ok) {
      if (child.exitCode !== null) throw new Error(`The instance did not start: ${this.errors}`);
      await sleep(100);
    }
    return this;
  }

  async kill(signal: NodeJS.Signals = 'SIGKILL') {
    if (this.#process?.kill(signal)) await once(this.#process, 'exit');
  }
}

/** Gives each request to the next instance. As a real one does, it answers 502 for an instance that fails. */
export async function startProxy(instances: Instance[]) {
  let turn = 0;
  const server = createServer((incoming, outgoing) => {
    const number = turn++ % instances.length;
    const { method, headers } = incoming;
    const forwarded = request(
      instances[number]!.url,
      { path: incoming.url, method, headers, agent: false },
      (answer) => {
        outgoing.writeHead(answer.statusCode!, { ...answer.headers, instance: number }).flushHeaders();
        answer.on('error', () => outgoing.destroy()).pipe(outgoing);
      },
    );
    forwarded.on('error', () => (outgoing.headersSent ? outgoing.destroy() : outgoing.writeHead(502).end()));
    outgoing.on('close', () => forwarded.destroy());
    incoming.pipe(forwarded);
  });
  const port = await freePort();
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${port}`, close: () => server.close().closeAllConnections() };
}
