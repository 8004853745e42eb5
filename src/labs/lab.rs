//! What a lab is.

use crate::error::Result;
use crate::job::{Job, Work};
use crate::json::Json;
use crate::link::{Param, Params};
use crate::view::View;

/// One screen. Its name is the message `lab.<id>`, its summary `lab.<id>.help`, and its lesson `<id>.md`.
pub struct Lab {
    pub id: &'static str,
    pub params: &'static [&'static [Param]],
    /// The generator it opens on, as a link, when the link has none of `gen`, `m`, `a` and `c`.
    pub opening: &'static str,
    /// Examples one click away: a message key (or a name that needs no translation) and a link.
    pub presets: &'static [(&'static str, &'static str)],
    pub report: fn(Params, Job) -> Work<Result<Json>>,
    /// Draws a report, whole or partial. It runs on the page at every change, so it must be quick.
    pub view: fn(&Params, &Json) -> Result<View>,
    /// Among how many workers, at most, these parameters' work can be shared: see [`Job::share`].
    pub shares: fn(&Params) -> usize,
    pub exercises: &'static [Exercise],
}

/// A task checked by computation. Its text is the message `<lab>.exercise.<id>`, and its hint that key + `.hint`.
pub struct Exercise {
    pub id: &'static str,
    /// The view it starts from, which is not yet a solution.
    pub start: &'static str,
    /// Whether the student's view and its finished report solve it.
    pub solved: fn(&Params, &Json) -> bool,
    /// Changes to `start` that solve it: the proof, for tests, that it can be solved.
    #[cfg_attr(not(test), allow(dead_code))]
    pub solution: &'static str,
}

impl Lab {
    pub fn name(&self) -> String {
        t!(&format!("lab.{}", self.id))
    }

    pub fn summary(&self) -> String {
        t!(&format!("lab.{}.help", self.id))
    }

    /// What a lab has unless it says otherwise.
    pub const PLAIN: Lab = Lab {
        id: "",
        params: &[],
        opening: "",
        presets: &[],
        report: |_, _| Box::pin(async { Ok(Json::Object(Vec::new())) }),
        view: |_, _| Ok(View::default()),
        shares: |_| 1,
        exercises: &[],
    };
}
