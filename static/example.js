// The example's result, drawn when the site was built. It stands in until Python runs, and only while
// the page holds exactly that joint.
(() => {
  const { body } = document;
  const template = document.getElementById("example");
  if (!template || boltshear.embedded || !boltshear.startsOn) return;
  const { fragment, tab, ...hooks } = template.dataset;
  const form = document.getElementById("form");
  const result = document.getElementById("result");

  const sorted = (pairs) => {
    const fields = new URLSearchParams(pairs);
    fields.delete("format", "1");
    fields.sort();
    return fields.toString();
  };
  const untouched = form.cloneNode(true);
  untouched.reset();
  const boxes = sorted(new FormData(untouched));
  const example = sorted(fragment);
  const holds = () => {
    const { joint, edits } = boltshear.startsOn();
    const same = (!joint || sorted(joint) === example) && sorted(new FormData(form)) === boxes;
    return same && !edits.length && body.dataset.state === "loading";
  };
  if (!holds()) return;

  // The same joint from a link, or once accepted, is the user's own and has no example values.
  function isOwn() {
    try {
      const key = "boltshear:drafts";
      return !JSON.parse(sessionStorage.getItem(key) || localStorage.getItem(key)).at(-1).pristine;
    } catch {
      return true;
    }
  }
  const parts = [...template.content.children];
  if (boltshear.startsOn().joint && isOwn()) {
    const count = / · (<span>\d+ example values<\/span>|\d+ example values)/;
    for (const part of parts) {
      if (part.dataset.for === "leftovers") part.replaceChildren();
      if (["banner", "mini"].includes(part.dataset.for)) part.innerHTML = part.innerHTML.replace(count, "");
    }
  }
  const place = (part) => document.getElementById(part.dataset.for);
  for (const part of parts) place(part).replaceChildren(...part.childNodes);
  document.getElementById(`tab-${tab}`).setAttribute("aria-selected", "true");
  document.getElementById(`panel-${tab}`).hidden = false;
  const buttons = document.querySelectorAll(".ready-only button:enabled"); // which need Python
  for (const button of buttons) button.disabled = true;
  Object.assign(result.dataset, hooks);
  body.dataset.example = "";

  const shown = new AbortController();
  function withdraw() {
    if (shown.signal.aborted) return;
    shown.abort();
    delete body.dataset.example;
    for (const hook of Object.keys(hooks)) delete result.dataset[hook];
    for (const button of buttons) button.disabled = false;
    for (const part of parts) place(part).replaceChildren();
  }
  const check = () => holds() || withdraw();
  for (const name of ["input", "change", "click", "hashchange", "storage", "pageshow"]) {
    addEventListener(name, check, { signal: shown.signal });
  }
  // A browser that restores a form says nothing, so look before every paint as well.
  (function watch() {
    if (!shown.signal.aborted && check()) requestAnimationFrame(watch);
  })();
  boltshear.withdrawExample = withdraw;
})();
