//! Carries out what buttons and shortcuts ask for.

use super::app::{self, App, Stale};
use super::export::Export;
use super::motion::Motion;
use super::slot::Slot;
use super::{dom, host};
use crate::json;
use crate::page::lecture::{self, Edit, Lecture};
use crate::page::{Command, Dialog};
use crate::text::Text;
use crate::view::{Act, Block};

impl App {
    pub fn obey(&mut self, command: &Command) {
        match command {
            Command::Act(act) => self.act(act),
            Command::Dialog(dialog) => (self.dialog, self.notice) = (*dialog, Text::EMPTY),
            Command::Export(address, extension) => {
                let name = format!("rnglab-{}-{}.{extension}", self.request.lab.id(), address.1 + 1);
                match self.block(*address) {
                    Some(Block::Table(table)) => host::save(&name, &table.csv(&self.language()).into()),
                    Some(Block::Figure(figure) | Block::Picture(figure)) => {
                        self.exports.push(Export::new(figure, name, self.is_dark(), &self.language()))
                    }
                    _ => {}
                }
            }
            Command::Copy(text) => {
                let done = dom::function(|copied| {
                    app::with(&mut |app| {
                        app.notify(t!(if copied.is_truthy() { "share.copied" } else { "share.not_copied" }))
                    })
                });
                host::copy(text, &done);
            }
            Command::Lecture(edit) => self.edit_lecture(edit),
            Command::SaveLecture => {
                let lecture = Lecture::read(&self.request.site.lecture, &self.request.context).unwrap_or_default();
                host::save("rnglab-lecture.json", &format!("{:#}\n", json::of(&lecture)).into());
            }
            Command::Stop => self.slots.iter_mut().for_each(|slot| slot.stop(&mut self.pool)),
            Command::Run => self.recompute(),
            Command::FullScreen if dom::document().fullscreen_element().is_some() => dom::document().exit_fullscreen(),
            Command::FullScreen if dom::document().fullscreen_enabled() => drop(dom::root().request_fullscreen()),
            Command::FullScreen => {}
            Command::Shortcuts => self.shortcuts = !self.shortcuts,
        }
        self.spoil(Stale::Markup);
    }

    pub fn recompute(&mut self) {
        self.slots.iter_mut().for_each(Slot::invalidate);
        self.spoil(Stale::Reports);
    }

    pub fn notify(&mut self, notice: Text) {
        self.notice = notice;
        self.spoil(Stale::Markup);
    }

    fn act(&mut self, act: &Act) {
        let was_playing = self.motion.as_ref().is_some_and(|motion| matches!(motion.act, Act::Play(..)));
        self.pause();
        match act {
            Act::Set(changes) => self.change(changes, None),
            Act::Open(link) => self.go(&self.request.opened(link), None),
            Act::Play(..) if was_playing => {}
            Act::Play(..) | Act::Glide(..) => {
                if let Act::Glide(first, ..) = act {
                    self.change(first, Some("motion"));
                }
                self.motion = Some(Motion::new(act, &self.request.form));
            }
        }
    }

    pub fn edit_lecture(&mut self, edit: &Edit) {
        self.pause();
        match lecture::edited(&self.request, edit) {
            Ok(link) => {
                self.notice = Text::EMPTY;
                self.go(&link, matches!(edit, Edit::Caption(..) | Edit::Title(_)).then_some("lecture"));
            }
            Err(message) => {
                self.dialog = Some(Dialog::Lecture);
                self.notify(message);
            }
        }
    }
}
