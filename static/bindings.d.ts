/** What wasm-bindgen's site.js defines: the exports of src/web/. */
declare const wasm_bindgen: {
  (options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
  initSync(options: { module: WebAssembly.Module }): { memory: WebAssembly.Memory };
  start(singleFile: boolean): void;
  report(link: string, done: (jsonOrKey: string, message?: string) => void): void;
  work(message: unknown[]): unknown[] | undefined;
};

/** Workers have it; the DOM's types, which the other scripts need, do not. */
declare function importScripts(url: string): void;
