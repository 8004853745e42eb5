//! The only code that knows the DOM. `static/boot.js` loads it; it is not part of the library's interface.

mod address;
mod announce;
mod app;
mod canvases;
mod commands;
mod dom;
mod easel;
mod embed;
mod events;
mod export;
mod keys;
mod motion;
mod pointer;
mod pool;
mod slot;
mod worker;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_namespace = rngLabHost)]
extern "C" {
    /// Replaces the page with an account of a panic.
    fn crashed(message: &str);
    /// A worker that runs this module, or nothing where workers are refused.
    fn spawn() -> Option<web_sys::Worker>;
    fn copy(text: &str, done: &js_sys::Function);
    /// `content` is a text or a canvas.
    fn save(name: &str, content: &JsValue);
    fn read(file: &web_sys::File, done: &js_sys::Function);
}

/// Makes a panic show a message rather than a dead page.
pub fn report_panics() {
    std::panic::set_hook(Box::new(|panic| crashed(&panic.to_string())));
}

/// Starts the site in the page.
#[wasm_bindgen]
pub fn start(single_file: bool) {
    app::start(single_file);
    events::listen();
}

/// Computes the report of a link for `window.rngLab.report`; `done` gets its JSON, or else a key and a message.
#[wasm_bindgen]
pub fn report(link: &str, done: &js_sys::Function) {
    app::with(&mut |app| app.answer(link, done));
}
