//! From a link to the lab that it names and that lab's parameters.

use super::{Lab, REGISTRY, explorer, source};
use crate::error::{Error, Note, Result};
use crate::host::attachment::{self, Attachment};
use crate::job::{Job, Run};
use crate::json::Json;
use crate::link::{Choice, Kind, Link, MAX_LENGTH, Param, Params};
use crate::text::{self, format::excerpt};
use std::rc::Rc;

const fn setting(key: &'static str, label: &'static str, kind: Kind, default: &'static str) -> Param {
    Param::new(key, label, kind, default).in_panel().view_only()
}

/// The keys that every link may have.
pub static SITE: &[Param] = &[
    Param::new("lab", "site.lab", Kind::Menu(labs), "explorer").in_panel(),
    setting("lang", "site.lang", Kind::Line(35), ""),
    setting("theme", "site.theme", Kind::Choice("auto light dark"), "auto"),
    setting("projector", "site.projector", Kind::Flag, "0"),
    setting("embed", "site.embed", Kind::Flag, "0"),
    setting("show", "site.show", Kind::Line(500), ""),
    setting("controls", "site.controls", Kind::Line(500), ""),
    setting("pin", "site.pin", Kind::Line(MAX_LENGTH), ""),
    setting("lesson", "site.lesson", Kind::Integer("1", "99"), ""),
    setting("lecture", "site.lecture", Kind::Text(MAX_LENGTH), ""),
    setting("slide", "site.slide", Kind::Integer("1", "999"), ""),
];

fn labs() -> Vec<Choice> {
    REGISTRY.iter().map(|lab| Choice { id: lab.id, label: lab.name(), group: String::new() }).collect()
}

pub fn is_site_key(key: &str) -> bool {
    SITE.iter().any(|param| param.key == key)
}

pub fn is_generator_key(key: &str) -> bool {
    crate::labs::source::PARAMS.iter().any(|param| param.key == key)
}

/// The keys that name the generator of these parameters.
pub fn generator_keys(params: &Params) -> Link {
    let mut keys = Link::default().with("gen", params.text("gen"));
    keys.apply(&params.link().only(&|key| is_generator_key(key) && params.param(key).is_some()));
    keys
}

/// The link that opens another lab on the same generator.
pub fn carry(params: &Params, lab: &str) -> Link {
    let mut link = Link::default().with("lab", lab);
    link.apply(&generator_keys(params));
    link
}

/// A link, read. A bad value is listed in `errors`, and its default stands in for it.
#[derive(Clone)]
pub struct Request {
    pub lab: &'static Lab,
    pub params: Params,
    pub errors: Vec<Error>,
}

impl Request {
    /// Reads a link, and makes its language, if it names one, the current one.
    pub fn new(link: &Link) -> Request {
        text::set_language(link.get("lang").unwrap_or_default());
        let id = link.get("lab").unwrap_or_default().trim();
        let lab = REGISTRY.iter().copied().find(|lab| lab.id.eq_ignore_ascii_case(id)).unwrap_or(&explorer::LAB);
        let mut link = link.clone();
        if ["gen", "m", "a", "c"].iter().all(|key| link.get(key).is_none()) {
            let missing = Link::of(lab.opening).only(&|key| link.get(key).is_none());
            link.apply(&missing);
        }
        let (params, errors) = Params::read_all(&[&[SITE], lab.params].concat(), &link);
        Request { lab, params, errors }
    }

    /// A note for each key that nothing reads, and for a language that the site lacks.
    pub fn notes(&self) -> Vec<Note> {
        let unknown = self.params.link().pairs().filter(|pair| self.params.param(pair.0).is_none()).take(5);
        let mut notes: Vec<Note> =
            unknown.map(|(key, _)| Note::new("link", t!("link.unknown", key = excerpt(key)))).collect();
        let lang = self.params.text("lang");
        if !lang.is_empty() && !text::set_language(lang) {
            notes.push(Note::new("lang", t!("link.language", text = excerpt(lang))));
        }
        notes
    }

    /// The part of the link on which the report depends.
    pub fn identity(&self) -> Link {
        let mut identity = Link::default();
        for param in self.params.declared().filter(|param| param.computes) {
            identity.set(param.key, self.params.text(param.key));
        }
        identity
    }

    /// The link after a change. Keys that it leaves without a use, or with another meaning, are dropped.
    pub fn changed(&self, changes: &Link) -> Link {
        let mut link = self.params.link().clone();
        if self.params.param("gen").is_some() && changes.get("gen").is_some_and(|id| id != self.params.text("gen")) {
            link = link.only(&|key| !is_generator_key(key));
        }
        link.apply(changes);
        let after = Request::new(&link).params;
        link.only(&|key| match (self.params.param(key), after.param(key)) {
            (Some(before), after) if changes.get(key).is_none() => {
                after.is_some_and(|after| std::ptr::eq(before, after))
            }
            _ => true,
        })
    }

    /// The file that the report and its view will read, if any.
    pub fn file(&self) -> Option<Rc<Attachment>> {
        attachment::get().filter(|_| self.params.text("gen") == "data")
    }

    /// Starts reading that file, so that the view finds it read. What is wrong with it is for the report to say.
    pub fn start_reading(&self) -> Run<()> {
        let request = self.clone();
        Run::new((0, 1), |job| Box::pin(async move { _ = request.read_file(&job).await }))
    }

    /// Starts the report, or the given share of it.
    pub fn start(&self, share: (usize, usize)) -> Run<Result<Json>> {
        Run::new(share, |job| Box::pin(self.clone().compute(job)))
    }

    /// The whole report, without pausing.
    pub fn report(&self) -> Result<Json> {
        Job::finish(async |job| self.clone().compute(job).await)
    }

    async fn read_file(&self, job: &Job) -> Result<()> {
        if self.file().is_some() {
            source::file::load(&self.params, job).await?;
        }
        Ok(())
    }

    async fn compute(self, job: Job) -> Result<Json> {
        self.errors.first().cloned().map_or(Ok(()), Err)?;
        let reading = if self.file().is_some() { 0.5 } else { 0.0 };
        self.read_file(&job.span(0.0, reading)).await?;
        (self.lab.report)(self.params, job.span(reading, 1.0)).await
    }
}
