// A worker. Its first message is the compiled module; the rest are described in src/web/worker.rs.
(() => {
  "use strict";

  /** Bytes of memory past which the page replaces this worker when it is next idle. */
  const LARGE = 96e6;
  /** @type {WebAssembly.Memory | undefined} */
  let memory;

  // The single file puts the bindings before this script.
  if (typeof wasm_bindgen === "undefined") importScripts("site.js");
  Object.assign(self, { rngLabHost: { crashed: console.error } });

  self.onmessage = ({ data }) => {
    try {
      if (!memory) {
        memory = wasm_bindgen.initSync({ module: data }).memory;
        self.postMessage(["loaded"]);
        return;
      }
      const reply = wasm_bindgen.work(data);
      if (reply) self.postMessage([...reply, memory.buffer.byteLength > LARGE]);
    } catch {
      self.postMessage(["crashed"]);
    }
  };
})();
