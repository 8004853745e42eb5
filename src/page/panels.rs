//! A lab's panels and blocks as markup.

use super::form::scrolling;
use super::{Address, Command, Page, listed, may_change};
use crate::labs::Site;
use crate::link::Link;
use crate::plot::{Figure, Point};
use crate::text::Text;
use crate::text::format::excerpt;
use crate::view::node::{Node, el};
use crate::view::{Act, Block, Cell, Level, Panel, Table, Zone, flatten, tex};

impl Page<'_> {
    /// The panels of one zone that `show=` keeps.
    pub(super) fn zone(&mut self, slot: usize, zone: Zone) -> Vec<Node> {
        let Some(shown) = self.state.shown[slot] else { return Vec::new() };
        let (show, panels) = (&self.request.site.show, &shown.view.panels);
        let filtered = panels.iter().any(|panel| listed(show, panel.id));
        let kept = |panel: &Panel| !filtered || listed(show, panel.id);
        // With no main panel left, the first that is kept takes its place.
        let has_main = panels.iter().any(|panel| panel.zone == Zone::Main && kept(panel));
        let promoted = panels.iter().position(|panel| !has_main && kept(panel));
        let (mut first, mut nodes) = (0, Vec::new());
        for (i, panel) in panels.iter().enumerate() {
            let mut blocks = Vec::new();
            flatten(&panel.blocks, &mut blocks);
            let place = match panel.zone {
                _ if promoted == Some(i) => Zone::Main,
                Zone::More if filtered => Zone::Side,
                own => own,
            };
            if place == zone && kept(panel) {
                let title = el("div.title").add(el("h2").text(&panel.title)).all(self.copy_button(&blocks));
                let title = title.add(self.exports((slot, first), &blocks));
                let body = self.blocks(&panel.blocks, &mut (slot, first));
                nodes.push(el("section.panel").set("data-panel", panel.id).add(title).all(body));
            }
            first += blocks.len();
        }
        nodes
    }

    /// The first verdict again, which a phone keeps in sight while the controls are moved. A bad one comes with its
    /// panel's way to go and see the fault.
    pub(super) fn glance(&mut self) -> Node {
        let shown = self.state.shown[0].filter(|_| self.request.site.show.is_empty());
        for panel in shown.iter().flat_map(|shown| &shown.view.panels) {
            let mut blocks = Vec::new();
            flatten(&panel.blocks, &mut blocks);
            let first = blocks.iter().find(|block| matches!(block, Block::Verdict(..)));
            let Some(Block::Verdict(level, word, sentence)) = first else { continue };
            let onward = panel.blocks.iter().filter(|_| *level == Level::Bad).find_map(|block| match block {
                Block::Buttons(buttons) => buttons.first().filter(|button| matches!(button.act, Act::Open(_))),
                _ => None,
            });
            let onward = onward.and_then(|button| self.action(&button.label, &button.act, 0));
            let repeated = verdict(*level, word, sentence).set("aria-hidden", "true");
            return el("div.glance").add(repeated).add(onward.unwrap_or_default());
        }
        el("div.glance")
    }

    /// One of two generators being compared.
    pub(super) fn column(&mut self, slot: usize) -> Node {
        let name = self.state.shown[slot].map_or(Text::EMPTY, |shown| shown.view.generator.clone());
        let name = t!(if slot == 1 { "page.pinned" } else { "page.current" }, name);
        let mut column = el("div.column").add(el("p.name").text(&name));
        for zone in
            [Zone::Main, Zone::Side, Zone::Beside, Zone::More, Zone::Below, Zone::Form].into_iter().take(5 + slot)
        {
            column = column.all(self.zone(slot, zone));
        }
        column
    }

    fn copy_button(&mut self, blocks: &[&Block]) -> Vec<Node> {
        let copy = |block: &&Block| match block {
            Block::Table(table) if table.copyable => Some(Command::Copy(table.tabbed(self.language))),
            _ => None,
        };
        blocks
            .iter()
            .find_map(copy)
            .map(|copy| self.tool("share.copy", copy).set("class", "quiet"))
            .into_iter()
            .collect()
    }

    fn exports(&mut self, (slot, first): Address, blocks: &[&Block]) -> Node {
        let mut rows = Vec::new();
        for (i, block) in blocks.iter().enumerate() {
            let (title, formats): (_, &[_]) = match block {
                Block::Figure(figure) | Block::Picture(figure) => (&figure.sentence, &["png", "svg"]),
                Block::Table(table) => (&table.title, &["csv"]),
                _ => continue,
            };
            let mut row = el("div.export").add(el("span").text(excerpt(&self.language.say(title))));
            for format in formats {
                row = row.add(self.button(format.to_ascii_uppercase(), Command::Export((slot, first + i), format)));
            }
            rows.push(row);
        }
        let summary = el("summary").set("aria-label", t!("page.export")).set("title", t!("page.export")).text("↓");
        el("details.menu exports").set_if(rows.is_empty(), "hidden", "").add(summary).add(el("div").all(rows))
    }

    /// `next` is the address of the first block, and moves past them all.
    fn blocks(&mut self, blocks: &[Block], next: &mut Address) -> Vec<Node> {
        blocks.iter().map(|block| self.block(block, next)).collect()
    }

    fn block(&mut self, block: &Block, next: &mut Address) -> Node {
        let (address, slot) = (*next, next.0);
        next.1 += 1;
        match block {
            Block::Figure(figure) => {
                canvas(figure, address).add(el("figcaption").set("aria-hidden", "true").text(&figure.sentence))
            }
            Block::Picture(figure) => canvas(figure, address),
            Block::Text(text) => el("p").text(text),
            Block::Aside(text) => el("p.aside").text(text),
            Block::Verdict(level, word, text) => verdict(*level, word, text),
            Block::Facts(facts) => el("dl.facts").all(
                facts
                    .iter()
                    .map(|(name, value)| el("div").add(el("dt").text(name)).add(el("dd").text(value)))
                    .collect(),
            ),
            Block::Math(formula) => scrolling(tex::display(formula)),
            Block::Code(text) => scrolling(el("pre").text(text)),
            Block::Table(table) => self.table(table, slot),
            Block::Buttons(buttons) => el("div.buttons")
                .all(buttons.iter().filter_map(|button| self.action(&button.label, &button.act, slot)).collect()),
            Block::Controls(keys) => {
                let form = &self.request.form;
                el("div.fields inline")
                    .all(keys.iter().filter(|_| slot == 0).filter_map(|key| self.field(form.param(key)?)).collect())
            }
            Block::Row(inner) => el("div.row").all(self.blocks(inner, next)),
            Block::Card(title, inner) => el("div.card").add(el("h3").text(title)).all(self.blocks(inner, next)),
            Block::Fold(title, inner) => {
                el("details.fold").add(el("summary").text(title)).all(self.blocks(inner, next))
            }
        }
    }

    /// A lab's button, unless this page may not do what it does.
    fn action(&mut self, label: &Text, act: &Act, slot: usize) -> Option<Node> {
        let allowed = match act {
            Act::Set(changes) if self.request.site.embed && changes.get(Site::lab).is_some() => false,
            Act::Set(changes) | Act::Glide(_, changes, _) => may_change(self.request, changes),
            Act::Play(key, ..) => may_change(self.request, &Link::default().with(key, 0)),
            Act::Open(link) => {
                let stays = link.get(Site::lab) == Some(self.request.lab.id());
                self.request.site.free_keys().is_none() && (stays || !self.request.site.embed)
            }
        };
        let pauses =
            matches!((act, self.state.playing), (Act::Play(key, ..), Some(Act::Play(playing, ..))) if key == playing);
        let label = if pauses { t!("page.pause") } else { label.into() };
        (allowed && slot == 0).then(|| self.button(&label, Command::Act(act.clone())))
    }

    fn table(&mut self, table: &Table, slot: usize) -> Node {
        // A heading is aligned as its column is.
        let numeric =
            |column: usize| table.rows.iter().any(|row| row.get(column).is_some_and(|cell| cell.number.is_some()));
        let numeric: Vec<bool> = (0..table.head.len()).map(numeric).collect();
        let mut row = |cells: &[Cell], tag| {
            let cells = cells.iter().enumerate().map(|(i, cell)| {
                let kind = format!(
                    "{} {}",
                    if numeric.get(i) == Some(&true) { "numeric" } else { "" },
                    cell.level.map_or("", class)
                );
                let content = cell.act.as_ref().and_then(|act| self.action(&cell.text, act, slot));
                el(if cell.text.is_empty() { "td" } else { tag })
                    .set("class", &kind)
                    .add(content.unwrap_or_else(|| Node::plain(&cell.text)))
            });
            el("tr").all(cells.collect())
        };
        let head = el("thead").add(row(&table.head, "th"));
        let mut body = el("tbody").all(table.rows.iter().map(|cells| row(cells, "td")).collect());
        for (line, mark) in body.children.iter_mut().zip(&table.marks) {
            line.attributes.extend(mark.current.then(|| ("class", "current".into())));
            line.attributes.extend(mark.at.map(|at| ("data-at", spot(at).into())));
        }
        scrolling(el("table").add(el("caption").text(&table.title)).add(head).add(body))
    }
}

fn verdict(level: Level, word: &Text, sentence: &Text) -> Node {
    el("p.verdict").add(el("strong").set("class", class(level)).text(word)).text(" ").text(sentence)
}

/// How a row names its point, and a point finds its rows.
pub fn spot((x, y): Point) -> String {
    format!("{x} {y}")
}

fn class(level: Level) -> &'static str {
    ["good", "doubtful", "bad", "neutral"][level as usize]
}

fn canvas(figure: &Figure, (slot, index): Address) -> Node {
    let canvas = el("canvas")
        .set("role", "img")
        .set("aria-label", &figure.sentence)
        .set("data-figure", format!("{slot} {index}"));
    let canvas =
        canvas.set_if(figure.gesture.is_some(), "tabindex", "0").set_if(figure.draggable, "class", "draggable");
    let canvas = canvas.set_if(figure.zooms, "data-zooms", "");
    el("figure").add(canvas.set("style", format!("--aspect:{:.3}", figure.aspect)))
}
