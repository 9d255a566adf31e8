import { useEffect, useReducer } from 'react';
import { WString } from '../../lib/core/string.js';
import type { View } from './view-context.js';

/** Code that is fetched on first need. */
export interface CodeOnDemand<Module> {
  /** The module, once it is there. */
  readonly module: Module | undefined;
  /** Fetches it. After a failure, the next call tries again. */
  load: () => Promise<Module>;
}

/** Wraps an `import()`. Nothing is fetched ahead, since most visitors of a table never edit, filter or drag. */
export function codeOnDemand<Module>(fetchModule: () => Promise<Module>): CodeOnDemand<Module> {
  let module: Module | undefined;
  return {
    get module() {
      return module;
    },
    load: async () => (module ??= await fetchModule()),
  };
}

/** Fetches code for something that the user has begun, and says so in the view if it does not come. */
export function loadOrTell<Module>(code: CodeOnDemand<Module>, { engine }: View): Promise<Module | undefined> {
  return code.load().catch(() => void engine.tell({ text: WString.tr('Weft.ItemView.NotLoaded') }));
}

/** The module, which is fetched once it is needed. It stays undefined if that fails. */
export function useCodeOnDemand<Module>(code: CodeOnDemand<Module>, isNeeded = true): Module | undefined {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const { module } = code;
  useEffect(() => {
    if (isNeeded && !module) code.load().then(redraw, () => undefined);
  }, [code, module, isNeeded]);
  return module;
}
