//! The keys that every link may have.

use super::any::AnyLab;
use super::contents::Contents;
use super::course;
use super::explorer::Explorer;
use super::lab::Lab;
use crate::link::field::Field;
use crate::link::{Item, MAX_LENGTH};

params! {
    pub struct Site {
        lab: String = menu("site.lab", labs()).or(Explorer::ID).in_panel(),
        lang: String = setting(line("site.lang", 35)),
        theme: Theme = setting(choice("site.theme").or(Theme::Auto)),
        projector: bool = setting(flag("site.projector")),
        embed: bool = setting(flag("site.embed")),
        show: String = setting(line("site.show", 500)),
        controls: String = setting(line("site.controls", 500)),
        pin: String = setting(line("site.pin", MAX_LENGTH)),
        carry: String = setting(line("site.carry", MAX_LENGTH)),
        lesson: Option<usize> = setting(integer("site.lesson", "1", "99")),
        lecture: String = setting(text("site.lecture", MAX_LENGTH)),
        slide: Option<usize> = setting(integer("site.slide", "1", "999")),
    }
}

choices! {
    pub enum Theme { Auto = "auto", Light = "light", Dark = "dark" }
}

fn setting<T>(field: Field<T>) -> Field<T> {
    field.in_panel().view_only()
}

/// The contents, then the labs of the course.
pub fn registry() -> impl Iterator<Item = &'static dyn AnyLab> {
    [&Contents as &dyn AnyLab].into_iter().chain(course::labs())
}

/// The lab of that id, or else the explorer, on which the site opens.
pub fn lab_named(id: &str) -> &'static dyn AnyLab {
    registry().find(|lab| lab.id().eq_ignore_ascii_case(id.trim())).unwrap_or(&Explorer)
}

fn labs() -> Vec<Item> {
    registry().map(|lab| Item::new("lab", lab.id())).collect()
}

impl Site {
    /// The keys that `controls=` leaves free; none if the link sets no limit. An empty list leaves no key free.
    pub fn free_keys(&self) -> Option<&str> {
        self.link.get(Site::controls)
    }
}
