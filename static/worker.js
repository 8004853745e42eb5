// A worker. Its first message is the compiled module; the rest are described in src/web/worker.rs.
// After a trap it sends ["crashed", detail, link], and the page ends it.

/** Bytes of memory past which the page replaces this worker when it is next idle. */
const LARGE = 96e6;
/** @type {{ bindings: Bindings, memory: WebAssembly.Memory } | undefined} */
let instance;
/** The link being worked on. @type {unknown} */
let link;
/** What Rust said before it trapped. @type {string | undefined} */
let panic;

// The single file puts the bindings before this script.
if (typeof rngLabBindings === "undefined") importScripts(BINDINGS_FILE);

/** @param {WebAssembly.Module} module */
function load(module) {
  const bindings = rngLabBindings({ panicked: (message) => void (panic = message) });
  return { bindings, memory: bindings.initSync({ module }).memory };
}

self.onmessage = ({ data }) => {
  try {
    if (!instance) {
      instance = load(data);
      self.postMessage(["loaded"]);
      return;
    }
    if (data[0] !== "next") link = data[0] === "start" ? data[1] : undefined;
    const reply = instance.bindings.work(data);
    if (reply) self.postMessage([...reply, instance.memory.buffer.byteLength > LARGE]);
  } catch (error) {
    // A worker that cannot load has nothing to report: the page does its work instead.
    self.postMessage(instance ? ["crashed", panic ?? String(error), link] : ["crashed"]);
    self.onmessage = null;
  }
};
