const BRAND = Symbol.for('next-weft.class');

/** The name under which an object's own class was branded. A subclass has none. */
export function ownBrandOf(instance: object): unknown {
  return Object.getOwnPropertyDescriptor(Object.getPrototypeOf(instance), BRAND)?.value;
}

/**
 * Makes `instanceof` hold across copies of a class. Next gives pages and route handlers their own copy of each module,
 * while data kept on `globalThis` is shared between them.
 */
export function brand(type: { prototype: object }, name: string): void {
  Object.defineProperty(type.prototype, BRAND, { value: name });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: { prototype: object }, candidate: unknown): boolean {
      if (typeof candidate !== 'object' || candidate === null) return false;
      if (this === type && BRAND in candidate && candidate[BRAND] === name) return true;
      return Object.prototype.isPrototypeOf.call(this.prototype, candidate);
    },
  });
}
