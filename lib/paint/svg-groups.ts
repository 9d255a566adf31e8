/** Collects elements, and writes attributes that neighbours share once, on a group around them. */
export class SvgGroups {
  #markup = '';
  #open: readonly string[] = [];
  #shared = '';
  #tag = '';
  #rest = '';
  #run = '';

  /** Puts what follows inside groups with these attributes, outermost first. Groups that are already open stay open. */
  enter(groups: readonly string[]): void {
    const open = this.#open;
    if (groups === open) return;
    let kept = 0;
    while (kept < open.length && open[kept] === groups[kept]) kept++;
    this.#open = groups;
    if (kept === open.length && kept === groups.length) return;
    this.#markup += this.#pending() + '</g>'.repeat(open.length - kept);
    this.#tag = this.#run = '';
    for (const attributes of groups.slice(kept)) this.#markup += `<g${attributes}>`;
  }

  /** Adds an element. `shared` are attributes that it could inherit, and `rest` is all that follows them. */
  add(tag: string, shared: string, rest: string): void {
    if (this.#tag && shared === this.#shared) {
      this.#run += `<${tag}${rest}`;
      return;
    }
    this.#markup += this.#pending();
    this.#shared = shared;
    this.#tag = tag;
    this.#rest = rest;
    this.#run = '';
  }

  /** Everything so far, with each group closed. */
  markup(): string {
    return this.#markup + this.#pending() + '</g>'.repeat(this.#open.length);
  }

  #pending(): string {
    if (!this.#tag) return '';
    if (!this.#run || !this.#shared) return `<${this.#tag}${this.#shared}${this.#rest}${this.#run}`;
    return `<g${this.#shared}><${this.#tag}${this.#rest}${this.#run}</g>`;
  }
}
