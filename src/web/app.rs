//! The page's state, and the loop that follows it: link → report → view → markup → canvases.

use super::address::{self, Address};
use super::dom::Node;
use super::easel::Easel;
use super::export::Export;
use super::grip::Grip;
use super::motion::Motion;
use super::pool::Pool;
use super::question::Question;
use super::slot::Slot;
use super::{dom, host, tip};
use crate::error::Error;
use crate::host::clock;
use crate::labs::{Context, Request, Site};
use crate::link::Link;
use crate::page::{self, Command, Dialog, State, Status, lecture};
use crate::text::{LANGUAGES, Language, Text, language_code};
use js_sys::Function;
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::HtmlDialogElement;

/// Milliseconds of a frame that may go to plotting points.
const PLOT_TIME: f64 = 24.0;

pub struct App {
    pub request: Request,
    /// What is wrong outside the link's values: the link as a whole, an emptied field, a file.
    pub fault: Option<Error>,
    pub emptied: Option<String>,
    pub slots: [Slot; 2],
    pub pool: Pool,
    pub address: Address,
    pub motion: Option<Motion>,
    pub grip: Grip,
    pub dialog: Option<Dialog>,
    pub notice: Text,
    pub shortcuts: bool,
    pub commands: Vec<Command>,
    pub easels: Vec<Easel>,
    pub exports: Vec<Export>,
    /// Whether the view of the current link has been finished and told to the host.
    pub settled: bool,
    pub announcement: i32,
    pub on_quiet: Function,
    /// The calls of `rngLab.report` that are not yet answered.
    pub questions: Vec<Question>,
    /// A link that cannot be shown until the text of its lecture has come.
    pub deferred: Option<Link>,
    single_file: bool,
    tree: Node,
    stale: Option<Stale>,
    /// The requests for the next frame: an animation frame, and a timer for pages that are not drawn.
    booked: Option<(i32, i32)>,
    on_frame: Function,
}

/// What must be done again. Each implies those before it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stale {
    Canvases,
    Markup,
    Reports,
}

// The browser calls in with each event, and the state must outlast the call.
thread_local!(static APP: RefCell<Option<App>> = const { RefCell::new(None) });

/// Does nothing for an event that the app's own changes to the document set off.
pub fn with(action: &mut dyn FnMut(&mut App)) {
    APP.with(|app| {
        if let Ok(Some(app)) = app.try_borrow_mut().as_deref_mut() {
            action(app);
        }
    });
}

pub fn callback(action: fn(&mut App)) -> Function {
    dom::function(move |_| with(&mut |app| action(app)))
}

/// The first of the browser's languages that the site has.
fn browser_language() -> &'static str {
    let tags = dom::window().navigator().languages();
    tags.iter().find_map(|tag| language_code(&tag.as_string()?)).unwrap_or(LANGUAGES[0].0)
}

pub fn start(single_file: bool, link: &str) {
    host::watch_size(&callback(App::resized));
    let mut app = App {
        request: Request::new(&Link::default(), &Context::default()),
        fault: None,
        emptied: None,
        slots: Default::default(),
        pool: Pool::new(dom::function(|event| with(&mut |app| app.hear_worker(&event)))),
        address: Address::default(),
        motion: None,
        grip: Grip::default(),
        dialog: None,
        notice: Text::EMPTY,
        shortcuts: true,
        commands: Vec::new(),
        easels: Vec::new(),
        exports: Vec::new(),
        settled: false,
        announcement: 0,
        on_quiet: callback(App::announce),
        questions: Vec::new(),
        deferred: None,
        single_file,
        tree: Node::default(),
        stale: None,
        booked: None,
        on_frame: callback(App::frame),
    };
    app.load(link);
    APP.set(Some(app));
    host::listening();
}

impl App {
    /// Shows a link that came from outside: the address bar, or the embedding page.
    pub fn load(&mut self, fragment: &str) {
        host::showing(fragment);
        self.address.forget();
        self.motion = None;
        self.request.context.code = browser_language();
        match Link::parse(fragment) {
            Ok(link) => {
                let context = self.request.context.speaking(link.get(Site::lang).unwrap_or_default());
                let names_slide = link.get(Site::lecture).is_some() && link.get(Site::lab).is_none();
                self.show(&lecture::resolve(link.clone(), &context));
                self.deferred = (names_slide && context.library.is_waiting()).then_some(link);
            }
            Err(error) => {
                self.show(&self.request.link().clone());
                self.fault = Some(error);
            }
        }
    }

    /// Shows a link that the user made here. `gesture` names the control that is being dragged or typed in.
    pub fn go(&mut self, link: &Link, gesture: Option<&str>) {
        let (moved, lab) = (link != self.request.link(), self.request.lab.id());
        if moved || self.fault.is_some() {
            self.show(link);
        }
        if moved {
            self.address.change(self.request.link().to_string(), gesture);
        }
        if self.request.lab.id() != lab {
            dom::window().scroll_to_with_x_and_y(0.0, 0.0);
        }
    }

    pub fn change(&mut self, changes: &Link, gesture: Option<&str>) {
        self.go(&self.request.changed(changes), gesture);
    }

    fn show(&mut self, link: &Link) {
        host::showing(&link.to_string());
        (self.request, self.fault, self.emptied) = (self.request.at(link), None, None);
        self.deferred = None;
        if self.dialog.is_none() {
            self.notice = Text::EMPTY;
        }
        self.request.context.library.forget_failures();
        tip::hide_tip();
        self.spoil(Stale::Reports);
    }

    pub fn spoil(&mut self, stale: Stale) {
        self.stale = self.stale.max(Some(stale));
        self.settled &= stale != Stale::Reports;
        dom::mark(&dom::root(), "data-state", "busy");
        self.book_frame();
    }

    pub fn book_frame(&mut self) {
        if self.booked.is_none() {
            let frame = dom::window().request_animation_frame(&self.on_frame).unwrap_or_default();
            self.booked = Some((frame, dom::after(50, &self.on_frame)));
        }
    }

    pub fn errors(&self) -> Vec<Error> {
        let mut errors = self.request.errors.clone();
        if errors.is_empty() {
            let of_pin = || self.slots[1].error.as_ref().map(|error| Error::new(Site::pin, error.in_full()));
            errors.extend(self.slots[0].error.clone().or_else(of_pin));
        }
        errors.extend(self.missing_texts());
        if let Some(fault) = &self.fault {
            errors.retain(|error| error.key != fault.key);
            errors.push(fault.clone());
        }
        errors
    }

    pub fn language(&self) -> Rc<Language> {
        self.request.context.language()
    }

    fn frame(&mut self) {
        if let Some((frame, timer)) = self.booked {
            let _ = dom::window().cancel_animation_frame(frame);
            dom::window().clear_timeout_with_handle(timer);
        }
        // The page stays as it is until it can be put into words.
        let more = self.can_speak() && self.advance();
        self.booked = None;
        self.address.keep_up(&self.on_frame);
        self.fetch_texts();
        if more {
            self.book_frame();
        }
    }

    /// Does a frame's work, and says whether it wants another frame.
    fn advance(&mut self) -> bool {
        if let Some((changes, last)) = self.motion.as_ref().map(Motion::step) {
            self.change(&changes, Some("motion"));
            if last {
                self.pause();
            }
        }
        if self.stale == Some(Stale::Reports) {
            self.compute();
        }
        let working = self.pool.advance() | self.slots.each_mut().map(Slot::advance).contains(&true);
        self.collect();
        let stale = self.stale.take();
        if stale >= Some(Stale::Markup) {
            self.render();
        }
        if stale.is_some() {
            self.set_easels();
        }
        let deadline = clock::now() + PLOT_TIME;
        let painted = self.easels.iter_mut().map(|easel| easel.paint(deadline)).filter(|whole| !whole).count() == 0;
        self.exports.retain_mut(|export| !export.advance(deadline));

        let running = self.slots.iter().any(|slot| matches!(slot.status(), Status::Running(_)));
        if painted && !running && !self.request.context.library.is_waiting() && self.motion.is_none() {
            dom::mark(&dom::root(), "data-state", if self.errors().is_empty() { "ready" } else { "error" });
            if !std::mem::replace(&mut self.settled, true) {
                if self.errors().is_empty() {
                    host::shown();
                }
                self.tell_report();
                self.announce_later();
            }
        }
        working || !painted || self.motion.is_some() || !self.exports.is_empty()
    }

    pub fn pause(&mut self) {
        if self.motion.take().is_some() {
            self.address.end_gesture();
            self.spoil(Stale::Markup);
        }
    }

    fn compute(&mut self) {
        let mut request = self.request.clone();
        let [current, pinned] = &mut self.slots;
        // With a bad value the last good picture stays; where there is none, the defaults give one.
        let has_picture = current.shown.as_ref().is_some_and(|shown| shown.request.lab.id() == request.lab.id());
        if !std::mem::take(&mut request.errors).is_empty() && has_picture {
            return;
        }
        current.want(request.clone(), &mut self.pool);
        if let Some(request) = request.pinned() {
            pinned.want(request, &mut self.pool);
        } else {
            pinned.stop(&mut self.pool);
            *pinned = Slot::default();
        }
    }

    fn hear_worker(&mut self, event: &JsValue) {
        self.pool.receive(dom::get(event, "target").unchecked_ref(), &dom::get(event, "data"));
        self.collect();
        self.book_frame();
    }

    /// Takes what the pool has done since the last time.
    pub fn collect(&mut self) {
        if self.slots.each_mut().map(|slot| slot.collect(&mut self.pool)).contains(&true) {
            self.spoil(Stale::Markup);
        }
        self.answer_questions();
    }

    pub fn answer(&mut self, link: &str, done: &Function) {
        self.questions.push(Question::new(link, done.clone(), &self.request.context, &mut self.pool));
        self.pool.dispatch();
        self.answer_questions();
        if !self.questions.is_empty() {
            self.book_frame();
        }
    }

    pub fn answer_questions(&mut self) {
        self.questions.retain_mut(|question| !question.reply(&mut self.pool));
        self.fetch_texts();
    }

    fn render(&mut self) {
        if let [Some(current), Some(pinned)] = self.slots.each_mut().map(|slot| slot.shown.as_mut()) {
            current.view.share_axes(&mut pinned.view);
        }
        let (root, site) = (dom::root(), &self.request.site);
        dom::mark(&root, "lang", self.request.context.code);
        dom::mark(&root, "data-theme", if self.is_dark() { "dark" } else { "light" });
        let flags = [
            ("data-projector", site.projector),
            ("data-embed", site.embed),
            ("data-outdated", self.slots[0].is_outdated()),
        ];
        flags.iter().for_each(|(name, on)| dom::mark(&root, name, if *on { "1" } else { "" }));
        let title = self.language().say(&text![self.request.lab.name(), " · rnglab"]);
        if dom::document().title() != title {
            dom::document().set_title(&title);
        }

        let statuses = self.slots.each_ref().map(Slot::status);
        let (tree, commands) = page::render(&State {
            request: &self.request,
            errors: &self.errors(),
            shown: self.slots.each_ref().map(|slot| slot.shown.as_ref()),
            status: statuses[usize::from(statuses[0] == Status::Idle)],
            dialog: self.dialog,
            playing: self.motion.as_ref().map(|motion| &motion.act),
            emptied: self.emptied.as_deref(),
            notice: &self.notice,
            shortcuts: self.shortcuts,
            address: &address::base(),
            single_file: self.single_file,
        });
        dom::patch(&dom::find("#app").unwrap_throw(), &self.tree, &tree, dom::HTML);
        (self.tree, self.commands) = (tree, commands);
        dom::find("[data-moving]").iter().for_each(|slider| dom::mark(slider, "data-moving", ""));
        let dialog: HtmlDialogElement = dom::find("dialog").unwrap_throw().unchecked_into();
        match (self.dialog.is_some(), dialog.open()) {
            (true, false) => drop(dialog.show_modal()),
            (false, true) => dialog.close(),
            _ => {}
        }
    }
}
