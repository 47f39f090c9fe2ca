// The page's side of working offline. It starts after the first result.
import { SNAPSHOT, here } from "./pyodide.js";

function say(text, reload = false) {
  document.getElementById("offline").textContent = text;
  document.getElementById("update").hidden = !reload;
}

async function keepSnapshot(cacheName) {
  if (await caches.match(SNAPSHOT, { cacheName })) return;
  const worker = new Worker(here("snapshot.js"), { type: "module" });
  worker.postMessage(cacheName);
  await new Promise((done) => (worker.onmessage = worker.onerror = done));
  worker.terminate();
}

export async function goOffline({ copies, release, cacheName }) {
  try {
    const { serviceWorker } = navigator;
    if (!serviceWorker.controller) {
      const cache = await caches.open(cacheName);
      for (const [url, copy] of copies) {
        const blob = await copy;
        if (blob) await cache.put(url, new Response(blob));
      }
    }
    copies.clear();

    // A new release takes over only now, when this page has all the files that it starts with.
    const registration = await serviceWorker.register("sw.js", { updateViaCache: "none" });
    const follow = (worker) => {
      const step = () => {
        if (worker.state === "installed") worker.postMessage("take over");
        if (worker.state === "redundant" && !registration.active) say("Not saved for offline use");
      };
      worker?.addEventListener("statechange", step);
      if (worker) step();
    };
    follow(registration.installing ?? registration.waiting);
    registration.addEventListener("updatefound", () => follow(registration.installing));

    serviceWorker.onmessage = async ({ data }) => {
      if (data === release) await keepSnapshot(cacheName);
      say("Ready offline", data !== release);
    };
    const ask = () => serviceWorker.controller?.postMessage("which release");
    serviceWorker.addEventListener("controllerchange", ask);
    ask();
    // After a forced reload, the worker is in place but does not control this page.
    if (!serviceWorker.controller && registration.active?.state === "activated") say("Ready offline");
    await registration.update().catch(() => {}); // there may be no network
  } catch {
    say("Online only"); // storage is denied, or the address is not secure
  }
}
