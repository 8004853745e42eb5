//! Closes the menus, which the browser opens.

use super::dom;
use wasm_bindgen::prelude::*;
use web_sys::HtmlElement;

/// Closes the open menu, if any, unless `spared` is in it. The focus, if it was inside, goes back to its button.
pub fn close(spared: Option<&JsValue>) {
    let spared = spared.and_then(JsCast::dyn_ref);
    let Some(menu) = dom::find("details.menu[open]").filter(|menu| !menu.contains(spared)) else { return };
    if let Some(summary) = dom::find("details.menu[open]:focus-within > summary") {
        let _ = summary.unchecked_ref::<HtmlElement>().focus();
    }
    dom::mark(&menu, "open", "");
}

/// A menu of the top bar would hide what the Tab key reaches next.
pub fn follow_focus(focused: &JsValue) {
    if dom::find("header details.menu[open]").is_some() {
        close(Some(focused));
    }
}
