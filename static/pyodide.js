// Pyodide with this site's compiled standard library. The build puts the runtime's folder into the paths.
import { loadPyodide } from "../../runtime/pyodide.js";

export { version } from "../../runtime/pyodide.js";
export const here = (path) => new URL(path, import.meta.url).href;
export const SNAPSHOT = here("snapshot"); // a key in the offline cache, not a file of the site
export const ARCHIVE = "/lib/boltshear.zip";

/** Pyodide's loader comes packed, so it cannot be imported. The build makes it a function's body. */
export async function loader() {
  const url = here("../../runtime/pyodide.asm.js");
  return new Function("moduleUrl", await (await fetch(url)).text())(url);
}

export async function start(createPyodideModule, options) {
  const pyodide = await loadPyodide({
    indexURL: here("../../runtime/"),
    stdLibURL: here("stdlib.zip"),
    lockFileURL: here("pyodide-lock.json"),
    createPyodideModule,
    ...options,
  });
  if (!options._loadSnapshot) pyodide.pyimport("sys").path.append(ARCHIVE);
  return pyodide;
}
