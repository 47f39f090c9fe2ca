// A worker that starts Python once, imports the engine, and keeps the interpreter's memory in the
// offline cache. Later visits resume from it. Snapshots are a private feature of Pyodide.
import { ARCHIVE, SNAPSHOT, here, loader, start } from "./pyodide.js";

onmessage = async ({ data: cacheName }) => {
  self.fetch = (url) => caches.match(url, { cacheName }); // which holds the files unpacked
  try {
    const pyodide = await start(await loader(), { _makeSnapshot: true });
    const bundle = await (await fetch(here("boltshear.zip"))).arrayBuffer();
    pyodide.FS.writeFile(ARCHIVE, new Uint8Array(bundle));
    self.document = {}; // a snapshot keeps a global by its name, and so resumes with the page's
    pyodide.runPython("import boltshear.web.main, boltshear.web.warm_up, gc; gc.collect(); gc.freeze()");
    const memory = new Response(pyodide.makeMemorySnapshot());
    if (await caches.has(cacheName)) await (await caches.open(cacheName)).put(SNAPSHOT, memory);
  } catch (error) {
    console.warn("No snapshot was kept, so the next start is slower.", error);
  } finally {
    postMessage("done");
  }
};
