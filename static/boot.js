// Everything that must happen before Python runs: downloads, progress, early edits and failure.
(() => {
  const { body } = document;
  const script = document.currentScript;
  const form = document.getElementById("form");
  const progress = document.getElementById("progress");
  const PATIENCE = 30_000; // ms without progress
  const loading = () => body.dataset.state !== "ready";

  function fail(cause) {
    if (!loading()) return;
    body.dataset.state = "error";
    document.getElementById("failure").textContent = cause;
  }

  if (location.protocol === "file:") {
    body.dataset.state = "error";
    const advice = document.getElementById("from-file");
    advice.hidden = false;
    body.replaceChildren(advice);
    return;
  }

  // The form works at once. Edits wait here for Python, and outlive a retry in the history entry.
  const edits = Array.isArray(history.state?.edits) ? history.state.edits : [];

  function show(name, value) {
    const control = form.elements.namedItem(name);
    if (control && "value" in control) control.value = value;
    if (name === "units") form.dataset.units = value;
  }

  function remembered() {
    try {
      return (!boltshear.embedded && localStorage.getItem("boltshear:joint")) || "";
    } catch {
      return "";
    }
  }

  const joint = location.hash.includes("=") ? location.hash.slice(1) : remembered();
  if (joint) {
    for (const name of ["code", "bolt", "grade", "standard", "shear"]) show(name, "");
    for (const [name, value] of new URLSearchParams(joint)) show(name, value);
  }
  for (const edit of edits) show(...edit);

  const early = new AbortController();
  const listen = (name, handler) => form.addEventListener(name, handler, { signal: early.signal });
  listen("input", ({ target }) => target.name && edits.push([target.name, target.value]));
  listen("submit", (event) => event.preventDefault());
  listen("click", ({ target }) => {
    const changes = JSON.parse(target.closest("[data-set]")?.dataset.set ?? "{}");
    for (const edit of Object.entries(changes)) {
      edits.push(edit);
      show(...edit);
    }
  });
  document.getElementById("retry").addEventListener("click", () => {
    history.replaceState({ edits }, "");
    location.reload();
  });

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

  // The large files start together. Pyodide and PyScript are handed them when they ask.
  const sizes = JSON.parse(script.dataset.downloads);
  const total = Object.values(sizes).reduce((a, b) => a + b);
  const networkFetch = window.fetch.bind(window);
  const downloads = new Map();
  const copies = new Map(); // for the offline cache, so that nothing is downloaded twice
  let received = 0;
  let watchdog;

  function advance(bytes) {
    received += bytes;
    progress.value = 0.05 + (0.85 * received) / total;
    clearTimeout(watchdog);
    watchdog = setTimeout(fail, PATIENCE, "Nothing has arrived for 30 seconds. Check the connection.");
  }

  async function follow(response, size) {
    const chunks = [];
    const reader = response.body.getReader();
    for (let part; !(part = await reader.read()).done; ) {
      chunks.push(part.value);
      advance(part.value.length);
    }
    const blob = new Blob(chunks, { type: response.headers.get("content-type") ?? "" });
    if (blob.size !== size) throw new Error("it arrived incomplete");
    return blob;
  }

  async function download(url, size) {
    let response = await networkFetch(url);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    const type = "application/wasm";
    if (url.endsWith(".wasm") && response.headers.get("content-type") !== type) {
      response = new Response(response.body, { headers: { "content-type": type } });
    }
    if (navigator.serviceWorker?.controller) advance(size);
    else copies.set(url, follow(response.clone(), size).catch(blame(url)));
    return response;
  }

  const blame = (url) => (error) => fail(`${url.split("/").pop()} did not load: ${error.message}.`);

  advance(0);
  for (const [path, size] of Object.entries(sizes)) {
    const url = new URL(path, location.href).href;
    downloads.set(url, download(url, size));
    downloads.get(url).catch(blame(url));
  }
  window.fetch = (resource, ...rest) => {
    const url = new URL(resource.url ?? resource, location.href).href;
    const started = downloads.get(url);
    downloads.delete(url);
    return started ?? networkFetch(resource, ...rest);
  };

  const crashed = (error) => body.dataset.state === "loading" && fail(`${error?.message ?? error}`);
  addEventListener("unhandledrejection", ({ reason }) => crashed(reason), { signal: early.signal });
  addEventListener("py:done", () => crashed("Python stopped before the first result."), true);
  if (!window.WebAssembly) fail("This browser has WebAssembly switched off, and Python needs it.");
  else {
    import("./interpreter.js").then(({ started }) => started).catch(crashed);
    import("../../runtime/core.js").catch(crashed);
  }

  Object.assign(boltshear, {
    takeEdits() {
      early.abort();
      return JSON.stringify(edits);
    },
    ready() {
      clearTimeout(watchdog);
      window.fetch = networkFetch;
      body.dataset.state = "ready";
      if (!boltshear.embedded) {
        import("./offline.js").then(({ goOffline }) => goOffline(copies, script.dataset.release));
      }
    },
  });
})();
