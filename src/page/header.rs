//! The bar at the top: the labs, and the tools that serve them all.
//!
//! It holds a menu for each part of the course, and one menu of all labs. The style shows whichever fits.

use super::{Command, Dialog, Page};
use crate::labs::{AnyLab, COURSE, Carried, Site, registry};
use crate::link::Link;
use crate::text::{LANGUAGES, PAGES};
use crate::view::Act;
use crate::view::node::{Node, el};

impl Page<'_> {
    pub(super) fn header(&mut self) -> Node {
        if self.request.site.embed {
            return Node::default();
        }
        let (current, generator) = (self.request.lab, self.request.students_generator());
        let generator = generator.as_ref();
        let Some(contents) = registry().next() else { return Node::default() };

        let to_contents = self.link_to(contents, generator);
        let name = el(if current.id() == contents.id() { "span.here" } else { "span.unseen" });
        let brand = to_contents.clone().set("class", "brand").set("title", contents.name()).text("rnglab ");
        let mut nav = el("nav").set("aria-label", t!("page.labs")).add(brand.add(name.text(contents.name())));
        let mut all = el("div").add(entry(to_contents, contents));
        for part in COURSE.chunk_by(|first, second| first.0 == second.0) {
            let title = part[0].0;
            let entries: Vec<Node> = part.iter().map(|&(_, lab)| entry(self.link_to(lab, generator), lab)).collect();
            let mut summary = el("summary").say(title);
            if part.iter().any(|(_, lab)| lab.id() == current.id()) {
                summary = summary.text(" ").add(el("span.here").text(current.name()));
            }
            all = all.add(el("p").say(title)).all(entries.clone());
            nav = nav.add(el("details.menu labs").add(summary).add(el("div").all(entries)));
        }
        let summary = el("summary").set("title", t!("page.labs")).add(el("span.here").text(current.name()));
        el("header").add(nav).add(el("details.menu labs all").add(summary).add(all)).add(self.tools())
    }

    /// A link with no content yet.
    fn link_to(&mut self, lab: &dyn AnyLab, generator: Option<&Carried>) -> Node {
        let target = Link::default().with(Site::lab, lab.id());
        let link = el("a").set("href", format!("#{}", self.request.visit(&target, generator)));
        let link = link.set_if(lab.id() == self.request.lab.id(), "aria-current", "page");
        self.command(link, Command::Act(Act::Set(target)))
    }

    fn tools(&mut self) -> Node {
        let request = self.request;
        let open = request.site.lesson.is_some();
        let lesson = self
            .tool("lesson", Command::set(Site::lesson, if open { "" } else { "1" }))
            .set("aria-pressed", open.to_string())
            .set_if(!PAGES.contains(&request.lab.id()), "hidden", "");
        // On a phone, these stand in the menu instead.
        let mut movable = vec![self.tool("share", Command::Dialog(Some(Dialog::Share)))];
        for &(code, name) in LANGUAGES.iter().filter(|(code, _)| *code != request.context.code) {
            movable.push(self.button(name, Command::set(Site::lang, code)).set("lang", code));
        }
        let of_class = |class| movable.iter().map(|tool| tool.clone().set("class", class)).collect();
        el("div.tools").add(lesson).all(of_class("if-wide")).add(self.menu(of_class("if-narrow")))
    }

    fn menu(&mut self, mut items: Vec<Node>) -> Node {
        let site = &self.request.site;
        items.extend([
            self.tool("site.projector", Command::toggle_projector(site))
                .set("aria-pressed", site.projector.to_string()),
            self.tool("page.full_screen", Command::FullScreen),
            self.tool("lecture.menu", Command::Dialog(Some(Dialog::Lecture))),
            self.tool("keys", Command::Dialog(Some(Dialog::Keys))),
        ]);
        if !self.state.single_file {
            items.push(el("a").set("href", "rnglab.html").set("download", "").say("page.download"));
        }
        items.push(el("a").set("href", "licences.txt").set("target", "_blank").say("page.licences"));
        items.extend(self.request.form.param(Site::theme).and_then(|theme| self.field(theme)));
        el("details.menu").add(el("summary").say("page.menu")).add(el("div").all(items))
    }
}

/// A lab's line in a menu.
fn entry(link: Node, lab: &'static dyn AnyLab) -> Node {
    link.add(el("strong").text(lab.name())).text(" ").add(el("span").text(lab.summary()))
}
