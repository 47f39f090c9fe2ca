// The interpreter that PyScript loads: Pyodide, started on import with a compiled standard library.
// The build puts the runtime's folder into the paths.
import createPyodideModule from "../../runtime/pyodide.asm.js";
import { loadPyodide as load, version } from "../../runtime/pyodide.js";

const here = (path) => new URL(path, import.meta.url).href;

export const started = load({
  indexURL: here("../../runtime/"),
  stdLibURL: here("stdlib.zip"),
  lockFileURL: here("pyodide-lock.json"),
  createPyodideModule,
}).then((pyodide) => {
  // PyScript writes its Python sources to the working folder. With that folder off the path,
  // their compiled copies in stdlib.zip are imported instead.
  pyodide.runPython("import sys; sys.path.remove(''); sys.path.append('/lib/boltshear.zip')");
  return pyodide;
});

export const loadPyodide = () => started;
export { version };
