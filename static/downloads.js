// The files that Python starts from. They are fetched together and unpacked as they arrive, and
// Pyodide and PyScript are handed them when they ask. `sizes` maps each path to its bytes.
boltshear.download = (runtime, sizes) => {
  const PACKED = /\.bin$/; // xz, under an ending that every host serves and none alters
  const { cacheName, blame } = runtime;
  const total = Object.values(sizes).reduce((a, b) => a + b);
  const networkFetch = window.fetch.bind(window);
  const { instantiateStreaming } = WebAssembly;
  const started = new Map();
  let received = 0;
  let queue = runtime.painted;

  runtime.copies = new Map(); // for the offline cache: nothing is downloaded or unpacked twice
  runtime.packed = [];
  const advance = (bytes) => runtime.advance((received += bytes) / total);

  async function copy(response, onBytes = () => {}) {
    const chunks = [];
    const reader = response.body.getReader();
    for (let part; !(part = await reader.read()).done; ) {
      chunks.push(part.value);
      onBytes(part.value.length);
    }
    const headers = new Headers(response.headers);
    headers.delete("vary");
    return new Response(new Blob(chunks), { headers });
  }

  async function kept(url) {
    try {
      return await caches.match(url, { cacheName });
    } catch {
      return null; // storage is denied
    }
  }

  async function fromHost(url) {
    const isPage = ({ headers }) => headers.get("content-type")?.startsWith("text/html");
    let response = await networkFetch(url);
    // The browser may have kept a bad answer, which the host has since mended.
    if (!response.ok || isPage(response)) response = await networkFetch(url, { cache: "reload" });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    runtime.copies.set(url, copy(response.clone(), advance).catch(blame(url)));
    return response;
  }

  /** The decoder takes one file at a time, so they go in their order, with the largest last. */
  async function unpacked(url, plain, size) {
    const before = queue;
    let next;
    queue = new Promise((resolve) => (next = resolve));
    const ready = await kept(plain);
    if (ready) {
      next(before);
      advance(size);
      return ready;
    }
    const decoder = import("../../runtime/xz.js");
    const [{ body }, { XzReadableStream }] = await Promise.all([fromHost(url), decoder, before]);
    const type = plain.endsWith(".wasm") ? "application/wasm" : "application/octet-stream";
    const response = new Response(new XzReadableStream(body), { headers: { "content-type": type } });
    next();
    const damaged = () => blame(url)(new Error("it is damaged"));
    runtime.copies.set(plain, copy(response.clone()).catch(damaged));
    return response;
  }

  for (const [path, size] of Object.entries(sizes)) {
    const url = new URL(path, location.href).href;
    const plain = url.replace(PACKED, "");
    if (plain !== url) runtime.packed.push(plain);
    const response = plain === url ? fromHost(url) : unpacked(url, plain, size);
    started.set(plain, response);
    response.catch(blame(url));
    if (plain.endsWith(".json")) response.then((r) => r.clone().json()).catch(blame(url));
    if (plain.endsWith(".wasm")) {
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
    const response = started.get(url);
    if (!response) return networkFetch(resource, ...rest);
    return url.endsWith(".wasm") ? response : response.then((whole) => whole.clone());
  };

  return () => {
    started.clear();
    window.fetch = networkFetch;
    WebAssembly.instantiateStreaming = instantiateStreaming;
  };
};
