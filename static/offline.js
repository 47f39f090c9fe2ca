// The page's side of working offline. It starts after the first result.

function say(text, reload = false) {
  document.getElementById("offline").textContent = text;
  document.getElementById("update").hidden = !reload;
}

export async function goOffline(copies, release) {
  try {
    const { serviceWorker } = navigator;
    const scope = new URL("./", location.href).href;
    if (!serviceWorker.controller) {
      const cache = await caches.open(`boltshear ${scope} ${release}`);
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

    serviceWorker.onmessage = ({ data }) => say("Ready offline", data !== release);
    const ask = () => serviceWorker.controller?.postMessage("which release");
    serviceWorker.addEventListener("controllerchange", ask);
    (await serviceWorker.ready).active.postMessage("which release");
    document.getElementById("reload").onclick = () => location.reload();
    await registration.update().catch(() => {}); // there may be no network
  } catch {
    say("Online only"); // storage is denied, or the address is not secure
  }
}
