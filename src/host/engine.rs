//! Runs a compiled WebAssembly module in the browser's engine.
