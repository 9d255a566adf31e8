// The peer: the `send` package on plain Node.
import { createServer } from 'node:http';
import send from 'send';

createServer((request, response) =>
  send(request, request.url, { root: process.env.BENCH_FOLDER }).pipe(response),
).listen(process.env.PORT, '127.0.0.1');
