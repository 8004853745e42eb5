//! The controls, made from a lab's declarations. Each has its key for its `name`.

use super::slider::{self, Slider};
use super::{Command, Page, listed, message};
use crate::labs::source::Settings;
use crate::link::{Kind, Param, Place};
use crate::text::format::excerpt;
use crate::view::node::{Node, el};
use crate::view::tex;

impl Page<'_> {
    fn offers(&self, key: &str) -> bool {
        self.request.site.free_keys().is_none_or(|list| listed(list, key))
    }

    fn fields(&mut self, place: Place) -> Vec<Node> {
        self.request
            .form
            .declared()
            .filter(|param| param.place == place)
            .filter_map(|param| self.field(param))
            .collect()
    }

    pub(super) fn tabs(&mut self) -> Node {
        el("div").all(self.fields(Place::Tabs))
    }

    pub(super) fn form(&mut self) -> Option<Node> {
        let formula = self.state.shown[0].map_or(&[][..], |shown| &shown.view.formula);
        let mut front = self.fields(Place::Front);
        let waiting = self.messages.len();
        let mut folded = self.fields(Place::Folded);
        if self.request.site.free_keys().is_some() {
            front.append(&mut folded);
        }
        if front.is_empty() && folded.is_empty() {
            return None;
        }
        let more =
            el("details").set_if(self.messages.len() < waiting, "open", "").set_if(folded.is_empty(), "hidden", "");
        let form = el("section.panel settings")
            .set("aria-label", t!("page.settings"))
            .add(
                el("div.formula")
                    .all(formula.iter().map(|line| scrolling(tex::display(&self.language.say(line)))).collect()),
            )
            .add(self.presets())
            .add(el("div.fields").all(front));
        let more = more.add(el("summary").say("page.more")).add(el("div.fields").all(folded));
        // Pinning is folded away with the rest, and unpinning is not.
        let in_sight = !self.request.site.pin.is_empty() || more.attribute("hidden").is_some();
        Some(if in_sight { form.add(more).add(self.pin()) } else { form.add(more.add(self.pin())) })
    }

    fn pin(&mut self) -> Node {
        if self.request.generator.is_none()
            || !self.offers("pin")
            || self.request.site.embed && self.request.site.pin.is_empty()
        {
            return Node::default();
        }
        self.tool(
            if !self.request.site.pin.is_empty() { "page.unpin" } else { "page.pin" },
            Command::toggle_pin(self.request),
        )
        .set("class", "quiet")
    }

    /// The first few presets as buttons, and the rest in a menu.
    fn presets(&mut self) -> Node {
        let presets = self.request.lab.presets().iter().filter(|_| self.request.site.free_keys().is_none());
        let mut buttons: Vec<Node> = presets
            .map(|(name, link)| self.button(self.language.lookup(name).unwrap_or(name), self.within_lab(link)))
            .collect();
        let rest =
            buttons.split_off(if buttons.len() > 7 { self.request.lab.presets_in_sight() } else { buttons.len() });
        let menu =
            el("details.menu").set_if(rest.is_empty(), "hidden", "").add(el("summary").say("page.more_examples"));
        el("div.presets")
            .set("role", "group")
            .set("aria-label", t!("page.examples"))
            .all(buttons)
            .add(menu.add(el("div").all(rest)))
    }

    /// The marks along the slider of a key, whose positions are the values from 0 to `last`.
    fn guide(&self, key: &str, last: f64) -> Node {
        let guide = self.state.shown[0].and_then(|shown| shown.view.guide.as_ref()).filter(|guide| guide.0 == key);
        let Some((_, values)) = guide else { return Node::default() };
        let path: String = values.iter().map(|value| format!("M{value} 0v1")).collect();
        let svg = el("svg.guide").set("viewBox", format!("0 0 {last} 1")).set("preserveAspectRatio", "none");
        svg.set("aria-hidden", "true").add(el("path").set("d", path))
    }

    /// A control with its label and its messages; none if `controls=` leaves it out.
    pub(super) fn field(&mut self, param: &Param) -> Option<Node> {
        let key = param.key;
        if !self.offers(key) {
            return None;
        }
        let (id, label) = (format!("field-{key}"), t!(param.label));
        let message_id = format!("{id}-message");
        let (mut messages, mut invalid) = (el("div.message").set("id", &message_id), false);
        while let Some(at) = self.messages.iter().position(|said| said.0.key == key) {
            let (said, is_error) = self.messages.remove(at);
            (messages, invalid) = (messages.add(message(&said.message, is_error)), invalid || is_error);
        }
        let help = self.language.lookup(&format!("{}.help", param.label)).unwrap_or_default();
        let named = |selector| {
            let control = el(selector).set("name", key).set("id", &id).set("aria-describedby", &message_id);
            control.set_if(invalid, "aria-invalid", "true").set_if(!help.is_empty(), "title", help)
        };
        let caption = el("label").set("for", &id).set_if(!help.is_empty(), "title", help).text(&label);
        let typed = match self.request.link().get(key) {
            _ if self.state.emptied == Some(key) => "",
            Some(text) if !text.is_empty() => text,
            _ => &param.default,
        };
        let chosen = self.state.shown[0].and_then(|shown| shown.view.chosen.get(key));
        let entry = self.request.generator.as_ref().and_then(|generator| generator.id.entry());
        let usual_seed = || entry.filter(|_| key == Settings::seed).map(|entry| entry.seed);
        let chosen = chosen.or_else(usual_seed).unwrap_or_default();
        let text = |selector| {
            let plain =
                named(selector).set("autocomplete", "off").set("autocapitalize", "off").set("spellcheck", "false");
            plain.set("placeholder", chosen).set("value", typed)
        };
        let field = match param.kind {
            Kind::Choice(_) if param.place == Place::Tabs => {
                let tabs = param.items().iter().map(|choice| {
                    let radio = el("input").set("type", "radio").set("name", key).set("value", choice.id);
                    el("label")
                        .add(radio.set_if(choice.id == self.request.form.text(key), "checked", ""))
                        .text(choice.label())
                });
                el("div").add(el("div.tabs").set("role", "radiogroup").set("aria-label", &label).all(tabs.collect()))
            }
            Kind::Choice(_) | Kind::Menu(_) => {
                let current = if self.request.form.has(key) { self.request.form.text(key) } else { chosen };
                el("div.field choice").add(caption).add(options(named("select"), param).set("value", current))
            }
            Kind::Flag => {
                let on = if self.request.form.has(key) { self.request.form.text(key) == "1" } else { chosen == "1" };
                el("div.field flag").add(named("input").set("type", "checkbox").set_if(on, "checked", "")).add(caption)
            }
            Kind::Text(_) => {
                let rows = typed.lines().map(|line| 1 + line.len() / 32).sum::<usize>() + 1;
                el("div.field tall").add(caption).add(text("textarea").set("rows", rows.clamp(3, 10).to_string()))
            }
            Kind::File => {
                let hint = t!("file.paste");
                let paste = el("textarea")
                    .set("data-paste", "")
                    .set("rows", "2")
                    .set("aria-label", &hint)
                    .set("placeholder", &hint);
                let name = self.request.context.file.as_ref().map(|file| excerpt(&file.name)).unwrap_or_default();
                el("div.field tall")
                    .add(caption)
                    // The browser's own button speaks its language, and forgets the file at the next render.
                    .add(
                        el("div.chooser")
                            .add(named("input").set("type", "file"))
                            .add(el("span").set("aria-hidden", "true").say("file.choose")),
                    )
                    .add(paste)
                    .add(el("small").text(&name))
            }
            _ => match Slider::new(param, &self.request.form) {
                Some(_) if param.minor && self.request.site.free_keys().is_none() => el("div.field minor")
                    .add(caption)
                    .add(text("input").set("type", "text").set_if(typed.len() > 9, "class", "many-digits")),
                None => el("div.field long").add(caption).add(text("input").set("type", "text")),
                Some(scale) => {
                    let shown = if typed.is_empty() { chosen } else { typed };
                    let value = slider::current(param, &self.request.form, shown).unwrap_or_default();
                    let (first, last) = scale.span();
                    let range = el("input")
                        .set("type", "range")
                        .set("data-key", key)
                        .set("aria-label", t!("page.slider", label));
                    let range =
                        range.set("min", first.to_string()).set("max", last.to_string()).set("aria-valuetext", shown);
                    // The field widens without moving the slider, which may be under the pointer.
                    let input =
                        text("input").set("type", "text").set("style", format!("--digits:{}", shown.len().min(21)));
                    let input = input.set_if(shown.len() > 9, "class", "many-digits");
                    el("div.field number")
                        .add(caption)
                        .add(input)
                        .add(range.set("value", scale.position(value).to_string()))
                        .add(self.guide(key, last))
                }
            },
        };
        Some(field.add(messages))
    }
}

fn options(mut select: Node, param: &Param) -> Node {
    for choice in param.items() {
        let option = el("option").set("value", choice.id).text(choice.label());
        select = match choice.group.map(|key| t!(key)) {
            None => select.add(option),
            Some(heading) => {
                let group = select.children.pop_if(|last| last.attribute("label") == Some(&heading));
                select.add(group.unwrap_or_else(|| el("optgroup").set("label", &heading)).add(option))
            }
        };
    }
    select
}

/// Lets the keyboard reach what may scroll sideways.
pub fn scrolling(node: Node) -> Node {
    el("div.scrolling").set("tabindex", "0").add(node)
}
