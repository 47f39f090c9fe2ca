// Fetches and starts PyScript and Pyodide. It runs from the head, ahead of the form being parsed.
(() => {
  if (location.protocol === "file:") return;
  const { dataset, src } = document.currentScript;
  const sizes = JSON.parse(dataset.downloads);
  const total = Object.values(sizes).reduce((a, b) => a + b);
  const networkFetch = window.fetch.bind(window);
  const { instantiateStreaming } = window.WebAssembly ?? {};
  const downloads = new Map();
  let received = 0;
  let fail;

  const runtime = (boltshear.runtime = {
    release: dataset.release,
    cacheName: `boltshear ${new URL("./", location.href)} ${dataset.release}`,
    copies: new Map(), // of the large files, for the offline cache: nothing is downloaded twice
    failure: new Promise((resolve) => (fail = resolve)),
    onprogress: () => {},
    done() {
      runtime.snapshot = null;
      window.fetch = networkFetch;
      WebAssembly.instantiateStreaming = instantiateStreaming;
    },
  });
  if (!instantiateStreaming) return fail("This browser has WebAssembly switched off, and Python needs it.");

  const blame = (url) => (error) => fail(`${url.split("/").pop()} did not load: ${error.message}.`);
  const advance = (bytes) => runtime.onprogress((received += bytes) / total);

  async function follow(response) {
    const chunks = [];
    const reader = response.body.getReader();
    for (let part; !(part = await reader.read()).done; ) {
      chunks.push(part.value);
      advance(part.value.length);
    }
    return new Blob(chunks, { type: response.headers.get("content-type") ?? "" });
  }

  function isCached() {
    try {
      return Boolean(navigator.serviceWorker?.controller);
    } catch {
      return false; // storage is denied
    }
  }

  async function download(url, size) {
    let response = await networkFetch(url);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    const type = "application/wasm"; // which some hosts do not know
    if (url.endsWith(".wasm") && response.headers.get("content-type") !== type) {
      response = new Response(response.body, { headers: { "content-type": type } });
    }
    if (isCached()) advance(size);
    else runtime.copies.set(url, follow(response.clone()).catch(blame(url)));
    return response;
  }

  async function keptSnapshot() {
    const kept = await caches.match(new URL("snapshot", src), { cacheName: runtime.cacheName });
    return kept?.arrayBuffer();
  }
  runtime.snapshot = keptSnapshot().catch(() => null); // storage may be denied

  // The large files start together, and the WebAssembly compiles as it arrives.
  // Pyodide and PyScript are handed them when they ask.
  for (const [path, size] of Object.entries(sizes)) {
    const url = new URL(path, location.href).href;
    const response = download(url, size);
    downloads.set(url, response);
    response.catch(blame(url));
    if (url.endsWith(".wasm")) {
      const compiled = WebAssembly.compileStreaming(response);
      compiled.catch(blame(url));
      WebAssembly.instantiateStreaming = async (_, imports) => {
        const instance = WebAssembly.instantiate(await compiled, imports);
        instance.catch(blame(url));
        return { module: await compiled, instance: await instance };
      };
    }
  }
  window.fetch = (resource, ...rest) => {
    const url = new URL(resource.url ?? resource, location.href).href;
    const started = downloads.get(url);
    downloads.delete(url);
    return started ?? networkFetch(resource, ...rest);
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
  const lost = ({ target }) => target.rel === "modulepreload" && blame(target.href)(new Error("no good answer"));
  addEventListener("error", lost, true);
  addEventListener("py:done", () => fail("Python stopped before the first result."), true);
  // Python blocks the page as it starts, so the form goes first.
  runtime.painted = new Promise((resolve) => {
    addEventListener("DOMContentLoaded", () => {
      requestAnimationFrame(() => setTimeout(resolve));
      setTimeout(resolve, 100); // a hidden tab has no frames
      import("../../runtime/core.js").catch(crashed);
    });
  });
  import("./interpreter.js").then(({ started }) => started).catch(crashed);
})();
