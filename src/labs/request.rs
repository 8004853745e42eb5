//! From a link to the lab that it names, and on to its report.

use super::any::{AnyLab, Report};
use super::carry::Carried;
use super::context::Context;
use super::site::{Site, lab_named};
use super::source::{self, Gen, Settings};
use super::task::Task;
use crate::error::{Error, Note, Result};
use crate::host::file::File;
use crate::job::{Job, Run};
use crate::link::{Declared, Form, Link};
use crate::text::format::excerpt;
use crate::text::{self};
use crate::view::View;
use serde_json::Value;
use std::cell::Cell;
use std::rc::Rc;

/// A link, read. A bad value is listed in `errors`, and its default stands in for it.
#[derive(Clone)]
pub struct Request {
    pub lab: &'static dyn AnyLab,
    pub form: Form,
    pub site: Site,
    /// If the lab takes one.
    pub generator: Option<Settings>,
    pub errors: Vec<Error>,
    pub context: Context,
}

/// A report in the making. Dropping it stops the work.
pub struct Making {
    pub run: Run<Result<Report>>,
    partial: Rc<Cell<Option<Report>>>,
}

impl Making {
    /// The newest partial report, once.
    pub fn take_partial(&self) -> Option<Report> {
        self.partial.take()
    }
}

impl Request {
    /// Reads a link. Its language, if it names one, replaces that of the context.
    pub fn new(link: &Link, context: &Context) -> Request {
        let context = context.speaking(link.get(Site::lang).unwrap_or_default());
        let lab = lab_named(link.get(Site::lab).unwrap_or_default());
        let (form, errors) = lab.read(Site::declared(), link);
        let generator = form.has(Settings::id).then(|| Settings::from_form(&form));
        Request { lab, site: Site::from_form(&form), generator, form, errors, context }
    }

    /// Another link, read in the same context.
    pub fn at(&self, link: &Link) -> Request {
        Request::new(link, &self.context)
    }

    pub fn link(&self) -> &Link {
        self.form.link()
    }

    /// A note for each key that nothing reads, a language that the site lacks, and a generator that the lab cannot take.
    pub fn notes(&self) -> Vec<Note> {
        let unknown = self.link().pairs().filter(|pair| self.form.param(pair.0).is_none()).take(5);
        let mut notes: Vec<Note> =
            unknown.map(|(key, _)| Note::new("link", t!("link.unknown", key = excerpt(key)))).collect();
        let lang = &self.site.lang;
        if !lang.is_empty() && text::language_code(lang).is_none() {
            notes.push(Note::new(Site::lang, t!("link.language", text = excerpt(lang))));
        }
        notes.extend(Carried::of_site(&self.site).and_then(|passing| passing.note(self.lab, &self.context)));
        notes
    }

    /// The part of the link on which the report depends.
    pub fn identity(&self) -> Link {
        let mut identity = Link::default();
        for param in self.form.declared().filter(|param| param.computes) {
            identity.set(param.key, self.form.text(param.key));
        }
        identity
    }

    /// The same view of the generator that `pin` names, if it names one.
    pub fn pinned(&self) -> Option<Request> {
        (self.generator.is_some() && !self.site.pin.is_empty()).then(|| {
            let mut link = self.link().only(|key| !Settings::has_key(key));
            link.apply(&Link::of(&self.site.pin).only(Settings::has_key));
            self.at(&link)
        })
    }

    pub fn wants_file(&self) -> bool {
        self.generator.as_ref().is_some_and(|generator| generator.id == Gen::Data)
    }

    /// The file that the report and its view will read, if any.
    pub fn file(&self) -> Option<&Rc<File>> {
        self.context.file.as_ref().filter(|_| self.wants_file())
    }

    /// Starts reading that file and making the generator's skip, if there is either, so that the view finds them
    /// done. What is wrong with them is for the report to say.
    pub fn start_preparing(&self) -> Option<Run<()>> {
        let request = self.needs_preparing().then(|| self.clone())?;
        Some(Run::new((0, 1), |job| Box::pin(async move { _ = request.prepare(&job).await })))
    }

    /// Starts the report, or the given share of it.
    pub fn start(&self, share: (usize, usize)) -> Making {
        let (request, partial) = (self.clone(), Rc::new(Cell::new(None)));
        let newest = partial.clone();
        let task = |job| Task::new(job, self.context.clone(), move |report| newest.set(Some(report)));
        let run = Run::new(share, |job| {
            let task = task(job);
            Box::pin(async move { request.compute(task).await })
        });
        Making { run, partial }
    }

    /// The whole report, without pausing.
    pub fn report(&self) -> Result<Report> {
        Job::finish(async |job| self.compute(Task::new(job, self.context.clone(), drop)).await)
    }

    /// A report as users get it.
    pub fn publish(&self, report: &Report) -> Value {
        self.lab.publish(report, &self.context.language())
    }

    pub fn view(&self, report: &Report) -> Result<View> {
        self.lab.view(&self.form, report, &self.context)
    }

    /// How much of the progress bar goes to preparing. A skip takes a fraction of a second, and a file may take many.
    pub fn preparing_share(&self) -> f64 {
        if self.file().is_some() { 0.5 } else { 0.0 }
    }

    fn needs_preparing(&self) -> bool {
        self.file().is_some() || self.generator.as_ref().is_some_and(|generator| generator.skip.bits() > 0)
    }

    async fn prepare(&self, job: &Job) -> Result<()> {
        let Some(generator) = &self.generator else { return Ok(()) };
        source::prepare(generator, &self.context, job).await
    }

    async fn compute(&self, task: Task<Report>) -> Result<Report> {
        self.errors.first().cloned().map_or(Ok(()), Err)?;
        let prepared = self.preparing_share();
        self.prepare(&task.span(0.0, prepared)).await?;
        self.lab.compute(&self.form, task.span(prepared, 1.0)).await
    }
}
