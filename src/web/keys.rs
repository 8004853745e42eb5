//! The keyboard: stepping a field, moving a figure, and the lecturer's shortcuts.

use super::app::App;
use super::dom;
use crate::labs::Site;
use crate::link::Link;
use crate::page::lecture::Edit;
use crate::page::{Command, Dialog, slider};
use crate::text::LANGUAGES;
use wasm_bindgen::JsValue;
use web_sys::KeyboardEvent;

impl App {
    pub fn key(&mut self, event: &KeyboardEvent, target: &JsValue) {
        if event.ctrl_key() || event.meta_key() || event.alt_key() {
            return;
        }
        let (key, kind) = (dom::text(event, "key"), dom::text(target, "type"));
        let was_blank = dom::root().has_attribute("data-blank");
        dom::mark(&dom::root(), "data-blank", "");
        let typing = ["text", "textarea", "select-one"].contains(&kind.as_str());
        let has_arrows = typing || ["range", "radio"].contains(&kind.as_str());
        let lecturing = !self.request.site.lecture.is_empty() && self.dialog.is_none();
        if ["range", "radio", "select-one"].contains(&kind.as_str())
            && (key.starts_with("Arrow") || key.starts_with("Page"))
        {
            self.address.hold_key();
        }
        let handled = match key.as_str() {
            _ if was_blank => true,
            "Escape" => {
                super::menus::close(None);
                super::tip::hide_tip();
                self.dialog = None;
                false
            }
            "ArrowUp" | "ArrowDown" if kind == "text" => {
                self.step_field(target, if key == "ArrowUp" { 1 } else { -1 } * if event.shift_key() { 10 } else { 1 })
            }
            _ if self.nudge_figure(target, &key) => true,
            // A clicker sends the page keys, wherever the lecturer left the focus.
            "PageDown" | "PageUp" | "ArrowRight" | "ArrowLeft"
                if lecturing && (key.starts_with('P') || !has_arrows) =>
            {
                let slide = self.request.site.slide.unwrap_or(0).max(1);
                self.edit_lecture(&Edit::Show(if key == "PageDown" || key == "ArrowRight" {
                    slide
                } else {
                    slide.saturating_sub(2)
                }));
                true
            }
            _ => !typing && self.shortcuts && self.shortcut(&key.to_ascii_lowercase()),
        };
        if handled {
            event.prevent_default();
        }
    }

    fn step_field(&mut self, field: &JsValue, steps: i32) -> bool {
        let (key, form) = (dom::text(field, "name"), &self.request.form);
        // The field itself may be a frame behind a key that is held down.
        let text = if form.has(&key) { form.text(&key).into() } else { dom::text(field, "placeholder") };
        let Some(value) = form.param(&key).and_then(|param| slider::stepped(param, form, &text, steps)) else {
            return false;
        };
        self.pause();
        self.address.hold_key();
        self.change(&Link::default().with(&key, value), Some(&key));
        true
    }

    fn shortcut(&mut self, key: &str) -> bool {
        let site = &self.request.site;
        let toggle = |dialog| Command::Dialog(Some(dialog).filter(|_| self.dialog != Some(dialog)));
        let command = match key {
            "p" => Command::toggle_projector(site),
            "f" => Command::FullScreen,
            "d" => Command::set(Site::theme, if self.is_dark() { "light" } else { "dark" }),
            _ if site.embed => return false,
            "l" => {
                let at = LANGUAGES.iter().position(|other| other.0 == self.request.context.code).unwrap_or_default();
                Command::set(Site::lang, LANGUAGES[(at + 1) % LANGUAGES.len()].0)
            }
            "c" => Command::toggle_pin(&self.request),
            "a" => Command::Lecture(Edit::Add),
            "e" => toggle(Dialog::Lecture),
            "s" => toggle(Dialog::Share),
            "?" => toggle(Dialog::Keys),
            "b" | "." if !site.lecture.is_empty() || site.projector => {
                dom::mark(&dom::root(), "data-blank", "1");
                return true;
            }
            _ => return false,
        };
        self.obey(&command);
        true
    }
}
