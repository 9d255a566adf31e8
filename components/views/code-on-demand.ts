import { useEffect, useState } from 'react';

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

/** The module, which is fetched when the calling component mounts. It stays undefined if that fails. */
export function useCodeOnDemand<Module>(code: CodeOnDemand<Module>): Module | undefined {
  const [module, setModule] = useState(() => code.module);
  useEffect(() => {
    code.load().then(
      (loaded) => setModule(() => loaded),
      () => undefined,
    );
  }, [code]);
  return module;
}
