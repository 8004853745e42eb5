//! What a lab shows, as data: panels of figures, sentences, tables and buttons.

pub mod markdown;
pub mod node;
mod table;
pub mod tex;

use crate::battery::Verdict;
use crate::error::Note;
use crate::link::Link;
use crate::plot::Figure;
pub use table::{Cell, Table};

#[derive(Default)]
pub struct View {
    /// The recurrence or the formula at work, as lines of TeX, above the form.
    pub formula: Vec<String>,
    /// The name of the generator, if there is one, for when two are compared.
    pub generator: String,
    pub panels: Vec<Panel>,
    pub notes: Vec<Note>,
    /// The values that the lab chose for the keys left to it, for their empty fields to show.
    pub chosen: Link,
}

impl View {
    /// Adds a panel. `id` is its name in `show=`, and `title` a message key.
    #[inline(never)]
    pub fn panel(&mut self, id: &'static str, title: &str, zone: Zone, blocks: Vec<Block>) {
        self.panels.push(Panel { id, title: t!(title), zone, blocks });
    }

    /// Every block, those within others too, in reading order.
    pub fn blocks(&self) -> Vec<&Block> {
        let mut all = Vec::new();
        self.panels.iter().for_each(|panel| flatten(&panel.blocks, &mut all));
        all
    }

    /// Puts the like figures of two views on the same axes.
    pub fn share_axes(&mut self, other: &mut View) {
        fn share(blocks: &mut [Block], others: &mut [Block]) {
            for pair in blocks.iter_mut().zip(others) {
                match pair {
                    (Block::Figure(a), Block::Figure(b)) | (Block::Picture(a), Block::Picture(b)) if !a.square => {
                        a.x.share(&mut b.x);
                        a.y.share(&mut b.y);
                    }
                    (Block::Row(a), Block::Row(b)) | (Block::Card(_, a), Block::Card(_, b)) => share(a, b),
                    _ => {}
                }
            }
        }
        for panel in &mut self.panels {
            if let Some(twin) = other.panels.iter_mut().find(|twin| twin.id == panel.id) {
                share(&mut panel.blocks, &mut twin.blocks);
            }
        }
    }
}

pub fn flatten<'a>(blocks: &'a [Block], all: &mut Vec<&'a Block>) {
    for block in blocks {
        all.push(block);
        if let Block::Row(inner) | Block::Card(_, inner) | Block::Fold(_, inner) = block {
            flatten(inner, all);
        }
    }
}

pub struct Panel {
    pub id: &'static str,
    pub title: String,
    pub zone: Zone,
    pub blocks: Vec<Block>,
}

/// Where a panel goes on a wide screen. On a narrow one they stack: main, form, side, below.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Zone {
    /// The large picture in the middle; it takes the side's width too when the side is empty.
    Main,
    /// The narrower column beside it.
    Side,
    /// Under the form.
    Form,
    /// Under the rest, at full width.
    Below,
}

pub enum Block {
    /// A figure with its sentence under it.
    Figure(Figure),
    /// A figure whose sentence the panel gives elsewhere.
    Picture(Figure),
    Text(String),
    /// Small print: a method, a range of validity, a source.
    Aside(String),
    /// A word in a badge, then a sentence. Screen readers announce it when a change has settled.
    Verdict(Level, String, String),
    /// Names and values.
    Facts(Vec<(String, String)>),
    /// TeX, set as MathML: see `tex` for what it knows.
    Math(String),
    /// Text in a fixed-width font.
    Code(String),
    Table(Table),
    Buttons(Vec<Button>),
    /// The controls of these keys, which are declared `in_panel`.
    Controls(Vec<&'static str>),
    /// Side by side where there is room.
    Row(Vec<Block>),
    /// A titled card; a `Row` of them makes a gallery.
    Card(String, Vec<Block>),
    /// Closed until its title is clicked.
    Fold(String, Vec<Block>),
}

impl Block {
    pub fn figure(&self) -> Option<&Figure> {
        if let Block::Figure(figure) | Block::Picture(figure) = self { Some(figure) } else { None }
    }

    /// The badge of a statistical test, with its sentence.
    pub fn outcome(verdict: Verdict, sentence: String) -> Block {
        Block::Verdict(verdict.into(), t!(&format!("verdict.{verdict}")), sentence)
    }
}

impl From<Verdict> for Level {
    fn from(verdict: Verdict) -> Level {
        match verdict {
            Verdict::Pass => Level::Good,
            Verdict::Suspect => Level::Doubtful,
            Verdict::Fail => Level::Bad,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Level {
    Good,
    Doubtful,
    Bad,
    Neutral,
}

#[derive(Clone)]
pub struct Button {
    pub label: String,
    pub act: Act,
}

/// What a button does. Everything is a change of the link, in which an empty value removes its key.
#[derive(Clone, Debug, PartialEq)]
pub enum Act {
    Set(Link),
    /// Leaves this view for another, keeping the language and the site's other settings.
    Open(Link),
    /// Sets the first link, then moves each number of the second to its value there, in that many milliseconds.
    /// Under reduced motion it jumps.
    Glide(Link, Link, f64),
    /// Counts an integer key up to a limit, so many a second; the button pauses it. At the limit it starts over.
    Play(&'static str, f64, f64),
}

impl Button {
    /// `label` is a message key.
    #[inline(never)]
    pub fn new(label: &str, act: Act) -> Button {
        Button { label: t!(label), act }
    }

    /// A button that sets one key.
    #[inline(never)]
    pub fn set(label: &str, key: &str, value: &dyn std::fmt::Display) -> Button {
        Button::new(label, Act::Set(Link::default().with(key, value)))
    }
}
