//! Messages to and from the page that embeds this one. They are listed in `docs/embedding.md`.

use super::app::App;
use super::{address, dom};
use serde_json::{Value, json};
use wasm_bindgen::JsValue;

/// Posts a message to the embedding page, if there is one.
fn tell(message: &Value) {
    let Some(host) = dom::window().parent().ok().flatten().filter(|_| address::framed()) else { return };
    let message = js_sys::JSON::parse(&message.to_string());
    // Any page may embed the site, and a sandboxed one has no origin to name.
    let _ = host.post_message(&message.unwrap_or_default(), "*");
}

pub fn tell_height() {
    tell(&json!({ "type": "rnglab:size", "height": dom::root().get_bounding_client_rect().height().ceil() }));
}

impl App {
    /// Gives the host the report of the view that has just settled, or what is wrong with it.
    pub fn tell_report(&self) {
        let link = || self.request.link().to_string();
        match (self.errors().into_iter().next(), &self.slots[0].shown) {
            _ if !address::framed() => {}
            (Some(error), _) => tell(
                &json!({ "type": "rnglab:error", "link": link(), "key": error.key, "message": self.language().say(&error.message) }),
            ),
            (None, Some(shown)) if shown.whole => {
                let report = shown.request.publish(&shown.report);
                tell(&json!({ "type": "rnglab:report", "link": link(), "report": report }));
            }
            _ => {}
        }
    }

    /// Only the embedding page is heard.
    pub fn hear(&mut self, event: &JsValue) {
        let from_host = address::framed() && dom::get(event, "source") == dom::get(&dom::window(), "parent");
        let message = dom::get(event, "data");
        if from_host && dom::text(&message, "type") == "rnglab:set" {
            self.load(&dom::text(&message, "link"));
            self.address.change(self.request.link().to_string(), None);
        }
    }
}
