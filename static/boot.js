// The page until Python runs: the form already works.
(() => {
  const { body } = document;
  const form = document.getElementById("form");

  if (location.protocol === "file:") {
    body.dataset.state = "error";
    const advice = document.getElementById("from-file");
    advice.hidden = false;
    body.replaceChildren(advice);
    return;
  }

  const retry = document.getElementById("retry");
  const runtime = window.boltshear?.runtime;
  if (!runtime) {
    body.dataset.state = "error";
    document.getElementById("failure").textContent = `${window.boltshear ? "runtime" : "frame"}.js did not load.`;
    window.boltshear ??= {};
    retry.onclick = async () => {
      const scripts = [...document.head.querySelectorAll("script[src]")];
      await Promise.allSettled(scripts.map(async ({ src }) => (await fetch(src, { cache: "reload" })).blob()));
      location.reload();
    };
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

  const asked = () => (location.hash.includes("=") ? location.hash.slice(1) : remembered());
  const joint = asked();
  if (joint) {
    for (const name of ["code", "bolt", "grade", "standard", "shear"]) show(name, "");
    for (const [name, value] of new URLSearchParams(joint)) show(name, value);
    show("standard", form.querySelector("optgroup:has(:checked)")?.dataset.standard ?? "");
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
  retry.addEventListener("click", () => history.replaceState({ edits }, ""));

  Object.assign(boltshear, {
    startsOn: () => ({ joint: asked(), edits }),
    takeEdits() {
      boltshear.withdrawExample?.(); // Python draws its own before the next paint
      early.abort();
      return JSON.stringify(edits);
    },
    ready() {
      runtime.done();
      body.dataset.state = "ready";
    },
    /** Once this page has all its files, a new release may replace them in the cache. */
    complete() {
      if (!boltshear.embedded) import("./offline.js").then(({ goOffline }) => goOffline(runtime));
    },
  });
})();
