//! Messages to and from the page that embeds this one. They are listed in `docs/embedding.md`.

use super::app::App;
use super::{address, dom};
use crate::json::{Json, record_from};
use wasm_bindgen::JsValue;

/// Posts a message whose fields, after `type`, have these names and values.
fn tell(kind: &str, names: &str, mut values: Vec<Json>) {
    let Some(host) = dom::window().parent().ok().flatten().filter(|_| address::framed()) else { return };
    values.insert(0, Json::Text(format!("rnglab:{kind}")));
    let message = js_sys::JSON::parse(&record_from(&format!("type {names}"), values).to_string());
    // Any page may embed the site, and a sandboxed one has no origin to name.
    let _ = host.post_message(&message.unwrap_or_default(), "*");
}

pub fn tell_height() {
    tell("size", "height", vec![Json::Number(dom::root().get_bounding_client_rect().height().ceil())]);
}

impl App {
    /// Gives the host the report of the view that has just settled, or what is wrong with it.
    pub fn tell_report(&self) {
        let link = || Json::Text(self.request.params.link().to_string());
        match (self.errors().into_iter().next(), &self.slots[0].shown) {
            _ if !address::framed() => {}
            (Some(error), _) => {
                tell("error", "link key message", vec![link(), Json::Text(error.key), Json::Text(error.message)])
            }
            (None, Some(shown)) if shown.whole => tell("report", "link report", vec![link(), shown.report.clone()]),
            _ => {}
        }
    }

    /// Only the embedding page is heard.
    pub fn hear(&mut self, event: &JsValue) {
        let from_host = address::framed() && dom::get(event, "source") == dom::get(&dom::window(), "parent");
        let message = dom::get(event, "data");
        if from_host && dom::text(&message, "type") == "rnglab:set" {
            self.load(&dom::text(&message, "link"));
            self.address.change(self.request.params.link().to_string(), None);
        }
    }
}
