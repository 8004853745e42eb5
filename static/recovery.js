// Keeps an instance of the module running on the page: one that traps is replaced, on a view that is likely to work.
import { say, showFailure, showTrap } from "./failures.js";
import { Instance } from "./instance.js";

/** The keys that set the page's manner rather than its subject. */
const MANNER = ["lang", "theme", "projector", "embed"];
/** Events that come from outside: from the user, or from the embedding page. */
const STIMULI = ["pointerdown", "pointermove", "keydown", "input", "drop", "hashchange", "message"];

/** @param {string} link @param {string[]} keys */
function only(link, keys) {
  return link.split("&").filter((pair) => keys.includes(pair.split("=")[0])).join("&");
}

/** Any page may embed the site, and a sandboxed one has no origin to name. @param {object} message */
function tellEmbedder(message) {
  if (window.parent !== window) window.parent.postMessage(message, "*");
}

/** @param {string} link */
function setAddress(link) {
  try {
    history.replaceState(null, "", `${location.href.split("#")[0]}#${link}`);
  } catch {
    // A sandbox may refuse.
  }
}

/**
 * Starts the site, and gives the function that computes a report.
 * @param {WebAssembly.Module} module
 * @returns {(link: string) => Promise<unknown>}
 */
export function run(module) {
  /** @type {Promise<Instance>} */
  let running;
  /** The link of the last whole view. @type {string | undefined} */
  let lastGood;
  /** The views still to try, while instances trap one after another. @type {string[] | undefined} */
  let refuges;
  let hasShown = false;
  let greeted = false;

  /** @param {string} link */
  function start(link) {
    hasShown = false;
    const instance = new Instance(module, { listening, shown, trapped });
    running = instance.start(link).then(() => instance);
  }

  /** Only once: an embedding page may answer with the very link that traps. */
  function listening() {
    if (!greeted) tellEmbedder({ type: "rnglab:loaded" });
    greeted = true;
  }

  /** @param {string} link */
  function shown(link) {
    lastGood = link;
    hasShown = true;
  }

  /** A trap that follows something new is a new incident. Any other uses up a refuge, so that traps cannot loop. */
  function stimulated() {
    if (hasShown) refuges = undefined;
  }

  /** @param {string} link @param {string} detail */
  function trapped(link, detail) {
    if (!refuges) {
      showTrap("page", link, detail);
      tellEmbedder({ type: "rnglab:error", link, key: "link", message: say("page") });
      const defaults = [only(link, ["lab", "show", "controls", ...MANNER]), only(link, MANNER)];
      refuges = [...new Set(lastGood === undefined ? defaults : [lastGood, ...defaults])];
    }
    hasShown = false;
    const refuge = refuges.shift();
    if (refuge === undefined) return giveUp(detail);
    document.documentElement.dataset.state = "busy";
    setAddress(refuge);
    start(refuge);
  }

  /** @param {string} detail */
  function giveUp(detail) {
    showFailure("stopped", detail);
    const tryAgain = () => {
      refuges = undefined;
      document.documentElement.dataset.state = "busy";
      start(location.hash.slice(1));
    };
    window.addEventListener("hashchange", tryAgain, { once: true });
  }

  /** @param {string} link @returns {Promise<unknown>} */
  async function report(link) {
    const awaited = running;
    const instance = await awaited;
    if (awaited !== running) return report(link);
    stimulated();
    return instance.report(link);
  }

  for (const type of STIMULI) window.addEventListener(type, stimulated, { capture: true, passive: true });
  start(location.hash.slice(1));
  return report;
}
