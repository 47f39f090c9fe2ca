// The interpreter that PyScript loads. It starts on import, from a snapshot where there is one.
import { SNAPSHOT, start } from "./pyodide.js";

export { version } from "./pyodide.js";
const { runtime } = boltshear;
const fsInit = () => runtime.painted;

async function resume() {
  const memory = await runtime.snapshot;
  if (memory) {
    try {
      return await start({ fsInit, _loadSnapshot: memory });
    } catch {
      const cache = await caches.open(runtime.cacheName);
      await cache.delete(SNAPSHOT); // it is damaged; the next one is made after this start
    }
  }
  return start({ fsInit });
}

export const started = resume();

export async function loadPyodide() {
  const pyodide = await started;
  // PyScript first writes out its own sources, which stdlib.zip already holds compiled.
  const run = pyodide.runPythonAsync;
  const value = (code, ...rest) => run(code.replace(/^_path\.write_text\(.*$/gm, ""), ...rest);
  return Object.defineProperty(pyodide, "runPythonAsync", { value });
}
