//! The page as a function of its state: a tree of markup, and what each of its buttons does.

mod dialogs;
mod form;
mod header;
pub mod lecture;
mod lesson;
mod panels;
pub mod slider;

use crate::error::Error;
use crate::labs::{Report, Request, Site};
use crate::link::Link;
use crate::text::format::excerpt;
use crate::text::{Language, Text};
use crate::view::node::{Node, el};
use crate::view::{Act, View, Zone};
pub use panels::spot;

/// A report and its drawing.
pub struct Shown {
    pub request: Request,
    pub report: Report,
    /// False while the report is partial.
    pub whole: bool,
    pub view: View,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Status {
    Idle,
    /// The fraction done.
    Running(f64),
    Stopped,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dialog {
    Share,
    Lecture,
    Keys,
}

/// A figure or a table: the view that has it (1 is the pinned one), and its index in `View::blocks`.
pub type Address = (usize, usize);

/// What a button asks for.
#[derive(Clone, Debug, PartialEq)]
pub enum Command {
    Act(Act),
    Dialog(Option<Dialog>),
    /// A figure or a table, and the extension of the file.
    Export(Address, &'static str),
    Copy(String),
    Lecture(lecture::Edit),
    SaveLecture,
    Stop,
    Run,
    FullScreen,
    Shortcuts,
}

impl Command {
    /// Sets one key; an empty value removes it.
    pub fn set(key: &str, value: &str) -> Command {
        Command::Act(Act::Set(Link::default().with(key, value)))
    }

    /// Pins the current generator, or unpins the pinned one.
    pub fn toggle_pin(request: &Request) -> Command {
        let unpinned = request.generator.as_ref().filter(|_| request.site.pin.is_empty());
        Command::set(Site::pin, &unpinned.map(|generator| generator.keys().to_string()).unwrap_or_default())
    }

    pub fn toggle_projector(site: &Site) -> Command {
        Command::set(Site::projector, if site.projector { "" } else { "1" })
    }
}

/// Everything that the page shows.
pub struct State<'a> {
    /// The link as it stands, bad values included.
    pub request: &'a Request,
    pub errors: &'a [Error],
    /// The last good view, and the pinned one.
    pub shown: [Option<&'a Shown>; 2],
    pub status: Status,
    pub dialog: Option<Dialog>,
    pub playing: Option<&'a Act>,
    /// A field that has been emptied, and must stay so although its key has a default.
    pub emptied: Option<&'a str>,
    /// What the last button did, where nothing else shows it.
    pub notice: &'a Text,
    pub shortcuts: bool,
    /// The page's URL, without its fragment.
    pub address: &'a str,
    /// Whether this is the whole site in one file.
    pub single_file: bool,
}

/// The page being built.
struct Page<'a> {
    state: &'a State<'a>,
    request: &'a Request,
    language: &'a Language,
    commands: Vec<Command>,
    /// Messages that no field has shown yet, and whether each is an error.
    messages: Vec<(Error, bool)>,
}

/// The markup, and the commands that its `data-do` attributes index.
pub fn render(state: &State) -> (Node<String>, Vec<Command>) {
    let language = &state.request.context.language();
    let mut messages: Vec<(Error, bool)> = state.errors.iter().map(|error| (error.clone(), true)).collect();
    let of_view = state.shown[0].filter(|_| state.errors.is_empty()).map_or(&[][..], |shown| &shown.view.notes);
    messages.extend(state.request.notes().iter().chain(of_view).map(|note| (note.clone(), false)));
    let mut page = Page { state, request: state.request, language, commands: Vec::new(), messages };
    let root = el("div").add(page.header()).add(page.lab()).add(page.dialog());
    (root.said(language), page.commands)
}

fn listed(list: &str, name: &str) -> bool {
    list.split([',', ' ']).any(|item| item == name)
}

/// Whether `controls=` lets a student move every one of these keys. Zooming and turning are always allowed.
pub fn may_change(request: &Request, changes: &Link) -> bool {
    let Some(list) = request.site.free_keys() else { return true };
    changes.pairs().all(|(key, _)| listed(list, key) || request.form.param(key).is_some_and(|param| !param.computes))
}

fn message(text: &Text, is_error: bool) -> Node {
    el(if is_error { "p.error" } else { "p.note" }).text(text)
}

impl Page<'_> {
    fn command(&mut self, node: Node, command: Command) -> Node {
        self.commands.push(command);
        node.set("data-do", (self.commands.len() - 1).to_string())
    }

    fn button(&mut self, label: impl Into<Text>, command: Command) -> Node {
        self.command(el("button").set("type", "button").text(label), command)
    }

    /// A button whose label is a message.
    fn tool(&mut self, label: &str, command: Command) -> Node {
        self.button(t!(label), command)
    }

    /// A button that shows a symbol, and has a message for its name.
    fn icon(&mut self, symbol: &str, name: &str, command: Command) -> Node {
        let name = t!(name);
        self.button(symbol, command).set("class", "icon").set("aria-label", &name).set("title", &name)
    }

    /// "2/5" between a previous and a next button, then one that closes. Their names are messages under `subject`.
    fn stepper(
        &mut self,
        subject: &str,
        (number, count): (usize, usize),
        go: &dyn Fn(usize) -> Command,
        close: Command,
    ) -> Node {
        let name = |what: &str| format!("{subject}.{what}");
        el("div.steps")
            .add(self.icon("‹", &name("previous"), go((number - 1).max(1))).set_if(
                number == 1,
                "aria-disabled",
                "true",
            ))
            .add(el("span").text(format!("{number}/{count}")))
            .add(self.icon("›", &name("next"), go((number + 1).min(count))).set_if(
                number == count,
                "aria-disabled",
                "true",
            ))
            .add(self.icon("×", &name("close"), close))
    }

    /// A link into the current lab.
    fn within_lab(&self, link: &str) -> Command {
        let mut target = Link::default().with(Site::lab, self.request.lab.id());
        target.apply(&Link::of(link));
        Command::Act(Act::Open(target))
    }

    fn lab(&mut self) -> Node {
        let (tabs, form) = (self.tabs(), self.form());
        let under_form = self.zone(0, Zone::Form);
        let mut aside = self.lesson();
        let pinned = self.state.shown[1].is_some();
        let (mut with_beside, mut pictured) = (false, false);
        let (main, below) = if pinned {
            (vec![self.column(1), self.column(0)], Vec::new())
        } else {
            aside.append(&mut self.zone(0, Zone::Side));
            let (mut main, more) = (self.zone(0, Zone::Main), self.zone(0, Zone::More));
            let beside = self.zone(0, Zone::Beside);
            (with_beside, pictured) = (!beside.is_empty(), main.first().is_some_and(holds_figure));
            main.extend((!beside.is_empty()).then(|| el("div.beside").all(beside)));
            let mut below = Vec::from_iter((!more.is_empty()).then(|| el("div.more").all(more)));
            below.append(&mut self.zone(0, Zone::Below));
            (main, below)
        };
        let mut class = String::from("lab");
        for (wanted, name) in [
            (pinned, " pinned"),
            (with_beside, " with-beside"),
            (pictured, " pictured"),
            (aside.is_empty(), " no-side"),
            (form.is_none() && under_form.is_empty(), " no-form"),
        ] {
            class += if wanted { name } else { "" };
        }
        let top = el("div.top").add(self.caption()).add(self.banner()).add(tabs);
        el("main")
            .set("class", &class)
            .add(el("h1.unseen").text(self.request.lab.name()))
            .add(top)
            .add(el("div.form").add(form.unwrap_or_default()).all(under_form))
            .add(el("div.stage").all(main))
            .add(el("div.side").all(aside))
            .add(el("div.below").all(below))
            .add(self.glance())
            .add(self.progress())
    }

    /// The messages that have no field on the page.
    fn banner(&mut self) -> Node {
        if let Some(shown) = self.state.shown[0].filter(|shown| shown.whole) {
            let ids: Vec<&str> = shown.view.panels.iter().map(|panel| panel.id).collect();
            if let Some(name) =
                self.request.site.show.split([',', ' ']).find(|name| !name.is_empty() && !ids.contains(name))
            {
                self.messages.push((
                    Error::new(Site::show, t!("link.choice", text = excerpt(name), ids = ids.join(", "))),
                    false,
                ));
            }
        }
        let mut banner = el("div.banner");
        for (said, is_error) in std::mem::take(&mut self.messages) {
            let unnamed = said.key == "link" || said.key.is_empty();
            banner = banner.add(message(&if unnamed { said.message } else { said.in_full() }, is_error));
        }
        banner
    }

    fn progress(&mut self) -> Node {
        match self.state.status {
            Status::Idle if self.state.dialog.is_none() && !self.state.notice.is_empty() => {
                el("div.status").set("role", "status").text(self.state.notice)
            }
            Status::Idle => el("div.status"),
            Status::Running(done) => {
                let bar = el("progress").set("aria-label", t!("page.working")).set("value", format!("{done:.3}"));
                el("div.status running").add(bar).add(self.tool("page.stop", Command::Stop))
            }
            Status::Stopped => {
                el("div.status").add(el("span").say("page.stopped")).add(self.tool("page.run", Command::Run))
            }
        }
    }
}

/// Whether a panel shows a figure, or a row of them.
fn holds_figure(panel: &Node) -> bool {
    let is_figure = |node: &Node| node.tag == "figure";
    let is_row = |node: &&Node| node.attribute("class").is_some_and(|class| *class == "row".into());
    panel.children.iter().any(is_figure)
        || panel.children.iter().filter(is_row).flat_map(|row| &row.children).any(is_figure)
}
