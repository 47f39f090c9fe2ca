// Pyodide with this site's compiled standard library. The build puts the runtime's folder into the paths.
import { loadPyodide } from "../../runtime/pyodide.js";

export { version } from "../../runtime/pyodide.js";
export const here = (path) => new URL(path, import.meta.url).href;
export const SNAPSHOT = here("snapshot"); // a key in the offline cache, not a file of the site

export async function start(options) {
  // Pyodide's loader comes packed, so it cannot be imported. The build makes it a function's body.
  const url = here("../../runtime/pyodide.asm.js");
  const createPyodideModule = new Function("moduleUrl", await (await fetch(url)).text())(url);
  const pyodide = await loadPyodide({
    indexURL: here("../../runtime/"),
    stdLibURL: here("stdlib.zip"),
    lockFileURL: here("pyodide-lock.json"),
    createPyodideModule,
    ...options,
  });
  // With the working folder off the path, PyScript's package comes compiled from stdlib.zip.
  pyodide.runPython(`
    import sys
    sys.path[:] = dict.fromkeys([*filter(None, sys.path), "/lib/boltshear.zip"])
  `);
  return pyodide;
}
