// The page until Python runs: the form already works, with progress or a failure shown.
(() => {
  const { body } = document;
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
    if (name === "units" || name === "force_unit") showUnits();
  }

  function showUnits() {
    const { units, force_unit: force } = form.elements;
    form.dataset.units = units.value;
    form.dataset.force = force.value || (units.value === "imperial" ? "kip" : "kN");
  }

  function remembered() {
    try {
      const key = "boltshear:joint";
      return (!boltshear.embedded && (sessionStorage.getItem(key) || localStorage.getItem(key))) || "";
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

  // On Back, WebKit silently resets controls that are marked autocomplete="off". Whatever they hold
  // when the page is left becomes their default, so that they still match the verdict.
  addEventListener("pagehide", () => {
    for (const control of document.querySelectorAll("input:not([type=file]), textarea")) {
      control.defaultValue = control.value;
      if (control.matches("input")) control.defaultChecked = control.checked;
    }
    for (const select of document.querySelectorAll("select")) {
      const chosen = select.selectedIndex;
      for (const option of select.options) option.defaultSelected = option.index === chosen;
      select.selectedIndex = chosen;
    }
  });
  form.addEventListener("reset", (event) => event.preventDefault());

  const early = new AbortController();
  const listen = (name, handler) => form.addEventListener(name, handler, { signal: early.signal });
  listen("input", ({ target }) => target.name && edits.push([target.name, target.value]));
  listen("input", showUnits);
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

  const { runtime } = boltshear;
  let watchdog;
  runtime.onprogress = (share) => {
    progress.value = 0.05 + 0.85 * share;
    clearTimeout(watchdog);
    watchdog = setTimeout(fail, PATIENCE, "Nothing has arrived for 30 seconds. Check the connection.");
  };
  runtime.onprogress(0);
  runtime.failure.then(fail);

  Object.assign(boltshear, {
    takeEdits() {
      early.abort();
      return JSON.stringify(edits);
    },
    ready() {
      clearTimeout(watchdog);
      runtime.done();
      body.dataset.state = "ready";
      if (!boltshear.embedded) {
        import("./offline.js").then(({ goOffline }) => goOffline(runtime));
      }
    },
  });
})();
