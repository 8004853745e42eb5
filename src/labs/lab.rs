//! What a lab is.

use super::context::Context;
use super::source::Need;
use super::task::Task;
use crate::error::Result;
use crate::link::Declared;
use crate::text::Language;
use crate::view::View;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

/// One screen. Its name is the message `lab.<id>`, its summary `lab.<id>.help`, and its lesson `<id>.md`.
pub trait Lab: Sized + 'static {
    /// Declared with `params!`.
    type Params: Declared;
    type Report: Clone + Serialize + DeserializeOwned;

    const ID: &str;
    /// The generator it opens on, as a link, when the link has none of `gen`, `m`, `a` and `c`.
    const OPENING: &str = "";
    /// A student's generator that lacks this does not follow them into the lab.
    const NEED: Option<Need> = None;
    /// Examples one click away: a message key (or a name that needs no translation) and a link.
    const PRESETS: &[(&str, &str)] = &[];
    /// How many of them are buttons, when they are too many for all to be. The rest are in a menu.
    const PRESETS_IN_SIGHT: usize = 6;
    const EXERCISES: &[Exercise<Self>] = &[];

    async fn compute(params: &Self::Params, task: &Task<Self::Report>) -> Result<Self::Report>;

    /// Draws a report, whole or partial. It runs on the page at every change, so it must be quick.
    fn view(params: &Self::Params, report: &Self::Report, context: &Context) -> Result<View>;

    /// The report as users get it. A lab whose report is an enum of its views leaves out the variant's name here,
    /// and one whose report holds a `Text` puts it into words.
    fn publish(report: &Self::Report, _: &Language) -> Value {
        crate::json::of(report)
    }

    /// Among how many workers, at most, these parameters' work can be shared: see `Job::share`.
    fn shares(_: &Self::Params) -> usize {
        1
    }

    /// Adds to one worker's report what another has found.
    fn merge(_: &mut Self::Report, _other: &Self::Report) {}
}

/// A task checked by computation. Its text is the message `<lab>.exercise.<id>`, and its hint that key + `.hint`.
pub struct Exercise<L: Lab> {
    pub id: &'static str,
    /// The view it starts from, which is not yet a solution.
    pub start: &'static str,
    /// Whether the student's view and its finished report solve it.
    pub solved: fn(&L::Params, &L::Report) -> bool,
    /// Changes to `start` that solve it: the proof, for tests, that it can be solved.
    pub solution: &'static str,
}
