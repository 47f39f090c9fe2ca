// The service worker. The build fills in RELEASE and FILES, and one cache holds that whole release.
const RELEASE = "{release}";
const FILES = {}; // path: its SHA-256 where the path holds a hash, else null
const SCOPE = registration.scope;
const PREFIX = `boltshear ${SCOPE} `;
const CACHE = PREFIX + RELEASE;

async function isWhole(path, body) {
  if (FILES[path]) {
    const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", body));
    return FILES[path] === `sha256-${btoa(String.fromCharCode(...digest))}`;
  }
  // Hosts may rewrite a page, so it is known by the release that it names, not by a hash.
  const text = new TextDecoder().decode(body);
  return text.includes(RELEASE) && (!path.endsWith(".html") || text.includes("</html>"));
}

async function fetchWhole(path, url) {
  const sources = [
    () => caches.match(url), // any copy at hand will do, once it is verified
    () => fetch(url, { cache: "force-cache" }),
    () => fetch(url, { cache: "reload" }),
  ];
  for (const source of sources) {
    const response = await source().catch(() => null);
    const body = response?.ok && (await response.arrayBuffer().catch(() => null));
    if (body && (await isWhole(path, body))) {
      // The host's headers stay, less those that describe the transfer.
      const headers = new Headers(response.headers);
      for (const name of ["content-encoding", "content-length", "vary"]) headers.delete(name);
      return new Response(body, { headers });
    }
  }
  throw new Error(path.split("/").pop());
}

/** Save these files, and give the names of any that did not come whole. */
async function save(paths) {
  // The page is in the browser's cache under the address that the visitor used.
  const pages = await clients.matchAll({ includeUncontrolled: true });
  const bare = pages.some(({ url }) => url.split("#")[0] === SCOPE);
  const cache = await caches.open(CACHE);
  const store = async (path) => {
    const named = () => fetchWhole(path, SCOPE + path);
    const whole = bare && path === "index.html" ? fetchWhole(path, SCOPE).catch(named) : named();
    await cache.put(SCOPE + path, await whole);
  };
  const outcomes = await Promise.allSettled(paths.map(store));
  const full = outcomes.find(({ reason }) => reason?.name === "QuotaExceededError");
  if (full) throw full.reason;
  return outcomes.flatMap(({ reason }) => reason?.message ?? []);
}

async function install() {
  const failed = await save(Object.keys(FILES)).catch(async (error) => {
    await caches.delete(CACHE); // half a release only takes room
    new BroadcastChannel(PREFIX).postMessage({ full: error.name === "QuotaExceededError" });
    throw error;
  });
  if (!failed.length) return;
  new BroadcastChannel(PREFIX).postMessage(failed);
  throw new Error(`Release ${RELEASE} is not whole: ${failed}`); // the one in place stays
}

/** Any app on this origin may clear its caches, so see what is there before saying "saved". */
async function refill() {
  const kept = new Set((await (await caches.open(CACHE)).keys()).map(({ url }) => url));
  const failed = await save(Object.keys(FILES).filter((path) => !kept.has(SCOPE + path)));
  return failed.length ? { failed } : RELEASE;
}

/** Whether the host can be reached, and has another release than a page's. */
async function isOutdated(release) {
  const response = await fetch(location.href, { cache: "no-store" }).catch(() => null);
  return Boolean(response?.ok) && !(await response.text()).includes(release);
}

/** Delete each older release that no tab runs. A tab holds a lock with its cache's name. */
async function prune() {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  if (!older.length) return;
  const { held = [] } = (await navigator.locks?.query()) ?? {};
  const tabs = (await clients.matchAll({ includeUncontrolled: true })).filter(({ url }) => url.startsWith(SCOPE));
  const kept = new Set(held.map(({ name }) => name));
  // A tab with no lock may run any of them; most likely the last.
  if (tabs.some(({ id }) => !held.some(({ clientId }) => clientId === id))) kept.add(older.at(-1));
  await Promise.all(older.filter((name) => !kept.has(name)).map((name) => caches.delete(name)));
}

async function activate() {
  await prune();
  await clients.claim();
}

async function answer(request, path) {
  const kept = await caches.match(SCOPE + path, { cacheName: CACHE });
  if (kept) return kept;
  const response = await fetch(request);
  // Plain object storage has no page at a folder's own address.
  const refused = path === "index.html" && response.status >= 400;
  return refused ? fetch(SCOPE + path) : response;
}

addEventListener("install", (event) => event.waitUntil(install()));
addEventListener("activate", (event) => event.waitUntil(activate()));
addEventListener("message", (event) => {
  const reply = (message) => event.source.postMessage(message);
  if (event.data === "take over") skipWaiting();
  if (event.data.release) {
    event.waitUntil(isOutdated(event.data.release).then((outdated) => outdated && reply({ outdated })));
  }
  if (event.data === "which release") {
    const failed = (error) => reply({ failed: [], full: error.name === "QuotaExceededError" });
    event.waitUntil(prune().then(refill).then(reply, failed));
  }
});
addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(SCOPE)) return;
  const page = request.url.slice(SCOPE.length).split(/[?#]/)[0] || "index.html";
  const path = [page, `${page}.html`].find((name) => Object.hasOwn(FILES, name));
  if (path) event.respondWith(answer(request, path));
  else if (/^(static|runtime)\//.test(page)) {
    // A tab that runs an older release may still need its files, which the host no longer has.
    event.respondWith(caches.match(SCOPE + page).then((kept) => kept ?? fetch(request)));
  }
});
