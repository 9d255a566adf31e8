import type { HeaderDataRole } from './roles.js';

/** The header data along one side of a model. Only sections that have some take memory. */
export class HeaderStore {
  #sections = new Map<number, Map<HeaderDataRole, unknown>>();

  get(section: number, role: HeaderDataRole): unknown {
    return this.#sections.get(section)?.get(role === 'edit' ? 'display' : role);
  }

  set(section: number, role: HeaderDataRole, value: unknown): void {
    const roles = this.#sections.get(section) ?? new Map<HeaderDataRole, unknown>();
    this.#sections.set(section, roles.set(role === 'edit' ? 'display' : role, value));
  }

  insert(first: number, last: number): void {
    this.#move((section) => (section < first ? section : section + last - first + 1));
  }

  remove(first: number, last: number): void {
    this.#move((section) => (section < first ? section : section > last ? section - (last - first + 1) : -1));
  }

  /** `order` has the old section of each new one. */
  reorder(order: ArrayLike<number>): void {
    if (this.#sections.size === 0) return;
    const moved = new Map(Array.from(order, (from, to) => [from, to]));
    this.#move((section) => moved.get(section) ?? -1);
  }

  clear(): void {
    this.#sections.clear();
  }

  #move(destination: (section: number) => number): void {
    if (this.#sections.size === 0) return;
    this.#sections = new Map([...this.#sections].map(([section, roles]) => [destination(section), roles]));
    this.#sections.delete(-1);
  }
}
