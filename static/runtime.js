// Starts PyScript and Pyodide, or says why they did not start. It runs from the head, ahead of the
// form being parsed.
(() => {
  if (location.protocol === "file:") return;
  const { dataset, src } = document.currentScript;
  const PATIENCE = 30_000; // ms without progress
  const element = (id) => document.getElementById(id);
  const blamed = new Set();
  let cause = null;
  let watchdog;

  function showFailure() {
    if (!cause || !element("failure") || document.body.dataset.state === "ready") return;
    document.body.dataset.state = "error";
    element("failure").textContent = cause;
  }

  function fail(text) {
    cause ??= text;
    showFailure();
  }

  const runtime = (boltshear.runtime = {
    release: dataset.release,
    folder: new URL("./", src).href,
    cacheName: `boltshear ${new URL("./", location.href)} ${dataset.release}`,
    // Python blocks the page as it starts, so the form and the example go first.
    painted: new Promise((resolve) => {
      addEventListener("DOMContentLoaded", () => {
        requestAnimationFrame(() => setTimeout(resolve));
        setTimeout(resolve, 100); // a hidden tab has no frames
      });
    }),
    blame: (url) => (error) => {
      blamed.add(url);
      fail(`${url.split("/").pop()} did not load: ${error.message}.`);
    },
    advance(share) {
      if (element("progress")) element("progress").value = 0.05 + 0.85 * share;
      clearTimeout(watchdog);
      watchdog = setTimeout(fail, PATIENCE, "Nothing has arrived for 30 seconds. Check the connection.");
    },
  });
  runtime.advance(0);

  const lost = (url) => runtime.blame(url)(new Error("no good answer"));
  addEventListener("error", ({ target }) => target.rel === "modulepreload" && lost(target.href), true);
  addEventListener("DOMContentLoaded", () => {
    if (!boltshear.ready) lost(`${runtime.folder}boot.js`);
    showFailure();
  });
  addEventListener("click", async ({ target }) => {
    if (target.id !== "retry") return;
    // The browser may have kept the host's bad answer.
    const signal = AbortSignal.timeout(3000);
    const renew = async (url) => (await fetch(url, { cache: "reload", signal })).blob();
    await Promise.allSettled([...blamed].map(renew));
    location.reload();
  });
  if (!window.WebAssembly?.instantiateStreaming) {
    return fail("This browser has WebAssembly switched off, and Python needs it.");
  }
  if (!boltshear.download) return lost(`${runtime.folder}downloads.js`);

  async function kept(name) {
    const found = await caches.match(runtime.folder + name, { cacheName: runtime.cacheName });
    return found?.arrayBuffer();
  }
  async function keptSnapshot() {
    // Python may need its later modules at once. In WebKit, a request that it can wait for passes
    // the service worker by, and so fails offline.
    const [snapshot, later] = await Promise.all([kept("snapshot"), kept("later.bin")]);
    runtime.later = later;
    return snapshot;
  }
  runtime.snapshot = keptSnapshot().catch(() => null); // storage may be denied
  const stopDownloads = boltshear.download(runtime, JSON.parse(dataset.downloads));
  runtime.done = () => {
    clearTimeout(watchdog);
    runtime.snapshot = null;
    stopDownloads();
  };

  // PyScript opens IndexedDB for a package cache that this page never uses, and never starts where
  // storage is denied. It gets an empty stand-in.
  const answered = (result) => {
    const request = {};
    queueMicrotask(() => request.onsuccess({ target: { result } }));
    return request;
  };
  const store = { getAllKeys: () => answered([]) };
  const database = { transaction: () => ({ objectStore: () => store }), close() {} };
  Object.defineProperty(window, "indexedDB", { value: { open: () => answered(database) } });

  const crashed = (error) => fail(`${error?.message ?? error}`);
  addEventListener("unhandledrejection", ({ reason }) => crashed(reason));
  addEventListener("py:done", () => fail("Python stopped before the first result."), true);
  addEventListener("DOMContentLoaded", () => import("../../runtime/core.js").catch(crashed));
  import("./interpreter.js").then(({ started }) => started).catch(crashed);
})();
