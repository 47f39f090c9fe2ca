// <bolt-shear code="en1993" bolt="M20" grade="8.8" shear="80">: the calculator in any page.
// Release {release}
(() => {
  if (customElements.get("bolt-shear")) return;
  const PAGE = new URL("index.html", document.currentScript?.src ?? location.href);
  // Every other attribute is sent, so that a misspelt one is reported and not ignored. The page reads
  // `show` as the inputs to offer, and the rest as fields.
  const NOT_FIELDS = new RegExp(
    "^(id|class|style|title|hidden|lang|dir|slot|part|role|tabindex|inert|is|name|translate|" +
      "width|height|loading|markdown|theme)$|^(data-|aria-|on|x-|v-|ng-|[^a-z])|:",
  );
  const STYLE = `
    :host { display: block; margin: 1em 0 }
    :host([hidden]) { display: none }
    iframe { display: block; width: 100%; height: 520px; border: 0 }`;

  const paint = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });

  /** The lightness of any CSS colour from 0 to 1, or null if it is mostly transparent. */
  function lightness(colour) {
    paint.clearRect(0, 0, 1, 1);
    paint.fillStyle = colour;
    paint.fillRect(0, 0, 1, 1);
    const [red, green, blue, alpha] = paint.getImageData(0, 0, 1, 1).data;
    return alpha < 128 ? null : (0.3 * red + 0.59 * green + 0.11 * blue) / 255;
  }

  const parentOf = (node) => node.parentElement ?? node.getRootNode().host;

  class BoltShear extends HTMLElement {
    #result = null;
    #frame = document.createElement("iframe");
    #fragment = "";
    #stop = null;
    #loaded = false;

    constructor() {
      super();
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(STYLE);
      this.attachShadow({ mode: "open" }).adoptedStyleSheets = [sheet];
      this.#frame.allow = "clipboard-write";
      this.#frame.addEventListener("load", () => {
        this.#loaded = Boolean(this.#frame.src);
        this.#update();
      });
      this.shadowRoot.append(this.#frame);
    }

    /** The latest result, as in the `result` event; null until there is one for these attributes. */
    get result() {
      return this.#fields() === this.#fragment ? this.#result : null;
    }

    connectedCallback() {
      this.#frame.title = this.title || "Bolt strength calculator";
      this.#stop = new AbortController();
      const { signal } = this.#stop;
      const update = () => this.#update();
      const near = new IntersectionObserver(
        (entries) => entries.some((entry) => entry.isIntersecting) && (near.disconnect(), this.#load()),
        { rootMargin: "400px" },
      );
      near.observe(this);
      // Its own attributes are fields; its ancestors' are how sites switch their theme.
      const changes = new MutationObserver(update);
      for (let node = this; node; node = parentOf(node)) changes.observe(node, { attributes: true });
      matchMedia("(prefers-color-scheme: dark)").addEventListener("change", update, { signal });
      addEventListener("transitionend", update, { signal });
      addEventListener("message", (event) => this.#receive(event), { signal });
      signal.onabort = () => [near, changes].forEach((observer) => observer.disconnect());
    }

    disconnectedCallback() {
      this.#stop.abort();
      this.#loaded = false;
      this.#result = null;
      this.#frame.removeAttribute("src");
    }

    #fields() {
      const fields = [...this.attributes].filter(({ name }) => !NOT_FIELDS.test(name));
      return new URLSearchParams(fields.map(({ name, value }) => [name, value])).toString();
    }

    #theme() {
      const chosen = this.getAttribute("theme");
      if (chosen === "light" || chosen === "dark") return chosen;
      for (let node = this; node; node = parentOf(node)) {
        const behind = lightness(getComputedStyle(node).backgroundColor);
        if (behind !== null) return behind < 0.5 ? "dark" : "light";
      }
      return lightness(getComputedStyle(this).color) > 0.5 ? "dark" : "light";
    }

    #load() {
      this.#fragment = this.#fields();
      // Set while detached, the address adds nothing to the host's history.
      this.#frame.remove();
      this.#frame.src = `${PAGE}?theme=${this.#theme()}#${this.#fragment}`;
      this.shadowRoot.append(this.#frame);
    }

    #update() {
      if (!this.#loaded) return;
      const message = { boltshear: 1, theme: this.#theme(), asked: this.#fields() };
      if (this.#fields() !== this.#fragment) {
        message.fragment = this.#fragment = this.#fields();
        this.#result = null;
      }
      this.#frame.contentWindow.postMessage(message, PAGE.origin);
    }

    #receive({ source, origin, data }) {
      if (source !== this.#frame.contentWindow || origin !== PAGE.origin || data?.boltshear !== 1) return;
      if (data.height > 0) this.#frame.style.height = `${data.height}px`;
      // A result may have been on its way when the attributes changed.
      if (data.result && (data.asked ?? this.#fragment) === this.#fields()) {
        this.#result = data.result;
        this.dispatchEvent(new CustomEvent("result", { detail: data.result, bubbles: true, composed: true }));
      }
    }
  }

  customElements.define("bolt-shear", BoltShear);
})();
