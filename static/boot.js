// The page's script: loads the module and the messages side by side, starts the site, and says why if it cannot.
import { say, showFailure } from "./failures.js";
import { FILES, SINGLE_FILE, compileModule, inlined, likelyLanguage, readText } from "./files.js";
import { run } from "./recovery.js";
import { save } from "./transfer.js";
import { prepareWorker } from "./workers.js";

const EMPTY_MODULE = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0);
const LICENCES = "licences.txt";

async function load() {
  /** @type {import("./failures.js").Cause} */
  let cause = "forbidden";
  try {
    // This shows whether WebAssembly is allowed at all.
    new WebAssembly.Module(EMPTY_MODULE);
    cause = "old";
    new DecompressionStream("gzip");
    cause = "missing";
    const compiled = compileModule(FILES.module);
    // The module asks for these itself, and deals with a failure.
    readText(likelyLanguage(), "messages").catch(() => {});
    prepareWorker();
    return run(await compiled);
  } catch (error) {
    showFailure(cause, String(error));
    throw { key: "link", message: say(cause) };
  }
}

/** The single file has no neighbour to link to, so it saves its own copy. @param {MouseEvent} event */
function saveLicences(event) {
  if (!(event.target instanceof Element && event.target.closest(`a[href="${LICENCES}"]`))) return;
  event.preventDefault();
  save(LICENCES, inlined(LICENCES) ?? "");
}

// <rng-lab> names its frames, and sizes them to their content.
if (window.name === "rng-lab") document.documentElement.dataset.sized = "1";
if (SINGLE_FILE) document.addEventListener("click", saveLicences);

const loaded = load();
loaded.catch(() => {});

/** @param {string} link @returns {Promise<unknown>} the report; it rejects with `{ key, message }` */
const report = async (link) => (await loaded)(String(link));
Object.assign(window, { rngLab: { report } });
