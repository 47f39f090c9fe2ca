// The page's side of an embed. It runs before the first paint, so that the layout never jumps.
window.boltshear = (() => {
  const root = document.documentElement;
  const query = new URLSearchParams(location.search);
  const embedded = window.parent !== window;
  let partner = null; // the host's origin, once it has spoken
  let result = null;
  let asked; // the fields that the host last sent, which each result names
  let height = 0;

  const post = (message) => partner && parent.postMessage({ boltshear: 1, ...message }, partner);

  function setTheme(theme) {
    if (theme === "light" || theme === "dark") root.dataset.theme = theme;
  }

  setTheme(query.get("theme"));
  if (embedded) {
    root.classList.add("embedded");
    root.classList.toggle("lesson", new URLSearchParams(location.hash.slice(1)).has("show"));
    addEventListener("message", ({ source, origin, data }) => {
      if (source !== parent || data?.boltshear !== 1) return;
      const first = !partner;
      partner = origin === "null" ? "*" : origin;
      setTheme(data.theme);
      asked = data.asked;
      if (typeof data.fragment === "string") {
        result = null;
        history.replaceState(null, "", `#${data.fragment}`);
        dispatchEvent(new Event("hashchange"));
      }
      if (first) post({ height, result, asked });
    });
    addEventListener("DOMContentLoaded", () => {
      new ResizeObserver(() => {
        height = Math.ceil(document.body.getBoundingClientRect().height);
        post({ height });
      }).observe(document.body);
    });
  }

  return {
    embedded,
    report(json) {
      result = JSON.parse(json);
      post({ result, asked });
    },
  };
})();
