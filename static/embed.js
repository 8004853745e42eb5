// Defines <rng-lab>: a lab in any page. Its attributes are the keys of a link; see docs/embedding.md.
(() => {
  "use strict";
  if (customElements.get("rng-lab")) return;

  const script = /** @type {HTMLScriptElement} */ (document.currentScript);
  const site = new URL("index.html", script.src);
  /** Attributes that belong to HTML, not to the link. */
  const OF_HTML = /^(id|class|style|title|hidden|slot|part|role|dir|tabindex|on.*|data-.*|aria-.*)$/;

  class RngLab extends HTMLElement {
    /** The report of the view shown, once there is one. @type {unknown} */
    report = null;
    #frame = document.createElement("iframe");
    /** The link that the frame was last given. */
    #sent = "";
    #loaded = false;
    #changes = new MutationObserver(() => this.#follow());
    #nearness = new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && this.#load(),
      { rootMargin: "300px" },
    );

    constructor() {
      super();
      this.#frame.name = "rng-lab";
      this.#frame.allow = "fullscreen";
      // Through the CSSOM, which the host's Content-Security-Policy cannot forbid.
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(":host{display:block}:host([hidden]){display:none}iframe{display:block;width:100%;height:560px;border:0}");
      const shadow = this.attachShadow({ mode: "open" });
      shadow.adoptedStyleSheets = [sheet];
      shadow.append(this.#frame);
    }

    connectedCallback() {
      this.#follow();
      this.#changes.observe(this, { attributes: true });
      this.#nearness.observe(this);
      window.addEventListener("message", this.#hear);
    }

    disconnectedCallback() {
      this.#changes.disconnect();
      this.#nearness.disconnect();
      window.removeEventListener("message", this.#hear);
      this.#frame.removeAttribute("src");
      this.#loaded = false;
    }

    #link() {
      const keys = new Map([...this.attributes].filter(({ name }) => !OF_HTML.test(name)).map(({ name, value }) => [name, value]));
      const pageLanguage = (this.closest("[lang]")?.getAttribute("lang") ?? "").split(/[-_]/)[0].toLowerCase();
      if (LANGUAGES.includes(pageLanguage) && !keys.has("lang")) keys.set("lang", pageLanguage);
      keys.set("embed", "1");
      return [...keys].map((pair) => pair.map(encodeURIComponent).join("=")).join("&");
    }

    #load() {
      this.#nearness.disconnect();
      this.#sent = this.#link();
      // Unlike setting src, this adds nothing to the host's history.
      this.#frame.contentWindow?.location.replace(`${site}#${this.#sent}`);
    }

    #follow() {
      this.#frame.title = this.title || "rnglab";
      const link = this.#link();
      if (!this.#loaded || link === this.#sent) return;
      this.#sent = link;
      this.#frame.contentWindow?.postMessage({ type: "rnglab:set", link }, site.origin);
    }

    /** @param {MessageEvent} event */
    #hear = ({ source, origin, data }) => {
      if (source !== this.#frame.contentWindow || origin !== site.origin) return;
      const { type, ...detail } = data ?? {};
      if (type === "rnglab:loaded") {
        this.#loaded = true;
        this.#follow();
      } else if (type === "rnglab:size" && detail.height > 0) {
        this.#frame.style.height = `${Number(detail.height)}px`;
      } else if (type === "rnglab:report" || type === "rnglab:error") {
        this.report = detail.report ?? null;
        this.dispatchEvent(new CustomEvent(type.replace(":", "-"), { detail, bubbles: true, composed: true }));
      }
    };
  }

  customElements.define("rng-lab", RngLab);
})();
