// Starts workers. A worker takes a tenth of a second to start, so the first one does so while the module downloads.
import { FILES, SINGLE_FILE, inlined } from "./files.js";

/** @type {string | undefined} */
let url;
/** A worker that waits for the module. @type {Worker | undefined} */
let spare;

function newWorker() {
  url ??= SINGLE_FILE
    ? URL.createObjectURL(new Blob([`${inlined(FILES.bindings)}\n${inlined(FILES.worker)}`], { type: "text/javascript" }))
    : FILES.worker;
  return new Worker(url);
}

/** Where workers are refused this fails quietly: the module learns of it from the next one. */
export function prepareWorker() {
  try {
    spare = newWorker();
    spare.onerror = () => (spare = undefined);
  } catch {
    spare = undefined;
  }
}

/** A worker that runs the module. It may throw where workers are refused. @param {WebAssembly.Module} module */
export function startWorker(module) {
  const worker = spare ?? newWorker();
  spare = undefined;
  worker.postMessage(module);
  return worker;
}
