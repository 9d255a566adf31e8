import { Exchange } from './exchange.js';
import { receiveUpload } from './receive-upload.js';
import { discardBody } from './request-body.js';
import { notFoundError, WResourceError } from './resource-error.js';
import type { Awaitable, ResourceContext, WResourceOptions } from './resource-options.js';
import type { WResource } from './resource.js';
import { respondToRead, respondToWrite, toDraft, type Draft } from './respond.js';
import { keepContentLength, setCacheHeaders, type CachePolicy } from './response-headers.js';
import { assertSameOrigin } from './same-origin.js';
import { takeUpdateLock } from './update-lock.js';

/** A client that takes nothing for this long loses a locked resource, since everyone else waits for it. */
const LOCKED_PATIENCE_MILLISECONDS = 30_000;
/** The customary status for a request whose client has left. Only logs see it. */
const CLIENT_CLOSED = 499;

/** Makes the resource for one request. Undefined gives 404. */
export type ResourceFactory = (request: Request, context: ResourceContext) => Awaitable<WResource | undefined>;

/** The settings of a route. Its `authorize` and `signer` are asked before a factory runs, and before the resource's own. */
export interface ResourceRouteOptions extends Pick<WResourceOptions, 'authorize' | 'signer'> {
  /** Other origins whose pages may write, such as `https://admin.example.com`. */
  allowedOrigins?: readonly string[];
}

/** A route handler, as Next calls it. */
export type ResourceHandler = (request: Request, route?: { params?: Promise<object | undefined> }) => Promise<Response>;

/** The handlers of a route file. Those for methods that the resource lacks answer 405 with `Allow`. */
export type ResourceHandlers = Record<
  'GET' | 'HEAD' | 'POST' | 'PUT' | 'PATCH' | 'DELETE' | 'OPTIONS',
  ResourceHandler
>;

type Privacy = Omit<CachePolicy, 'immutable'>;

/** Checks the signature and asks the hook, and notes in `privacy` what that means for caches. Gives the hook's own answer. */
async function admit(
  { authorize, signer }: Pick<WResourceOptions, 'authorize' | 'signer'>,
  request: Request,
  context: ResourceContext,
  privacy: Privacy,
): Promise<Draft | undefined> {
  if (authorize || signer) privacy.isPrivate = true;
  if (signer) privacy.lifetime = Math.min(privacy.lifetime, await signer.verify(request, context.access));
  const verdict = authorize ? await authorize(request, context) : true;
  if (verdict instanceof Response) return toDraft(verdict);
  if (verdict !== true) throw new WResourceError(403, 'forbidden', 'The authorize hook refused this request.');
  return undefined;
}

/** Answers OPTIONS, and refuses a method that the resource lacks. */
function checkMethod(resource: WResource, { method }: Request): Draft | undefined {
  const allowed: string[] = resource.allowedMethods().flatMap((name) => (name === 'GET' ? [name, 'HEAD'] : [name]));
  if (allowed.includes(method)) return undefined;
  const headers = { Allow: [...allowed, 'OPTIONS'].join(', ') };
  if (method === 'OPTIONS') return { status: 204, headers: new Headers(headers), body: null };
  throw new WResourceError(405, 'methodNotAllowed', `This resource answers only ${headers.Allow}.`, { headers });
}

async function answer(
  source: WResource | ResourceFactory,
  options: ResourceRouteOptions,
  request: Request,
  context: ResourceContext,
  exchange: Exchange,
  privacy: Privacy,
): Promise<Draft> {
  if (context.access === 'write') assertSameOrigin(request, options.allowedOrigins);
  const refusal = await admit(options, request, context, privacy);
  if (refusal) return refusal;

  const resource = typeof source === 'function' ? await source(request, context) : source;
  if (!resource) throw notFoundError();
  const early = checkMethod(resource, request) ?? (await admit(resource.settings, request, context, privacy));
  if (early) return early;

  exchange.signal.throwIfAborted();
  exchange.onAbort = () => resource.handleAbort(request);
  const form = context.access === 'write' ? await receiveUpload(resource, request, exchange) : undefined;
  if (resource.takesUpdateLock()) {
    exchange.defer(await takeUpdateLock(resource, exchange.signal));
    exchange.patience = LOCKED_PATIENCE_MILLISECONDS;
  }
  return context.access === 'read'
    ? respondToRead(resource, request, context, exchange)
    : respondToWrite(resource, request, { ...context, ...form });
}

async function finish(draft: Draft, request: Request, exchange: Exchange, privacy: Privacy): Promise<Response> {
  const { status, headers, body, immutable = false } = draft;
  headers.set('X-Content-Type-Options', 'nosniff');
  setCacheHeaders(headers, { ...privacy, immutable });
  if (status >= 400) void discardBody(request);

  if (body && request.method !== 'HEAD') {
    const length = headers.has('Content-Length') ? Number(headers.get('Content-Length')) : undefined;
    return keepContentLength(new Response(exchange.send(body, length), { status, headers }));
  }
  exchange.drop(body);
  if (request.method !== 'HEAD') headers.delete('Content-Length');
  await exchange.end();
  return keepContentLength(new Response(null, { status, headers }));
}

/**
 * The handlers that serve a resource, or one that is made for each request:
 * `export const { GET, HEAD } = resourceRoute(resource)`. They also run outside Next, on any web Request.
 */
export function resourceRoute(
  source: WResource | ResourceFactory,
  options: ResourceRouteOptions = {},
): ResourceHandlers {
  const handler: ResourceHandler = async (request, route) => {
    const params = { ...(await route?.params) };
    const access = ['GET', 'HEAD', 'OPTIONS'].includes(request.method) ? 'read' : 'write';
    const exchange = new Exchange(request);
    const { signal } = exchange;
    const context: ResourceContext = { params, access, signal, files: [], fields: new URLSearchParams() };
    const privacy = { isPrivate: false, lifetime: Infinity };
    try {
      return await finish(
        await answer(source, options, request, context, exchange, privacy),
        request,
        exchange,
        privacy,
      );
    } catch (error) {
      if (WResourceError.is(error)) return finish(toDraft(error.toResponse()), request, exchange, privacy);
      await exchange.end();
      if (signal.aborted && error === signal.reason) return new Response(null, { status: CLIENT_CLOSED });
      // Next logs it and answers a bare 500. Its own `redirect()` and `notFound()` travel this way too.
      throw error;
    }
  };
  return {
    GET: handler,
    HEAD: handler,
    POST: handler,
    PUT: handler,
    PATCH: handler,
    DELETE: handler,
    OPTIONS: handler,
  };
}
