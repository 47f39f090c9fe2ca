// The service worker. One cache holds one whole release; the build fills in RELEASE and FILES.
const RELEASE = "{release}";
const FILES = {}; // path: its SHA-256 where the path holds a hash, else null
const SCOPE = registration.scope;
const PREFIX = `boltshear ${SCOPE} `;
const CACHE = PREFIX + RELEASE;

async function fetchWhole(path, integrity) {
  const url = SCOPE + path;
  if (integrity) {
    // A hashed path never changes, so any copy at hand will do.
    const attempt = (cache) => fetch(url, { integrity, cache });
    return (await caches.match(url)) ?? attempt("force-cache").catch(() => attempt("reload"));
  }
  // Hosts may rewrite a page, so it is known by the release that it names, not by a hash.
  for (const cache of ["force-cache", "reload"]) {
    const response = await fetch(path === "index.html" ? firstPage : url, { cache });
    const body = await response.blob();
    const text = await body.text();
    const whole = !path.endsWith(".html") || text.includes("</html>");
    if (response.ok && whole && text.includes(RELEASE)) return new Response(body);
  }
  throw new Error(`${path} is not of release ${RELEASE}`);
}

let firstPage = `${SCOPE}index.html`;

async function install() {
  // The page is in the browser's cache under the address that the visitor used.
  const pages = await clients.matchAll({ includeUncontrolled: true });
  if (pages.some(({ url }) => url.split("#")[0] === SCOPE)) firstPage = SCOPE;
  const cache = await caches.open(CACHE);
  const store = async ([path, integrity]) => cache.put(SCOPE + path, await fetchWhole(path, integrity));
  const outcomes = await Promise.allSettled(Object.entries(FILES).map(store));
  const failure = outcomes.find(({ status }) => status === "rejected");
  if (failure) throw failure.reason; // the release that is in place stays
}

async function activate() {
  for (const name of await caches.keys()) {
    if (name.startsWith(PREFIX) && name !== CACHE) await caches.delete(name);
  }
  await clients.claim();
}

async function answer(request, path) {
  const kept = await caches.match(SCOPE + path, { cacheName: CACHE });
  return kept ?? fetch(request);
}

addEventListener("install", (event) => event.waitUntil(install()));
addEventListener("activate", (event) => event.waitUntil(activate()));
addEventListener("message", ({ data, source }) => {
  if (data === "take over") skipWaiting();
  if (data === "which release") source.postMessage(RELEASE);
});
addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(SCOPE)) return;
  const name = request.url.slice(SCOPE.length).split("#")[0];
  const page = name.split("?")[0] || "index.html";
  const path = [name, page, `${page}.html`].find((path) => Object.hasOwn(FILES, path));
  if (path) event.respondWith(answer(request, path));
});
