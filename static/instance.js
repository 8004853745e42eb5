// One instance of the module on the page, with all that it holds of the browser: listeners, workers and questions.
// After a trap its memory cannot be trusted, so it is never entered again.
import { say, showFailure, showTrap } from "./failures.js";
import { SINGLE_FILE, readText } from "./files.js";
import { markdown, readPage } from "./markdown.js";
import { copy, read, save } from "./transfer.js";
import { startWorker } from "./workers.js";

/**
 * @typedef {object} Watcher what an instance tells its owner
 * @property {() => void} listening it hears the embedding page
 * @property {(link: string) => void} shown a view is whole
 * @property {(link: string, detail: string) => void} trapped it has ended, while on this link
 */

export class Instance {
  #module;
  #watcher;
  /** @type {Bindings | undefined} */
  #bindings;
  #life = new AbortController();
  /** The link of the view. */
  #view = "";
  /** The link of a report, while the page itself works on it. @type {string | undefined} */
  #question;
  /** What Rust said before it trapped. @type {string | undefined} */
  #panic;
  /** The body of each guarded function. Dropping these and the bindings frees the module's memory. */
  #bodies = new WeakMap();
  /** Weak, since the module ends its workers as it goes. @type {WeakRef<Worker>[]} */
  #workers = [];
  /** How to reject each report that is awaited. @type {Set<(reason: unknown) => void>} */
  #awaited = new Set();

  /** @param {WebAssembly.Module} module @param {Watcher} watcher */
  constructor(module, watcher) {
    this.#module = module;
    this.#watcher = watcher;
    this.#bindings = rngLabBindings(this.#host());
  }

  get alive() {
    return !this.#life.signal.aborted;
  }

  /** Shows a link in the page. @param {string} link */
  async start(link) {
    this.#view = link;
    try {
      await this.#bindings?.({ module_or_path: this.#module });
    } catch (error) {
      this.#end(error);
    }
    this.#enter(() => this.#bindings?.start(SINGLE_FILE, link));
  }

  /** @param {string} link @returns {Promise<unknown>} the report; it rejects with `{ key, message }` */
  report(link) {
    return new Promise((resolve, reject) => {
      if (!this.alive) return reject({ key: "link", message: say("stopped") });
      /** @param {string} text @param {string} [message] */
      const done = (text, message) => {
        this.#awaited.delete(reject);
        if (message === undefined) resolve(JSON.parse(text));
        else reject({ key: text, message });
      };
      this.#awaited.add(reject);
      this.#question = link;
      this.#enter(() => this.#bindings?.report(link, done));
      this.#question = undefined;
    });
  }

  /** Every call into the module passes here. @param {() => void} call */
  #enter(call) {
    try {
      if (this.alive) call();
    } catch (error) {
      this.#end(error);
    }
  }

  /** @param {unknown} error */
  #end(error) {
    if (!this.alive) return;
    this.#life.abort();
    this.#bindings = undefined;
    this.#bodies = new WeakMap();
    for (const worker of this.#workers) worker.deref()?.terminate();
    for (const reject of this.#awaited) reject({ key: "link", message: say("worker") });
    const detail = this.#panic ?? String(error);
    console.error(detail, error);
    this.#watcher.trapped(this.#question ?? this.#view, detail);
  }

  /** @type {Host["guard"]} */
  #guard(body) {
    /** @param {unknown} [argument] */
    const guarded = (argument) => this.#enter(() => this.#bodies.get(guarded)(argument));
    this.#bodies.set(guarded, body);
    return guarded;
  }

  /** @type {Host["spawn"]} */
  #spawn() {
    if (!this.alive) return undefined;
    try {
      const worker = startWorker(this.#module);
      worker.addEventListener("message", ({ data: [kind, detail, link] }) => {
        if (kind === "crashed" && detail) showTrap("worker", link ?? this.#view, detail);
      });
      this.#workers = [...this.#workers.filter((other) => other.deref()), new WeakRef(worker)];
      return worker;
    } catch {
      return undefined;
    }
  }

  /** @returns {Host} */
  #host() {
    return {
      copy,
      read,
      save,
      markdown,
      text: (language, name, done) => void (name === "messages" ? readText : readPage)(language, name).then(done, () => done(undefined)),
      speechless: (detail) => showFailure("missing", detail),
      spawn: () => this.#spawn(),
      panicked: (message) => void (this.#panic = message),
      guard: (body) => this.#guard(body),
      lifetime: () => this.#life.signal,
      watch_size: (changed) => {
        const observer = new ResizeObserver(changed);
        observer.observe(document.documentElement);
        this.#life.signal.addEventListener("abort", () => observer.disconnect());
      },
      listening: () => this.#watcher.listening(),
      showing: (link) => void (this.#view = link.replace(/^#/, "")),
      shown: () => this.#watcher.shown(this.#view),
    };
  }
}
