//! The bar at the top: the labs, and the tools that serve them all.

use super::{Command, Dialog, Page, opened};
use crate::labs::{Site, registry};
use crate::link::Link;
use crate::text::{LANGUAGES, PAGES};
use crate::view::Act;
use crate::view::node::{Node, el};

impl Page<'_> {
    pub(super) fn header(&mut self) -> Node {
        if self.request.site.embed {
            return Node::default();
        }
        let request = self.request;
        let mut nav = el("nav").set("aria-label", t!("page.labs"));
        for lab in registry() {
            let target = Link::default().with(Site::lab, lab.id());
            let link = el("a").set("href", format!("#{}", opened(request, &target))).set("title", lab.summary());
            let link = link.set_if(lab.id() == request.lab.id(), "aria-current", "page").text(lab.name());
            nav = nav.add(self.command(link, Command::Act(Act::Open(target))));
        }

        let open = self.request.site.lesson.is_some();
        let lesson = self
            .tool("lesson", Command::set(Site::lesson, if open { "" } else { "1" }))
            .set("aria-pressed", open.to_string());
        let mut tools = el("div.tools").add(lesson.set_if(!PAGES.contains(&request.lab.id()), "hidden", ""));
        tools = tools.add(self.tool("share", Command::Dialog(Some(Dialog::Share))));
        for &(code, name) in LANGUAGES.iter().filter(|(code, _)| *code != request.context.code) {
            tools = tools.add(self.button(name, Command::set(Site::lang, code)).set("lang", code));
        }
        el("header").add(el("span.brand").text("rnglab")).add(nav).add(tools.add(self.menu()))
    }

    fn menu(&mut self) -> Node {
        let site = &self.request.site;
        let mut items = vec![
            self.tool("site.projector", Command::toggle_projector(site))
                .set("aria-pressed", site.projector.to_string()),
            self.tool("page.full_screen", Command::FullScreen),
            self.tool("lecture.menu", Command::Dialog(Some(Dialog::Lecture))),
            self.tool("keys", Command::Dialog(Some(Dialog::Keys))),
        ];
        if !self.state.single_file {
            items.push(el("a").set("href", "rnglab.html").set("download", "").say("page.download"));
        }
        items.push(el("a").set("href", "licences.txt").set("target", "_blank").say("page.licences"));
        items.extend(self.request.form.param(Site::theme).and_then(|theme| self.field(theme)));
        el("details.menu").add(el("summary").say("page.menu")).add(el("div").all(items))
    }
}
