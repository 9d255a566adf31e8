/** A string that was added up keeps all its pieces alive. Joining this many at a time lets them go while still young. */
const PIECES_PER_JOIN = 256;

/** Collects elements, and writes attributes that neighbours share once, on a group around them. */
export class SvgGroups {
  #markup = '';
  #pieces: string[] = [];
  #open: readonly string[] = [];
  /** The attributes of the latest elements. */
  #shared = '';
  /** The first element with those attributes waits here, until it is known whether a second follows. */
  #waiting: { tag: string; rest: string } | undefined;

  /** Puts what follows inside groups with these attributes, outermost first. Groups that are already open stay open. */
  enter(groups: readonly string[]): void {
    const open = this.#open;
    if (groups === open) return;
    let kept = 0;
    while (kept < open.length && open[kept] === groups[kept]) kept++;
    this.#open = groups;
    if (kept === open.length && kept === groups.length) return;
    this.#write(this.#endOfRun() + '</g>'.repeat(open.length - kept));
    this.#shared = '';
    this.#waiting = undefined;
    for (const attributes of groups.slice(kept)) this.#write(`<g${attributes}>`);
  }

  /** Adds an element. `shared` are attributes that it could inherit, and `rest` is all that follows them. */
  add(tag: string, shared: string, rest: string): void {
    if (shared !== this.#shared) {
      this.#write(this.#endOfRun());
      this.#shared = shared;
      this.#waiting = shared ? { tag, rest } : undefined;
      if (shared) return;
    } else if (this.#waiting) {
      this.#write(`<g${shared}><${this.#waiting.tag}${this.#waiting.rest}`);
      this.#waiting = undefined;
    }
    this.#write(`<${tag}${rest}`);
  }

  /** Everything so far, with each group closed. */
  markup(): string {
    return this.#markup + this.#pieces.join('') + this.#endOfRun() + '</g>'.repeat(this.#open.length);
  }

  #endOfRun(): string {
    if (this.#waiting) return `<${this.#waiting.tag}${this.#shared}${this.#waiting.rest}`;
    return this.#shared && '</g>';
  }

  #write(text: string): void {
    if (this.#pieces.push(text) < PIECES_PER_JOIN) return;
    this.#markup += this.#pieces.join('');
    this.#pieces = [];
  }
}
