import { WString, type WStringJson } from '../core/string.js';

const PROBLEM_TYPE = 'application/problem+json';

/** The code and the text for a status that came with neither, as from a host or a proxy. */
function describeStatus(status: number): [code: string, text: WString] {
  if (status === 401 || status === 403) return ['forbidden', WString.tr('Weft.WResource.Forbidden')];
  if (status === 404 || status === 410) return ['notFound', WString.tr('Weft.WResource.NotFound')];
  if (status === 409 || status === 412) return ['changed', WString.tr('Weft.WResource.Changed')];
  if (status === 413) return ['tooLarge', WString.tr('Weft.WResource.TooLarge')];
  if (status === 429 || status === 503) return ['busy', WString.tr('Weft.WResource.Busy')];
  return ['failed', WString.tr('Weft.WResource.Failed', status)];
}

/** What a `WResourceError` can carry besides its status, code and message. */
export interface WResourceErrorOptions extends ErrorOptions {
  /** What to tell the visitor. Default: a general message for the status. */
  text?: WString | string;
  /** Headers for the response, such as `Retry-After`. */
  headers?: Record<string, string>;
}

/** A refusal. Thrown from a resource, a hook or a route's factory, it becomes a response that a client can read back. */
export class WResourceError extends Error {
  override readonly name = 'WResourceError';
  /** The HTTP status. */
  readonly status: number;
  /** A stable name for programs, such as `fileTooLarge`. */
  readonly code: string;
  /** What to tell the visitor; `tr(error.text)` gives it in their language. */
  readonly text: WString;
  readonly #headers: Record<string, string> | undefined;

  /** `message` is for developers, and is sent to the client too: keep paths and secrets out of it. */
  constructor(
    status: number,
    code: string,
    message: string,
    { text, headers, ...options }: WResourceErrorOptions = {},
  ) {
    super(message, options);
    this.status = status;
    this.code = code;
    this.text = typeof text === 'string' ? new WString(text) : (text ?? describeStatus(status)[1]);
    this.#headers = headers;
  }

  /** Like `instanceof`, but it also knows an error from another bundle's copy of this class. */
  static is(error: unknown): error is WResourceError {
    return error instanceof Error && error.name === 'WResourceError';
  }

  /** Reads a failed response. One that Weft did not write, such as a host's bare 413, gets a text for its status. */
  static async fromResponse(response: Response): Promise<WResourceError> {
    const { status } = response;
    if (response.headers.get('Content-Type')?.startsWith(PROBLEM_TYPE)) {
      const problem: { code?: unknown; detail?: unknown; text?: WStringJson } | null = await response
        .json()
        .catch(() => null);
      if (typeof problem?.code === 'string') {
        const text = problem.text ? WString.fromJSON(problem.text) : undefined;
        return new WResourceError(status, problem.code, String(problem.detail), { text });
      }
    }
    return new WResourceError(status, describeStatus(status)[0], `The server answered with status ${status}.`);
  }

  /** The response: RFC 9457 problem details with `code` and `text`, never cached. */
  toResponse(): Response {
    const { status, code, message: detail, text } = this;
    return Response.json(
      { status, code, detail, text },
      { status, headers: { ...this.#headers, 'Content-Type': PROBLEM_TYPE, 'Cache-Control': 'no-store' } },
    );
  }
}

/** The one answer for all that is missing or hidden, so that it tells nothing about the server's files. */
export function notFoundError(cause?: unknown): WResourceError {
  return new WResourceError(404, 'notFound', 'There is nothing at this address.', { cause });
}
