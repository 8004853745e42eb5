//! What the scripts of `static/` do for the module: `Host`, in `static/bindings.d.ts`.

use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_namespace = rngLabHost)]
extern "C" {
    /// Gives the account of a panic, just before the trap that ends it.
    pub fn panicked(message: &str);
    /// The same function, except that a trap in it has the page replace this instance, after which it does nothing.
    pub fn guard(function: JsValue) -> js_sys::Function;
    /// An `AbortSignal` that fires when this instance is replaced.
    pub fn lifetime() -> JsValue;
    /// Calls back whenever the page changes size.
    pub fn watch_size(changed: &js_sys::Function);
    /// Says that this instance hears the embedding page.
    pub fn listening();
    /// Names the link that is to be reported if a trap follows.
    pub fn showing(link: &str);
    /// Says that this link's view is whole, so that the page can come back to it after a trap.
    pub fn shown();
    /// A worker that runs this module, or nothing where workers are refused.
    pub fn spawn() -> Option<web_sys::Worker>;
    /// Fetches a file of `text::Library`. `done` gets its bytes, or nothing.
    pub fn text(language: &str, name: &str, done: &js_sys::Function);
    /// Replaces the page with a message, when no language's messages can be fetched.
    pub fn speechless(detail: &str);
    pub fn copy(text: &str, done: &js_sys::Function);
    /// `content` is a text or a canvas.
    pub fn save(name: &str, content: &JsValue);
    pub fn read(file: &web_sys::File, done: &js_sys::Function);
}
