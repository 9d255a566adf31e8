import { WResourceError } from '../../resource/resource-error.js';
import { editProblem, type EditableRole, type WEditRefusal } from '../items/cell-edits.js';
import type { RowId } from '../items/roles.js';
import type { WEditResult, WModelEdit, WModelSource, WSourceContext } from '../source/model-source.js';

const cellKey = (id: RowId, column: string, role: EditableRole = 'edit'): string => JSON.stringify([id, column, role]);

/** `randomUUID` is missing on pages that are not served over HTTPS. */
const newKey = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) => part.toString(16).padStart(8, '0')).join('');

function toRefusal(error: unknown): WEditRefusal {
  if (!WResourceError.is(error) || error.code === 'failed') return { ok: false, problems: [editProblem('failed')] };
  if (error.code === 'methodNotAllowed') return { ok: false, problems: [editProblem('forbidden')] };
  return {
    ok: false,
    problems: [{ code: [401, 403].includes(error.status) ? 'forbidden' : 'failed', message: error.text }],
  };
}

/** Sends edits to a source one request after another, and holds the values that are still under way. */
export class EditQueue {
  readonly #source: WModelSource;
  readonly #context: WSourceContext;
  /** By cell, the latest edit last. */
  readonly #pending = new Map<string, { value: unknown }[]>();
  #last: Promise<unknown> = Promise.resolve();
  /** The last request, while it is not known whether it was made. */
  #unanswered: { text: string; key: string } | undefined;

  constructor(source: WModelSource, context: WSourceContext) {
    this.#source = source;
    this.#context = context;
  }

  /** The latest edit of a cell that has had no answer yet. */
  pending(id: RowId, column: string, role: EditableRole): { value: unknown } | undefined {
    return this.#pending.size === 0 ? undefined : this.#pending.get(cellKey(id, column, role))?.at(-1);
  }

  /** `settle` runs once the edits no longer count as pending, and before the next request leaves. */
  send(edits: readonly WModelEdit[], settle: (result: WEditResult) => void): Promise<WEditResult> {
    const updates = edits.flatMap((edit) =>
      edit.type === 'update' ? [{ edit, key: cellKey(edit.id, edit.column, edit.role) }] : [],
    );
    for (const { edit, key } of updates) this.#pending.set(key, [...(this.#pending.get(key) ?? []), edit]);
    const answer = this.#last.then(async () => {
      const result = await this.#request(edits);
      for (const { key } of updates) {
        const later = this.#pending.get(key)?.slice(1) ?? [];
        if (later.length > 0) this.#pending.set(key, later);
        else this.#pending.delete(key);
      }
      settle(result);
      return result;
    });
    this.#last = answer.catch(() => undefined);
    return answer;
  }

  async #request(edits: readonly WModelEdit[]): Promise<WEditResult> {
    // A lost answer may be that of edits that were made. The same key asks for it again without making them twice, also
    // when it is the user who tries again.
    const text = JSON.stringify(edits, (_, value) => (typeof value === 'bigint' ? String(value) : value));
    const request = { key: this.#unanswered?.text === text ? this.#unanswered.key : newKey(), edits };
    this.#unanswered = { text, key: request.key };
    const attempt = async (): Promise<WEditResult> => {
      const result = await this.#source.edit?.(request, this.#context);
      this.#unanswered = undefined;
      return result ?? { ok: false, problems: [editProblem('forbidden')] };
    };
    return attempt()
      .catch((error: unknown) =>
        WResourceError.is(error) && [0, 502, 504].includes(error.status) ? attempt() : Promise.reject(error),
      )
      .catch(toRefusal);
  }
}
