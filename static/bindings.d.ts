/** What the module imports as `rngLabHost`, on the page. Each instance has its own; src/web/mod.rs declares it. */
interface Host {
  /**
   * Reads text of a language: `"messages"` for all its `.txt` files as one, or the name of a page without `.md`.
   * `done` is called later, never at once, with the file's bytes, or with nothing if it cannot be read.
   * Messages are UTF-8. A page is as its editor saved it, in any encoding.
   */
  text(language: string, name: string, done: (bytes?: Uint8Array) => void): void;
  /** The events of a text, encoded. The parser comes with the first page that `text` reads: until then, nothing. */
  markdown(source: string, options: number): Uint8Array | undefined;
  speechless(detail: string): void;
  spawn(): Worker | undefined;
  copy(text: string, done: (copied: boolean) => void): void;
  save(name: string, content: string | HTMLCanvasElement): void;
  read(file: File, done: (bytes: Uint8Array) => void): void;

  panicked(message: string): void;
  /** Every function of the module that the browser may call goes through this. */
  guard(body: (argument?: unknown) => void): (argument?: unknown) => void;
  lifetime(): AbortSignal;
  watch_size(changed: () => void): void;
  listening(): void;
  showing(link: string): void;
  shown(): void;
}

/** wasm-bindgen's bindings for one instance: the exports of src/web/. */
interface Bindings {
  (options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
  initSync(options: { module: WebAssembly.Module }): { memory: WebAssembly.Memory };
  start(singleFile: boolean, link: string): void;
  report(link: string, done: (jsonOrKey: string, message?: string) => void): void;
  work(message: unknown[]): unknown[] | undefined;
}

/** wasm-bindgen's script, which scripts/site/assemble.js wraps in a function so that it can serve a second instance. */
declare function rngLabBindings(host: Partial<Host>): Bindings;

/** The same for the module of src/bin/markdown.rs. */
interface MarkdownBindings {
  (options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
  events(source: string, options: number): Uint8Array;
}
declare function rngLabMarkdown(): MarkdownBindings;

/** The names of the files that are named by their content. The build writes them into index.html. */
interface Files {
  module: string;
  markdown: string;
  bindings: string;
  worker: string;
  /** The file of each language. */
  messages: Record<string, string>;
}

/** The folders of static/text/. The build puts them in place of this name. */
declare const LANGUAGES: string[];
/** The file of the bindings, which the build puts in place of this name in the worker's script. */
declare const BINDINGS_FILE: string;

/** Workers have it; the DOM's types, which the other scripts need, do not. */
declare function importScripts(url: string): void;
