//! The student's generator, which follows them from lab to lab.
//!
//! A lab that takes it has it in its own keys. The key `carry` holds it wherever those cannot say that it is the
//! student's: in a lab that cannot take it, and in one whose opening example it happens to be.

use super::any::AnyLab;
use super::contents::Contents;
use super::context::Context;
use super::lab::Lab;
use super::site::Site;
use super::source::{self, Gen, Settings};
use crate::error::Note;
use crate::link::{Declared, Form, Link};
use crate::text::Text;

/// A generator's keys, read apart from those of any lab.
pub struct Carried {
    form: Form,
    settings: Settings,
}

impl Carried {
    pub fn read(keys: &Link) -> Carried {
        let form = Form::read(Settings::declared(), keys).0;
        Carried { settings: Settings::from_form(&form), form }
    }

    /// The one that `carry` names, if it names one.
    pub fn of_site(site: &Site) -> Option<Carried> {
        (!site.carry.is_empty()).then(|| Carried::read(&Link::of(&site.carry)))
    }

    pub fn has(&self, key: &str) -> bool {
        self.form.param(key).is_some()
    }

    /// False for a file that is not attached.
    pub fn exists(&self, context: &Context) -> bool {
        self.settings.id != Gen::Data || context.file.is_some()
    }

    /// Whether the lab opens on it anyway, however its numbers are written.
    pub fn is_opening_of(&self, lab: &dyn AnyLab) -> bool {
        let opening = Carried::read(&Link::of(lab.opening())).form;
        self.form.declared().all(|param| {
            self.form.value(param.key).zip(opening.value(param.key)).is_some_and(|(own, usual)| {
                if own.integers.is_empty() { own.text == usual.text } else { own.integers == usual.integers }
            })
        })
    }

    /// Why the lab cannot take it. One that is written wrongly is taken, so that the lab says what is wrong.
    fn refusal(&self, lab: &dyn AnyLab, context: &Context) -> Option<Text> {
        if !lab.has_generator() {
            return Some(t!("carry.no_generator"));
        }
        let need = lab.need()?;
        source::profile(&self.settings, context)?.shortfall(need)
    }

    /// The keys that bring it into a lab, or through it.
    pub fn keys_in(&self, lab: &dyn AnyLab, context: &Context) -> Link {
        let keys = self.settings.keys();
        if self.refusal(lab, context).is_some() || self.is_opening_of(lab) {
            Link::default().with(Site::carry, keys)
        } else {
            keys
        }
    }

    /// What to tell a student whose generator is passing through this lab.
    pub fn note(&self, lab: &dyn AnyLab, context: &Context) -> Option<Note> {
        let reason = self.refusal(lab, context)?;
        let name = source::profile(&self.settings, context)?.name.clone();
        let message =
            if lab.id() == Contents::ID { t!("carry.contents", name) } else { t!("carry.refused", name, reason) };
        Some(Note::new("link", message))
    }
}
