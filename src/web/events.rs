//! Listens to the document, and reads its fields and files.

use super::app::{self, App, Stale};
use super::{address, dom, host, menus, tip};
use crate::characters::encoding;
use crate::error::Error;
use crate::host::file::MAX_BYTES;
use crate::labs::source::{Gen, Settings};
use crate::link::{Kind, Link};
use crate::page::lecture::Edit;
use crate::page::slider::Slider;
use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, File, MouseEvent};

/// The largest lecture file read, in bytes.
const MAX_LECTURE_FILE: f64 = 1e6;

pub fn listen() {
    let listener = dom::function(|event| app::with(&mut |app| app.handle(event.unchecked_ref())));
    let kinds = "input change focusin focusout click keydown keyup paste dragover drop pointerdown pointermove pointerup pointercancel \
        lostpointercapture pointerout wheel cancel toggle hashchange popstate message resize";
    kinds.split(' ').for_each(|kind| dom::listen(&dom::window(), kind, &listener));
    if let Some(scheme) = dom::media("(prefers-color-scheme: dark)") {
        dom::listen(&scheme, "change", &app::callback(|app| app.spoil(Stale::Markup)));
    }
}

fn closest(target: &JsValue, selector: &str) -> Option<Element> {
    target.dyn_ref::<Element>()?.closest(selector).ok()?
}

fn first_file(holder: &JsValue) -> Option<File> {
    dom::get(&dom::get(holder, "files"), "0").dyn_into().ok()
}

impl App {
    fn handle(&mut self, event: &Event) {
        let target = dom::get(event, "target");
        let takes_files = self.request.generator.is_some() && self.request.site.free_keys().is_none();
        match event.type_().as_str() {
            "input" => self.read_field(target.unchecked_ref()),
            "change" => self.address.commit(),
            "focusout" => self.address.end_gesture(),
            "keyup" => self.address.release_key(),
            "focusin" => menus::follow_focus(&target),
            "click" => self.click(event.unchecked_ref(), &target),
            "keydown" => self.key(event.unchecked_ref(), &target),
            "paste" if closest(&target, "[data-paste]").is_some() => {
                // Millions of lines would freeze the field, so they never reach it.
                event.prevent_default();
                let text =
                    dom::get(event, "clipboardData").unchecked_into::<web_sys::DataTransfer>().get_data("text/plain");
                self.attach(self.language().say(&t!("file.pasted")), text.unwrap_or_default().into_bytes());
            }
            "dragover" if takes_files => event.prevent_default(),
            "drop" if takes_files && self.dialog.is_none() => {
                if let Some(file) = first_file(&dom::get(event, "dataTransfer")) {
                    event.prevent_default();
                    self.read_numbers(&file);
                }
            }
            "cancel" if dom::text(&target, "localName") == "dialog" => self.dialog = None,
            "toggle" | "resize" => self.resized(),
            "hashchange" | "popstate" => self.load(&address::fragment()),
            "message" => self.hear(event),
            "pointermove" | "pointerdown" if closest(&target, "tr[data-at]").is_some() => {
                closest(&target, "tr").and_then(|row| tip::show_row(&row, &self.easels, &self.language()));
            }
            "pointerout" if closest(&target, "tr[data-at]").is_some() && dom::text(event, "pointerType") == "mouse" => {
                tip::hide_tip();
            }
            kind => self.point(kind, event.unchecked_ref(), &target),
        }
    }

    fn click(&mut self, event: &MouseEvent, target: &JsValue) {
        dom::mark(&dom::root(), "data-blank", "");
        let button = closest(target, "[data-do]");
        menus::close(button.is_none().then_some(target));
        // With a modifier, a link opens in another tab as usual.
        let Some(button) = button.filter(|_| !(event.ctrl_key() || event.meta_key() || event.shift_key())) else {
            return;
        };
        let index = button.get_attribute("data-do").and_then(|index| index.parse::<usize>().ok());
        if let Some(command) = index.and_then(|index| self.commands.get(index)).cloned() {
            event.prevent_default();
            self.obey(&command);
        }
    }

    fn read_field(&mut self, field: &Element) {
        let (kind, value) = (dom::text(field, "type"), dom::text(field, "value"));
        if let Some(part) = field.get_attribute("data-lecture") {
            return match part.parse() {
                Ok(index) => self.edit_lecture(&Edit::Caption(index, value)),
                Err(_) if part == "title" => self.edit_lecture(&Edit::Title(value)),
                Err(_) => self.read_lecture(field),
            };
        }
        if field.has_attribute("data-paste") {
            return self.attach(self.language().say(&t!("file.pasted")), value.into_bytes());
        }
        let key = field.get_attribute("data-key").unwrap_or_else(|| dom::text(field, "name"));
        let Some(param) = self.request.form.param(&key) else { return };
        self.pause();
        let value = match kind.as_str() {
            "file" => return first_file(field).iter().for_each(|file| self.read_numbers(file)),
            "checkbox" => u8::from(dom::get(field, "checked").is_truthy()).to_string(),
            "range" => Slider::new(param, &self.request.form)
                .map(|slider| slider.value(self.slider_position(field, &key)))
                .unwrap_or_default(),
            _ if value.trim().is_empty() && !param.default.is_empty() => {
                let message =
                    t!(if matches!(param.kind, Kind::Line(_) | Kind::Text(_)) { "page.empty" } else { "number.empty" });
                (self.fault, self.emptied) = (Some(Error::new(&key, message)), Some(key));
                return self.spoil(Stale::Markup);
            }
            _ => value,
        };
        self.change(&Link::default().with(&key, value), Some(if kind == "range" { "slider" } else { &key }));
        dom::mark(field, "data-moving", if kind == "range" { "1" } else { "" });
    }

    /// A slider has more positions than pixels, so under a pointer it is drawn to a mark that is within a pixel or two.
    fn slider_position(&self, slider: &Element, key: &str) -> f64 {
        const PULL: f64 = 1.5;
        let position = dom::number(slider, "valueAsNumber");
        let guide = self.slots[0].shown.as_ref().and_then(|shown| shown.view.guide.as_ref());
        let Some((_, marks)) = guide.filter(|guide| guide.0 == key && slider.matches(":active") == Ok(true)) else {
            return position;
        };
        let reach = PULL * dom::text(slider, "max").parse().unwrap_or(0.0) / f64::from(slider.client_width().max(1));
        let distance = |mark: &f64| (mark - position).abs();
        let nearest = marks.iter().map(|&mark| mark as f64).min_by(|a, b| distance(a).total_cmp(&distance(b)));
        nearest.filter(|mark| distance(mark) <= reach).unwrap_or(position)
    }

    fn read_lecture(&mut self, field: &Element) {
        let Some(file) = first_file(field) else { return };
        dom::put(field, "value", &"".into());
        if file.size() > MAX_LECTURE_FILE {
            return self.notify(t!("lecture.unreadable"));
        }
        let done = dom::function(|bytes| {
            let text: String = encoding::chars(&bytes.unchecked_into::<Uint8Array>().to_vec()).0.collect();
            let text = Some(text).filter(|text| !text.trim_start_matches('\u{feff}').trim().is_empty());
            app::with(&mut |app| match &text {
                Some(text) => app.edit_lecture(&Edit::Load(text.clone())),
                None => app.notify(t!("lecture.unreadable")),
            });
        });
        host::read(&file, &done);
    }

    fn read_numbers(&mut self, file: &File) {
        if file.size() > MAX_BYTES as f64 {
            self.fault = Some(Error::new(Settings::data, t!("file.too_large", limit = MAX_BYTES / 1_000_000)));
            return self.spoil(Stale::Markup);
        }
        let name = file.name();
        dom::mark(&dom::root(), "data-state", "busy");
        let done = dom::function(move |bytes| {
            app::with(&mut |app| app.attach(name.clone(), bytes.unchecked_ref::<Uint8Array>().to_vec()));
        });
        host::read(file, &done);
    }

    fn attach(&mut self, name: String, bytes: Vec<u8>) {
        self.request.context = self.request.context.with_file(name, bytes);
        self.change(&Link::default().with(Settings::id, Gen::Data), None);
        self.recompute();
    }
}
