//! A lecture: an ordered list of views with captions, kept in the link or in a small file.
//!
//! Both hold the same JSON, described in `docs/lecturing.md`. Every version ever written must keep opening.

use crate::json;
use crate::labs::{Context, Request, Site};
use crate::link::{Declared, Link};
use crate::text::{PAGES, Text};
use crate::view::markdown;
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::Value;

const FORMAT: &str = "rnglab-lecture";
const VERSION: u32 = 1;
const MAX_VIEWS: usize = 100;
/// Of the lecture once it is written in a link; the rest of a link's length is for the view.
const MAX_LENGTH: usize = 80_000;
/// The value of `lecture=` that names the lecture shipped as `static/text/*/lecture-bad-generators.md`.
pub const SHIPPED: &str = "bad-generators";

#[derive(Serialize, Deserialize)]
pub struct Slide {
    pub link: String,
    #[serde(default, deserialize_with = "text_or_nothing")]
    pub caption: String,
}

#[derive(Default, Serialize, Deserialize)]
pub struct Lecture {
    #[serde(skip_deserializing)]
    format: String,
    #[serde(skip_deserializing)]
    version: u32,
    #[serde(default, deserialize_with = "text_or_nothing")]
    pub title: String,
    pub views: Vec<Slide>,
}

/// A title or a caption that is not a text, in a file written by hand, does not cost the lecture.
fn text_or_nothing<'a, D: Deserializer<'a>>(input: D) -> Result<String, D::Error> {
    Ok(Value::deserialize(input)?.as_str().unwrap_or_default().into())
}

/// A change to the lecture. Indices are from 0.
#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    /// Appends the current view.
    Add,
    Show(usize),
    /// Exchanges a view with the next.
    Swap(usize),
    Remove(usize),
    Caption(usize, String),
    Title(String),
    /// Replaces the lecture with the content of a file, or with the shipped one.
    Load(String),
}

impl Lecture {
    /// Reads the value of `lecture=`, or a file. A shipped lecture is empty until its page has come.
    pub fn read(text: &str, context: &Context) -> Result<Lecture, Text> {
        let text = text.trim_start_matches('\u{feff}').trim();
        let mut lecture = Lecture { format: FORMAT.into(), version: VERSION, ..Lecture::default() };
        let name = format!("lecture-{text}");
        if PAGES.contains(&name.as_str()) {
            let document = markdown::parse(&context.page(&name).unwrap_or_default());
            lecture.title = document.title;
            for step in document.steps {
                let link = step.buttons.first().map(|button| button.1.to_string()).unwrap_or_default();
                lecture.views.push(Slide { link, caption: step.words() });
            }
        } else if !text.is_empty() {
            let file: Value = serde_json::from_str(text).unwrap_or_default();
            let version = file["version"].as_f64().filter(|_| file["format"] == FORMAT).unwrap_or_default() as u32;
            if version > VERSION {
                return Err(t!("lecture.newer", version));
            }
            let sound = |read: &Lecture| version > 0 && read.views.iter().all(|view| Link::parse(&view.link).is_ok());
            let read = serde_json::from_value(file).ok().filter(sound).ok_or_else(|| t!("lecture.unreadable"))?;
            lecture = Lecture { format: lecture.format, version, ..read };
        }
        Ok(lecture)
    }

    /// The link of a view, from 0, with the settings of `current`.
    pub fn show(&self, index: usize, current: &Link) -> Link {
        let mut link = Link::default().with(Site::lab, "explorer");
        link.apply(&self.views.get(index).map(|slide| Link::of(&slide.link).only(of_view)).unwrap_or_default());
        link.apply(&current.only(|key| !of_view(key)));
        link.with(Site::slide, index + 1)
    }
}

/// Whether a key belongs to a view, rather than to the room in which it is shown.
fn of_view(key: &str) -> bool {
    !Site::has_key(key) || [Site::lab, Site::pin, Site::carry, Site::show, Site::controls, Site::lesson].contains(&key)
}

/// A link that names a lecture and no lab opens on that lecture's view.
pub fn resolve(link: Link, context: &Context) -> Link {
    let lecture = link
        .get(Site::lecture)
        .filter(|_| link.get(Site::lab).is_none())
        .and_then(|text| Lecture::read(text, context).ok());
    let Some(lecture) = lecture.filter(|lecture| !lecture.views.is_empty()) else { return link };
    let slide: usize = link.get(Site::slide).and_then(|slide| slide.parse().ok()).unwrap_or(1);
    lecture.show(slide.clamp(1, lecture.views.len()) - 1, &link)
}

/// The link after an edit.
pub fn edited(request: &Request, edit: &Edit) -> Result<Link, Text> {
    let link = request.link();
    let mut lecture =
        Lecture::read(if let Edit::Load(text) = edit { text } else { &request.site.lecture }, &request.context)?;
    let mut slide = request.site.slide.unwrap_or(0);
    let count = lecture.views.len();
    match edit {
        Edit::Show(i) if *i < count => return Ok(lecture.show(*i, link)),
        Edit::Add => {
            let view = link.only(of_view).with(Site::lab, request.lab.id());
            lecture.views.push(Slide { link: view.to_string(), caption: String::new() });
            slide = count + 1;
        }
        Edit::Swap(i) if i + 1 < count => {
            lecture.views.swap(*i, i + 1);
            slide = slide + usize::from(slide == i + 1) - usize::from(slide == i + 2);
        }
        Edit::Remove(i) if *i < count => {
            lecture.views.remove(*i);
            slide -= usize::from(slide > i + 1);
        }
        Edit::Caption(i, text) if *i < count => lecture.views[*i].caption = text.clone(),
        Edit::Title(text) => lecture.title = text.clone(),
        Edit::Load(_) => {}
        _ => return Ok(link.clone()),
    }
    let text = if *edit == Edit::Load(SHIPPED.into()) { SHIPPED.into() } else { json::of(&lecture).to_string() };
    if lecture.views.len() > MAX_VIEWS || Link::default().with("", &text).to_string().len() > MAX_LENGTH {
        return Err(t!("lecture.too_long", views = MAX_VIEWS, length = MAX_LENGTH));
    }
    let link = link.clone().with(Site::lab, request.lab.id()).with(Site::lecture, text);
    Ok(if matches!(edit, Edit::Load(_)) {
        lecture.show(0, &link)
    } else {
        link.with(Site::slide, slide.min(lecture.views.len()).max(1))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Result<Lecture, Text> {
        Lecture::read(text, &Context::built_in())
    }

    /// A file saved by each version of the format is kept in `tests/data/`, and never edited.
    #[test]
    fn a_version_1_file_opens_whole() {
        let file = include_str!("../../tests/data/lecture-v1.json");
        let link = edited(&crate::labs::trial::request("lang=fr&m=7"), &Edit::Load(file.into())).unwrap();
        assert_eq!(link.only(|key| key != "lecture").to_string(), "lab=explorer&m=101&a=51&lang=fr&slide=1");
        let lecture = read(link.get(Site::lecture).unwrap()).unwrap();
        assert_eq!((lecture.title.as_str(), lecture.views[1].caption.as_str()), ("Réseaux", "RANDU & <b>15</b> plans"));
        assert_eq!(lecture.show(1, &link).get(Site::pin), Some("gen=lcg&m=2^31&a=69069"));
    }

    #[test]
    fn other_files_are_refused_with_their_cause() {
        assert!(read(r#"{"format":"rnglab-lecture","version":2}"#).err().unwrap().english().contains("version 2"));
        for text in ["hello", "{}", r#"{"format":"rnglab-lecture","version":1,"views":[{"link":3}]}"#] {
            assert!(read(text).err().unwrap().english().contains("not a lecture"), "{text}");
        }
    }
}
