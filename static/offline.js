// The page's side of working offline. It starts after the first result.
const SNAPSHOT = new URL("snapshot", import.meta.url).href;
const NOT_SAVED = "Not saved for offline use";
const FULL = "The browser's storage is full.";
const MINUTE = 60_000;
const element = (id) => document.getElementById(id);

function say(text, reload = false) {
  element("offline").textContent = text;
  element("update").hidden = !reload;
  if (reload) element("outdated").hidden = true;
}

async function keepCopies({ copies, cacheName }) {
  const cache = await caches.open(cacheName);
  for (const [url, copy] of copies) {
    const response = await copy;
    if (response && !(await cache.match(url))) await cache.put(url, response);
  }
  copies.clear();
}

async function keepSnapshot({ cacheName, packed }) {
  if (await caches.match(SNAPSHOT, { cacheName })) return;
  for (const url of packed) if (!(await caches.match(url, { cacheName }))) return;
  const worker = new Worker(new URL("snapshot.js", import.meta.url), { type: "module" });
  worker.postMessage(cacheName);
  await new Promise((done) => (worker.onmessage = worker.onerror = done));
  worker.terminate();
}

/** A release that cannot be saved may hold a corrected formula, so the visitor must hear of it. */
function watchUpdates(registration, release) {
  const channel = new BroadcastChannel(`boltshear ${registration.scope} `);
  let why = NOT_SAVED;
  channel.onmessage = ({ data }) => {
    const files = Array.isArray(data) ? `These did not arrive as they were built: ${data.join(", ")}.` : "";
    element("outdated-files").textContent = data.full ? `${FULL} Free some space, and reload.` : files;
    if (data.full && !registration.active) say((why = `${NOT_SAVED}. ${FULL}`));
  };
  const failed = () => (registration.active ? registration.active.postMessage({ release }) : say(why));
  const follow = (worker) => {
    let installed = false;
    const step = () => {
      installed ||= !["installing", "redundant"].includes(worker.state);
      if (worker.state === "installed") worker.postMessage("take over");
      if (worker.state === "redundant" && !installed) failed();
    };
    worker?.addEventListener("statechange", step);
    if (worker) step();
  };
  follow(registration.installing ?? registration.waiting);
  registration.addEventListener("updatefound", () => follow(registration.installing));
  element("go-online").onclick = async () => {
    await registration.unregister();
    element("reload").click();
  };
  // Browsers look for a release only on a navigation, and an installed app may stay open for weeks.
  let looked = Date.now();
  const look = () => {
    if (Date.now() - looked < 5 * MINUTE || !navigator.onLine) return;
    looked = Date.now();
    registration.update().catch(failed);
  };
  addEventListener("online", look);
  document.addEventListener("visibilitychange", look);
  setInterval(look, 60 * MINUTE);
  return registration.update().catch(failed);
}

export async function goOffline(runtime) {
  try {
    const { serviceWorker } = navigator;
    // While this tab is open, its lock keeps a newer release from deleting its files.
    navigator.locks?.request(runtime.cacheName, { mode: "shared" }, () => new Promise(() => {})).catch(() => {});
    await keepCopies(runtime);
    const registration = await serviceWorker.register("sw.js", { updateViaCache: "none" });
    let snapshot;
    serviceWorker.onmessage = async ({ data }) => {
      if (data.outdated) return (element("outdated").hidden = !element("update").hidden);
      if (data.failed) return say(data.full ? `${NOT_SAVED}. ${FULL}` : NOT_SAVED);
      if (data === runtime.release) await (snapshot ??= keepSnapshot(runtime));
      say("Ready offline", data !== runtime.release);
    };
    // After a forced reload, the worker is in place but does not control this page.
    const ask = () => registration.active?.postMessage("which release");
    serviceWorker.addEventListener("controllerchange", ask);
    addEventListener("online", ask);
    document.addEventListener("visibilitychange", ask);
    ask();
    await watchUpdates(registration, runtime.release);
  } catch (error) {
    // Storage is full or denied, or the address is not secure.
    const full = error.name === "QuotaExceededError";
    if (full && !navigator.serviceWorker.controller) await caches.delete(runtime.cacheName);
    say(full ? `Online only. ${FULL}` : "Online only");
  }
}
