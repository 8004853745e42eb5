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
mod grip;
mod host;
mod keys;
mod menus;
mod motion;
mod pointer;
mod pool;
mod question;
mod slot;
mod texts;
mod tip;
mod worker;

use wasm_bindgen::prelude::*;

/// Hands the message, file and line of a panic to the page, which would otherwise see only a trap.
pub fn report_panics() {
    std::panic::set_hook(Box::new(|panic| host::panicked(&panic.to_string())));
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
