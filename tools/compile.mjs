// Runs compile_bundles.py inside Pyodide, so that the bytecode matches the browser's Python.
import { readFileSync } from "node:fs";
import { loadPyodide } from "pyodide";

const pyodide = await loadPyodide({ env: { PYTHONNODEBUGRANGES: "1" } }); // no columns in tracebacks
pyodide.mountNodeFS("/stage", process.argv[2]);
pyodide.runPython(readFileSync(new URL("compile_bundles.py", import.meta.url), "utf8"));
