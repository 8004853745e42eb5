//! Brings the document into line with a tree of markup, touching only what changed, so that focus, selection
//! and scrolling stay where they are.

use super::host;
use wasm_bindgen::prelude::*;
use web_sys::{Document, Element, EventTarget, HtmlElement, Window};

pub type Node = crate::view::node::Node<String>;

pub const HTML: &str = "http://www.w3.org/1999/xhtml";

pub fn window() -> Window {
    js_sys::global().unchecked_into()
}

pub fn document() -> Document {
    window().document().unwrap_throw()
}

pub fn root() -> Element {
    document().document_element().unwrap_throw()
}

pub fn find(selector: &str) -> Option<Element> {
    document().query_selector(selector).ok()?
}

/// A property, or `undefined`.
pub fn get(object: &JsValue, name: &str) -> JsValue {
    js_sys::Reflect::get(object, &name.into()).unwrap_or_default()
}

pub fn put(object: &JsValue, name: &str, value: &JsValue) {
    let _ = js_sys::Reflect::set(object, &name.into(), value);
}

pub fn text(object: &JsValue, name: &str) -> String {
    get(object, name).as_string().unwrap_or_default()
}

pub fn number(object: &JsValue, name: &str) -> f64 {
    get(object, name).as_f64().unwrap_or_default()
}

/// Sets an attribute, or removes it when the value is empty.
pub fn mark(element: &Element, name: &str, value: &str) {
    if value.is_empty() {
        let _ = element.remove_attribute(name);
    } else if element.get_attribute(name).unwrap_or_default() != value {
        let _ = element.set_attribute(name, value);
    }
}

/// Through the CSSOM, which a Content-Security-Policy allows where it forbids the `style` attribute.
pub fn style(element: &Element, css: &str) {
    element.unchecked_ref::<HtmlElement>().style().set_css_text(css);
}

pub fn media(query: &str) -> Option<web_sys::MediaQueryList> {
    window().match_media(query).ok()?
}

pub fn matches(query: &str) -> bool {
    media(query).is_some_and(|list| list.matches())
}

/// A JavaScript function that lasts as long as something in JavaScript holds it.
pub fn function(body: impl Fn(JsValue) + 'static) -> js_sys::Function {
    fn wrap(body: Box<dyn Fn(JsValue)>) -> js_sys::Function {
        host::guard(Closure::wrap(body).into_js_value())
    }
    wrap(Box::new(body))
}

pub fn listen(target: &EventTarget, kind: &str, listener: &js_sys::Function) {
    let options = web_sys::AddEventListenerOptions::new();
    options.set_passive(false);
    options.set_capture(true);
    put(&options, "signal", &host::lifetime());
    let _ = target.add_event_listener_with_callback_and_add_event_listener_options(kind, listener, &options);
}

pub fn after(millis: i32, call: &js_sys::Function) -> i32 {
    window().set_timeout_with_callback_and_timeout_and_arguments_0(call, millis).unwrap_or_default()
}

fn create(node: &Node, namespace: &str) -> web_sys::Node {
    if node.tag.is_empty() {
        return document().create_text_node(&node.text).into();
    }
    let namespace = namespace_of(node, namespace);
    let element = document().create_element_ns(Some(namespace), node.tag).unwrap_throw();
    patch(&element, &Node::default(), node, namespace);
    element.into()
}

fn namespace_of<'a>(node: &Node, parent: &'a str) -> &'a str {
    match node.tag {
        "math" => "http://www.w3.org/1998/Math/MathML",
        "svg" => "http://www.w3.org/2000/svg",
        _ => parent,
    }
}

/// Changes an element that shows `old` so that it shows `new`.
pub fn patch(element: &Element, old: &Node, new: &Node, namespace: &str) {
    let mut child = element.first_child();
    for (i, node) in new.children.iter().enumerate() {
        let next = child.as_ref().and_then(web_sys::Node::next_sibling);
        match (old.children.get(i), &child) {
            (Some(before), Some(_)) if before == node => {}
            (Some(before), Some(live)) if before.tag.is_empty() && node.tag.is_empty() => {
                live.set_text_content(Some(&node.text))
            }
            (Some(before), Some(live)) if same_element(before, node) => {
                patch(live.unchecked_ref(), before, node, namespace_of(node, namespace))
            }
            (_, Some(live)) => drop(element.replace_child(&create(node, namespace), live)),
            (_, None) => drop(element.append_child(&create(node, namespace))),
        }
        child = next;
    }
    while let Some(live) = child {
        child = live.next_sibling();
        let _ = element.remove_child(&live);
    }

    // A fold that was opened to show a message stays open once the message has gone.
    for (name, _) in old.attributes.iter().filter(|pair| new.attribute(pair.0).is_none() && pair.0 != "open") {
        let _ = element.remove_attribute(name);
    }
    for (name, value) in new.attributes.iter().filter(|pair| old.attribute(pair.0) != Some(&pair.1)) {
        if *name == "style" { style(element, value) } else { drop(element.set_attribute(name, value)) }
    }
    if ["input", "select", "textarea"].contains(&new.tag) {
        put(element, "checked", &new.attribute("checked").is_some().into());
        // The slider that the user is moving keeps its own position, from which the value came.
        let moving = element.has_attribute("data-moving");
        if let Some(value) = new.attribute("value").filter(|value| !moving && text(element, "value") != **value) {
            put(element, "value", &value.as_str().into());
        }
    }
}

fn same_element(old: &Node, new: &Node) -> bool {
    old.tag == new.tag
        && ["type", "name", "data-key", "data-panel"].iter().all(|name| old.attribute(name) == new.attribute(name))
}
