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

// The page's side of these is `Host`, in static/bindings.d.ts.
#[wasm_bindgen(js_namespace = rngLabHost)]
extern "C" {
    /// Gives the account of a panic, just before the trap that ends it.
    fn panicked(message: &str);
    /// The same function, except that a trap in it has the page replace this instance, after which it does nothing.
    fn guard(function: JsValue) -> js_sys::Function;
    /// An `AbortSignal` that fires when this instance is replaced.
    fn lifetime() -> JsValue;
    /// Calls back whenever the page changes size.
    fn watch_size(changed: &js_sys::Function);
    /// Says that this instance hears the embedding page.
    fn listening();
    /// Names the link that is to be reported if a trap follows.
    fn showing(link: &str);
    /// Says that this link's view is whole, so that the page can come back to it after a trap.
    fn shown();
    /// A worker that runs this module, or nothing where workers are refused.
    fn spawn() -> Option<web_sys::Worker>;
    fn copy(text: &str, done: &js_sys::Function);
    /// `content` is a text or a canvas.
    fn save(name: &str, content: &JsValue);
    fn read(file: &web_sys::File, done: &js_sys::Function);
}

/// Hands the message, file and line of a panic to the page, which would otherwise see only a trap.
pub fn report_panics() {
    std::panic::set_hook(Box::new(|panic| panicked(&panic.to_string())));
}

/// Starts the site in the page, on the view of a link.
#[wasm_bindgen]
pub fn start(single_file: bool, link: &str) {
    app::start(single_file, link);
    events::listen();
}

/// Computes the report of a link for `window.rngLab.report`; `done` gets its JSON, or else a key and a message.
#[wasm_bindgen]
pub fn report(link: &str, done: &js_sys::Function) {
    app::with(&mut |app| app.answer(link, done));
}
