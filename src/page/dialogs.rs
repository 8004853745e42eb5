//! The dialogs (Share, Lecture, Keys) and the caption of a lecture.

use super::lecture::{Edit, Lecture, SHIPPED};
use super::{Command, Dialog, Page};
use crate::error::Error;
use crate::labs::Site;
use crate::link::Link;
use crate::text::Text;
use crate::view::Act;
use crate::view::node::{Node, el};
use qrcodegen::{QrCode, QrCodeEcc};
use std::fmt::Write;

/// Each shortcut's keys, and the message that says what it does.
const KEYS: &[(&str, &str)] = &[
    ("P", "site.projector"),
    ("F", "page.full_screen"),
    ("→ PgDn", "lecture.next"),
    ("← PgUp", "lecture.previous"),
    ("B .", "keys.blank"),
    ("A", "lecture.add"),
    ("E", "lecture.menu"),
    ("C", "page.pin"),
    ("S", "share"),
    ("L", "site.lang"),
    ("D", "keys.dark"),
    ("?", "keys"),
    ("↑ ↓", "keys.step"),
    ("← → + −", "keys.figure"),
];

impl Page<'_> {
    pub(super) fn dialog(&mut self) -> Node {
        let dialog = el("dialog").set("aria-labelledby", "dialog-title");
        let (title, body) = match self.state.dialog {
            None => return dialog,
            Some(Dialog::Share) => ("share", self.share()),
            Some(Dialog::Lecture) => ("lecture", self.lecture()),
            Some(Dialog::Keys) => ("keys", self.keys()),
        };
        let head = el("div.title").add(el("h2").set("id", "dialog-title").say(title)).add(self.icon(
            "×",
            "page.close",
            Command::Dialog(None),
        ));
        dialog.add(head).add(body).add(el("p.notice").set("role", "status").text(self.state.notice))
    }

    fn keys(&mut self) -> Node {
        let caps = |keys: &str| el("dt").all(keys.split(' ').map(|key| el("kbd").text(key)).collect());
        let rows = KEYS.iter().map(|(keys, does)| el("div").add(caps(keys)).add(el("dd").say(does)));
        let toggle =
            self.tool("keys.letters", Command::Shortcuts).set("aria-pressed", self.state.shortcuts.to_string());
        el("div").add(el("dl.keys").all(rows.collect())).add(toggle)
    }

    fn share(&mut self) -> Node {
        let address = self.state.address;
        let link =
            self.request.link().only(|key| ![Site::projector, Site::lecture, Site::slide, Site::embed].contains(&key));
        let link = link.with(Site::lab, self.request.lab.id());
        let url = format!("{address}#{link}");
        let escape = |text: &str| text.replace('&', "&amp;").replace('"', "&quot;").replace('<', "&lt;");
        let link = link.with(Site::lang, self.request.context.code);
        let iframe = format!(
            "<iframe src=\"{}\" title=\"rnglab\" width=\"100%\" height=\"720\" allow=\"fullscreen\" loading=\"lazy\"></iframe>",
            escape(&format!("{address}#{}", link.clone().with(Site::embed, 1)))
        );
        let folder = address.split('?').next().unwrap_or_default().trim_end_matches(|c| c != '/');
        let mut element = format!("<script src=\"{}embed.js\"></script>\n<rng-lab", escape(folder));
        for (key, value) in link.pairs().filter(|pair| self.request.form.param(pair.0).is_some()) {
            let _ = write!(element, " {key}=\"{}\"", escape(value));
        }
        element += "></rng-lab>";

        let mut snippets =
            el("div.snippets").add(self.snippet("share.link", url.clone())).add(self.snippet("share.iframe", iframe));
        if !self.state.single_file {
            snippets = snippets.add(self.snippet("share.element", element));
        }
        let local = ["file:", "//localhost", "//127.", "//[::1]"].iter().any(|host| address.contains(host));
        for (wanted, key) in [(local, "share.local"), (self.request.wants_file(), "share.data")] {
            snippets = if wanted { snippets.add(el("p.note").say(key)) } else { snippets };
        }
        el("div.share").add(qr_code(&url)).add(snippets)
    }

    fn snippet(&mut self, label: &str, text: String) -> Node {
        let field = el("textarea").set("readonly", "").set("rows", "3").set("id", label).set("value", &text);
        let copy =
            self.tool("share.copy", Command::Copy(text)).set("aria-label", text![t!("share.copy"), " – ", t!(label)]);
        el("div.snippet").add(el("label").set("for", label).say(label)).add(copy).add(field)
    }

    fn lecture(&mut self) -> Node {
        let lecture = Lecture::read(&self.request.site.lecture, &self.request.context).unwrap_or_default();
        let edit = Command::Lecture;
        let text = |name: &str, label: Text, value: &str| {
            el("input")
                .set("type", "text")
                .set("data-lecture", name)
                .set("aria-label", &label)
                .set("placeholder", &label)
                .set("value", value)
        };
        let mut list = el("ol.slides");
        for (i, slide) in lecture.views.iter().enumerate() {
            let current = self.request.site.slide.unwrap_or(0) == i + 1;
            let row = el("li")
                .add(
                    self.button((i + 1).to_string(), edit(Edit::Show(i)))
                        .set("title", &slide.link)
                        .set("aria-pressed", current.to_string()),
                )
                .add(text(&i.to_string(), t!("lecture.caption", number = i + 1), &slide.caption))
                .add(self.icon(
                    "↑",
                    "lecture.earlier",
                    edit(Edit::Swap(i.checked_sub(1).unwrap_or(lecture.views.len()))),
                ))
                .add(self.icon("↓", "lecture.later", edit(Edit::Swap(i))))
                .add(self.icon("×", "lecture.remove", edit(Edit::Remove(i))));
            list = list.add(row);
        }
        let mut buttons = el("div.buttons").add(self.tool("lecture.add", edit(Edit::Add)));
        if !lecture.views.is_empty() {
            let link = self
                .request
                .link()
                .only(|key| [Site::lecture, Site::lang, Site::projector, Site::theme].contains(&key));
            buttons = buttons
                .add(self.tool("lecture.copy", Command::Copy(format!("{}#{link}", self.state.address))))
                .add(self.tool("lecture.save", Command::SaveLecture));
        }
        let file = el("input").set("type", "file").set("accept", ".json,application/json").set("data-lecture", "file");
        let shipped = Lecture::read(SHIPPED, &self.request.context).unwrap_or_default().title;
        el("div.lecture")
            .add(el("p.aside").say("lecture.how"))
            .add(text("title", t!("lecture.title"), &lecture.title))
            .add(list)
            .add(buttons)
            .add(el("label").say("lecture.open").add(file))
            .add(self.button(t!("lecture.shipped", title = shipped), edit(Edit::Load(SHIPPED.into()))).set_if(
                shipped.is_empty(),
                "hidden",
                "",
            ))
    }

    /// The caption of the current view, and the buttons that step through the lecture.
    pub(super) fn caption(&mut self) -> Node {
        let lecture = Lecture::read(&self.request.site.lecture, &self.request.context).unwrap_or_else(|message| {
            self.messages.push((Error::new(Site::lecture, message), true));
            Lecture::default()
        });
        let count = lecture.views.len();
        let number = self.request.site.slide.unwrap_or(0).min(count).max(1);
        let Some(slide) = lecture.views.get(number - 1) else { return Node::default() };
        let leave = Command::Act(Act::Set(Link::clearing(&[Site::lecture, Site::slide])));
        let steps = self.stepper("lecture", (number, count), &|to| Command::Lecture(Edit::Show(to - 1)), leave);
        let caption = if slide.caption.is_empty() { &lecture.title } else { &slide.caption };
        el("div.caption").add(el("p").set("aria-live", "polite").text(caption)).add(steps)
    }
}

fn qr_code(url: &str) -> Node {
    let Ok(code) = QrCode::encode_binary(url.as_bytes(), QrCodeEcc::Low) else {
        return el("p.note").say("share.too_long");
    };
    let mut path = String::new();
    for (x, y) in (0..code.size() * code.size())
        .map(|i| (i % code.size(), i / code.size()))
        .filter(|&(x, y)| code.get_module(x, y))
    {
        let _ = write!(path, "M{x} {y}h1v1h-1z");
    }
    // Scanners need a margin of four modules.
    let svg = el("svg.qr").set("viewBox", format!("-4 -4 {0} {0}", code.size() + 8)).set("role", "img");
    svg.set("aria-label", t!("share.qr")).add(el("path").set("d", &path))
}
