import { execFile, execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { connect, createServer, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';
import { freePort } from './free-port.js';
import { installPackages, onPath } from './system-packages.js';

/** An empty PostgreSQL database that a test may take away and give back. */
export interface TestPostgres {
  url: string;
  /** Ends all its connections without warning, and refuses new ones. */
  stop(): Promise<void>;
  start(): Promise<void>;
  /** Removes it for good. */
  dispose(): Promise<void>;
}

/** Debian keeps the server's programs off the PATH, in a folder for each version. */
const DEBIAN_FOLDER = '/usr/lib/postgresql';

function installed(): string | undefined {
  const control = onPath('pg_ctl');
  const versions = existsSync(DEBIAN_FOLDER) ? readdirSync(DEBIAN_FOLDER).sort((a, b) => Number(b) - Number(a)) : [];
  const folders = versions.map((version) => path.join(DEBIAN_FOLDER, version, 'bin'));
  if (control) folders.unshift(path.dirname(realpathSync(control)));
  return folders.find((folder) => existsSync(path.join(folder, 'initdb')));
}

/** The folder with PostgreSQL's programs, which are installed if need be. */
export function findPostgres(): string {
  if (!installed())
    installPackages({
      'apt-get': ['postgresql'],
      dnf: ['postgresql-server'],
      apk: ['postgresql'],
      pacman: ['postgresql'],
    });
  const folder = installed();
  if (folder) return folder;
  throw new Error(
    'PostgreSQL was not found and could not be installed. Install it (`sudo apt-get install postgresql`, or ' +
      '`brew install postgresql`), or set TEST_DATABASE_URL to a server on which databases may be created.',
  );
}

/** A server in a temporary folder, on the loopback address only. */
async function ownServer(): Promise<TestPostgres> {
  const programs = findPostgres();
  const folder = mkdtempSync(path.join(tmpdir(), 'weft-postgres-'));
  const [data, passwordFile] = [path.join(folder, 'data'), path.join(folder, 'password')];
  const [password, port] = [randomBytes(16).toString('hex'), await freePort()];
  writeFileSync(passwordFile, password);

  // PostgreSQL refuses to run as root.
  const idOf = (option: string): number => Number(execFileSync('id', [option, 'nobody'], { encoding: 'utf8' }));
  const user = process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : undefined;
  if (user) for (const file of [folder, passwordFile]) chownSync(file, user.uid, user.gid);
  const options = { ...user, cwd: folder, env: { ...process.env, LC_ALL: 'C' } };
  const run = async (program: string, ...args: string[]): Promise<void> =>
    void (await promisify(execFile)(path.join(programs, program), ['-D', data, ...args], options));

  const settings = `-p ${port} -c listen_addresses=127.0.0.1 -c unix_socket_directories=''`;
  const start = (): Promise<void> => run('pg_ctl', 'start', '-w', '-l', path.join(folder, 'log'), '-o', settings);
  const stop = (): Promise<void> => run('pg_ctl', 'stop', '-w', '-m', 'immediate');
  function removeNow(): void {
    process.off('exit', removeNow);
    if (existsSync(path.join(data, 'postmaster.pid'))) {
      execFileSync(path.join(programs, 'pg_ctl'), ['-D', data, 'stop', '-w', '-m', 'immediate'], options);
    }
    rmSync(folder, { recursive: true, force: true });
  }
  process.on('exit', removeNow);
  await run(
    'initdb',
    '--username=weft',
    `--pwfile=${passwordFile}`,
    '--auth=scram-sha-256',
    '--encoding=UTF8',
    '--no-sync',
  );
  await start();
  return {
    url: `postgres://weft:${password}@127.0.0.1:${port}/postgres`,
    start,
    stop,
    dispose: async () => removeNow(),
  };
}

/** A new database on somebody's server. That is not ours to stop, so it is reached through a relay that is. */
async function borrowedServer(given: string): Promise<TestPostgres> {
  async function administer(statement: string): Promise<void> {
    const client = new pg.Client(given);
    await client.connect();
    await client.query(statement).finally(() => client.end());
  }
  const [name, port, target] = [`weft_test_${randomBytes(6).toString('hex')}`, await freePort(), new URL(given)];
  const sockets = new Set<Socket>();
  const relay = createServer({ noDelay: true }, (near) => {
    const far = connect({ host: target.hostname, port: Number(target.port || 5432), noDelay: true });
    near.pipe(far).pipe(near);
    for (const socket of [near, far]) {
      sockets.add(socket.on('error', () => undefined));
      socket.on('close', () => [near, far].forEach((end) => sockets.delete(end.destroy())));
    }
  });
  const start = async (): Promise<void> => void (await once(relay.listen(port, '127.0.0.1'), 'listening'));
  async function stop(): Promise<void> {
    relay.close();
    for (const socket of sockets) socket.destroy();
  }
  await administer(`create database ${name}`);
  await start();
  const { href: url } = Object.assign(new URL(given), { host: `127.0.0.1:${port}`, pathname: name });
  return { url, start, stop, dispose: () => stop().then(() => administer(`drop database ${name} with (force)`)) };
}

/** A database on the server that TEST_DATABASE_URL names, or else on one that is started for it. */
export function startPostgres(): Promise<TestPostgres> {
  const given = process.env.TEST_DATABASE_URL;
  return given ? borrowedServer(given) : ownServer();
}
