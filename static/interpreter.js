// The interpreter that PyScript loads. It starts on import, from a snapshot where there is one.
import { SNAPSHOT, loader, start } from "./pyodide.js";

export { version } from "./pyodide.js";
const { runtime } = boltshear;
const fsInit = () => runtime.painted;

async function resume() {
  const [create, memory] = await Promise.all([loader(), runtime.snapshot]);
  if (memory) {
    try {
      return await start(create, { fsInit, _loadSnapshot: memory });
    } catch {
      const cache = await caches.open(runtime.cacheName);
      await cache.delete(SNAPSHOT); // it is damaged; the next one is made after this start
    }
  }
  return start(create, { fsInit });
}

export const started = resume();

export async function loadPyodide() {
  const pyodide = await started;
  // PyScript would first write out and import its Python package, which the page does not use.
  const run = pyodide.runPythonAsync;
  const value = (code, ...rest) => run(code.replace(/^import os as _os$[^]*^del _pyscript$/m, ""), ...rest);
  return Object.defineProperty(pyodide, "runPythonAsync", { value });
}
