// Loads the WebAssembly module, gives it the few things that are simpler in JavaScript, and says why if it fails.
(() => {
  "use strict";

  /** Parts of the site that the single file carries as inert script elements. @param {string} id */
  const inlined = (id) => document.getElementById(id)?.textContent;
  const singleFile = Boolean(inlined("wasm"));
  /** @type {WebAssembly.Module} */
  let module;
  /** @type {string | undefined} */
  let workerUrl;

  /** These cannot wait for the module, which holds every other message. */
  const FAILURES = {
    forbidden: {
      en: "rnglab needs WebAssembly, which this browser lacks or this page forbids. Use a recent browser, or ask for 'wasm-unsafe-eval' in the script-src of the site's Content-Security-Policy.",
      fr: "rnglab a besoin de WebAssembly, que ce navigateur n’a pas ou que cette page interdit. Utilisez un navigateur récent, ou demandez 'wasm-unsafe-eval' dans le script-src de la Content-Security-Policy du site.",
    },
    missing: {
      en: "rnglab could not load its WebAssembly file. From a local folder or a sandboxed frame, open rnglab.html instead: it holds the whole site.",
      fr: "rnglab n’a pas pu charger son fichier WebAssembly. Depuis un dossier local ou un cadre isolé, ouvrez plutôt rnglab.html : il contient tout le site.",
    },
    crashed: {
      en: "rnglab has met a fault of its own and stopped. Go back a step, then reload the page.",
      fr: "rnglab a rencontré une erreur interne et s’est arrêté. Revenez en arrière, puis rechargez la page.",
    },
  };

  /** @param {keyof typeof FAILURES} cause @param {unknown} detail */
  function fail(cause, detail) {
    const asked = /[#&]lang=(fr|en)/.exec(location.hash)?.[1] ?? navigator.language;
    const language = asked.startsWith("fr") ? "fr" : "en";
    /** @param {string} tag @param {string} textContent */
    const element = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });
    const splash = Object.assign(document.createElement("div"), { className: "splash", role: "alert" });
    splash.append(element("h1", "rnglab"), element("p", FAILURES[cause][language]), element("small", String(detail)));
    document.getElementById("app")?.replaceChildren(splash);
    document.documentElement.lang = language;
    document.documentElement.dataset.state = "error";
  }

  /** @param {string} name @param {Blob | null} blob */
  function download(name, blob) {
    if (!blob) return;
    const href = URL.createObjectURL(blob);
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  /** For pages without the Clipboard API, such as those served over plain HTTP. @param {string} text */
  function copyBySelection(text) {
    const field = Object.assign(document.createElement("textarea"), { value: text });
    const focused = document.activeElement;
    (document.querySelector("dialog[open]") ?? document.body).append(field);
    field.select();
    const copied = document.execCommand("copy");
    field.remove();
    if (focused instanceof HTMLElement) focused.focus();
    return copied;
  }

  const host = {
    /** @param {string} message */
    crashed: (message) => fail("crashed", message),
    spawn() {
      try {
        workerUrl ??= singleFile
          ? URL.createObjectURL(new Blob([`${inlined("glue")}\n${inlined("worker")}`], { type: "text/javascript" }))
          : "worker.js";
        const worker = new Worker(workerUrl);
        worker.postMessage(module);
        return worker;
      } catch {
        return undefined;
      }
    },
    /** @param {string} text @param {(copied: boolean) => void} done */
    copy(text, done) {
      Promise.resolve()
        .then(() => navigator.clipboard.writeText(text))
        .then(() => done(true), () => done(copyBySelection(text)));
    },
    /** @param {string} name @param {string | HTMLCanvasElement} content */
    save(name, content) {
      if (typeof content === "string") download(name, new Blob([content]));
      else content.toBlob((blob) => download(name, blob));
    },
    /** An unreadable file is given as an empty one. @param {File} file @param {(bytes: Uint8Array) => void} done */
    read(file, done) {
      file.arrayBuffer().then((buffer) => done(new Uint8Array(buffer)), () => done(new Uint8Array()));
    },
  };

  /** Not streamed: hosts often serve .wasm under another type. */
  async function bytes() {
    if (singleFile) {
      const binary = atob(inlined("wasm") ?? "");
      const buffer = new Uint8Array(binary.length);
      for (let i = 0; i < binary.length; i++) buffer[i] = binary.charCodeAt(i);
      return buffer;
    }
    const response = await fetch("site_bg.wasm");
    if (!response.ok) throw new Error(`site_bg.wasm: ${response.status}`);
    return new Uint8Array(await response.arrayBuffer());
  }

  /**
   * A release build is a small module that carries the site's own, packed: see pack/src/lib.rs.
   * @param {Uint8Array<ArrayBuffer>} file
   */
  async function compile(file) {
    const outer = await WebAssembly.compile(file);
    const [packed] = WebAssembly.Module.customSections(outer, "packed");
    if (!packed) return outer;
    const { memory, reserve, unpack } =
      /** @type {{ memory: WebAssembly.Memory, reserve(length: number): number, unpack(at: number, length: number): number }} */
      (/** @type {unknown} */ ((await WebAssembly.instantiate(outer)).exports));
    const at = reserve(packed.byteLength);
    new Uint8Array(memory.buffer, at).set(new Uint8Array(packed));
    const result = unpack(at, packed.byteLength);
    const [start, length] = new Uint32Array(memory.buffer, result, 2);
    return WebAssembly.compile(new Uint8Array(memory.buffer, start, length));
  }

  async function load() {
    /** @type {keyof typeof FAILURES} */
    let cause = "forbidden";
    try {
      // An empty module shows whether WebAssembly is allowed at all.
      await WebAssembly.compile(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0));
      cause = "missing";
      module = await compile(await bytes());
      await wasm_bindgen({ module_or_path: module });
      cause = "crashed";
      wasm_bindgen.start(singleFile);
    } catch (error) {
      fail(cause, error);
      throw { key: "link", message: FAILURES[cause].en };
    }
  }

  // <rng-lab> names its frames, and sizes them to their content.
  if (window.name === "rng-lab") document.documentElement.dataset.sized = "1";
  Object.assign(window, { rngLabHost: host });
  const loaded = load();
  loaded.catch(() => {});

  /** @param {string} link @returns {Promise<unknown>} the report; it rejects with `{ key, message }` */
  async function report(link) {
    await loaded;
    return new Promise((resolve, reject) => {
      wasm_bindgen.report(String(link), (text, message) =>
        message === undefined ? resolve(JSON.parse(text)) : reject({ key: text, message }));
    });
  }
  Object.assign(window, { rngLab: { report } });
})();
