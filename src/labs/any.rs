//! A lab with its types hidden, as the page, the workers and the command see it.

use super::context::Context;
use super::lab::Lab;
use super::source::{Need, Settings};
use super::task::Task;
use crate::error::{Error, Result};
use crate::job::{Job, Work};
use crate::link::{Declared, Form, Link, Param};
use crate::text::{Language, Text};
use crate::view::View;
use serde_json::Value;
use std::any::Any;
use std::rc::Rc;

/// The report of some lab. Only that lab may be given it back.
#[derive(Clone, Debug)]
pub struct Report(Rc<dyn Any>);

impl Report {
    pub fn of<L: Lab>(&self) -> &L::Report {
        self.0.downcast_ref().expect("a report goes back to its own lab")
    }
}

/// An exercise, less its check.
pub struct Statement {
    pub id: &'static str,
    pub start: &'static str,
    #[cfg_attr(not(test), expect(dead_code, reason = "only tests prove that an exercise can be solved"))]
    pub solution: &'static str,
}

/// Every [`Lab`] has this, with the same meanings.
pub trait AnyLab: Any + Sync {
    fn id(&self) -> &'static str;
    fn opening(&self) -> &'static str;
    fn need(&self) -> Option<Need>;
    fn presets(&self) -> &'static [(&'static str, &'static str)];
    fn presets_in_sight(&self) -> usize;
    fn declared(&self) -> &'static [&'static Param];
    fn exercises(&self) -> Vec<Statement>;
    fn solved(&self, exercise: &str, form: &Form, report: &Report) -> bool;
    fn compute(&self, form: &Form, task: Task<Report>) -> Work<Result<Report>>;
    fn view(&self, form: &Form, report: &Report, context: &Context) -> Result<View>;
    fn publish(&self, report: &Report, language: &Language) -> Value;
    fn shares(&self, form: &Form) -> usize;
    fn merge(&self, report: &Report, other: &Report) -> Report;
    /// The bytes that carry a report out of a worker. Unlike JSON, they keep infinite numbers.
    fn encode(&self, report: &Report) -> Vec<u8>;
    fn decode(&self, bytes: &[u8]) -> Option<Report>;
    #[cfg(test)]
    fn has_nan(&self, report: &Report) -> bool;
}

impl dyn AnyLab {
    pub fn name(&self) -> Text {
        t!(&format!("lab.{}", self.id()))
    }

    pub fn summary(&self) -> Text {
        t!(&format!("lab.{}.help", self.id()))
    }

    pub fn has_generator(&self) -> bool {
        self.declared().iter().any(|param| param.key == Settings::id)
    }

    /// Reads a link against `first`, then this lab's declarations.
    pub fn read(&self, first: &[&'static Param], link: &Link) -> (Form, Vec<Error>) {
        Form::read(&[first, self.declared()].concat(), &self.with_opening(link))
    }

    /// The link with this lab's opening generator, unless it names one.
    pub fn with_opening(&self, link: &Link) -> Link {
        let mut link = link.clone();
        if ["gen", "m", "a", "c"].iter().all(|key| link.get(key).is_none()) {
            let missing = Link::of(self.opening()).only(|key| link.get(key).is_none());
            link.apply(&missing);
        }
        link
    }

    /// The whole report, with none shown on the way.
    pub async fn report(&self, form: &Form, context: &Context, job: Job) -> Result<Report> {
        self.compute(form, Task::new(job, context.clone(), drop)).await
    }
}

fn hide<R: 'static>(report: R) -> Report {
    Report(Rc::new(report))
}

impl<L: Lab + Sync> AnyLab for L {
    fn id(&self) -> &'static str {
        L::ID
    }

    fn opening(&self) -> &'static str {
        L::OPENING
    }

    fn need(&self) -> Option<Need> {
        L::NEED
    }

    fn presets(&self) -> &'static [(&'static str, &'static str)] {
        L::PRESETS
    }

    fn presets_in_sight(&self) -> usize {
        L::PRESETS_IN_SIGHT
    }

    fn declared(&self) -> &'static [&'static Param] {
        L::Params::declared()
    }

    fn exercises(&self) -> Vec<Statement> {
        L::EXERCISES.iter().map(|each| Statement { id: each.id, start: each.start, solution: each.solution }).collect()
    }

    fn solved(&self, exercise: &str, form: &Form, report: &Report) -> bool {
        let exercise = L::EXERCISES.iter().find(|each| each.id == exercise);
        exercise.is_some_and(|exercise| (exercise.solved)(&L::Params::from_form(form), report.of::<L>()))
    }

    fn compute(&self, form: &Form, task: Task<Report>) -> Work<Result<Report>> {
        let params = L::Params::from_form(form);
        Box::pin(async move { L::compute(&params, &task.part(hide)).await.map(hide) })
    }

    fn view(&self, form: &Form, report: &Report, context: &Context) -> Result<View> {
        L::view(&L::Params::from_form(form), report.of::<L>(), context)
    }

    fn publish(&self, report: &Report, language: &Language) -> Value {
        L::publish(report.of::<L>(), language)
    }

    fn shares(&self, form: &Form) -> usize {
        L::shares(&L::Params::from_form(form))
    }

    fn merge(&self, report: &Report, other: &Report) -> Report {
        let mut merged = report.of::<L>().clone();
        L::merge(&mut merged, other.of::<L>());
        hide(merged)
    }

    fn encode(&self, report: &Report) -> Vec<u8> {
        postcard::to_allocvec(report.of::<L>()).expect("a report has no flattened field")
    }

    fn decode(&self, bytes: &[u8]) -> Option<Report> {
        postcard::from_bytes::<L::Report>(bytes).ok().map(hide)
    }

    #[cfg(test)]
    fn has_nan(&self, report: &Report) -> bool {
        format!("{:?}", serde_value::to_value(report.of::<L>())).contains("F64(NaN)")
    }
}
