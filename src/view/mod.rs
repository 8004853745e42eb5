//! What a lab shows, as data: panels of figures, sentences, tables and buttons.

mod button;
mod level;
pub mod markdown;
pub mod node;
mod table;
pub mod tex;

use crate::error::Note;
use crate::link::Link;
use crate::plot::Figure;
use crate::text::Text;
pub use button::{Act, Button};
pub use level::Level;
pub use table::{Cell, RowMark, Table};

#[derive(Default)]
pub struct View {
    /// The recurrence or the formula at work, as lines of TeX, above the form.
    pub formula: Vec<Text>,
    /// The name of the generator, if there is one, for when two are compared.
    pub generator: Text,
    pub panels: Vec<Panel>,
    pub notes: Vec<Note>,
    /// The values that the lab chose for the keys left to it, for their empty fields to show.
    pub chosen: Link,
    /// A key, and its values that are worth a mark along its slider.
    pub guide: Option<(&'static str, Vec<u64>)>,
}

impl View {
    /// Adds a panel. `id` is its name in `show=`, and `title` a message key.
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
                    (Block::Row(a), Block::Row(b)) => share(a, b),
                    (Block::Card(_, a), Block::Card(_, b)) | (Block::Fold(_, a), Block::Fold(_, b)) => share(a, b),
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
    pub title: Text,
    pub zone: Zone,
    pub blocks: Vec<Block>,
}

/// Where a panel goes on a wide screen. On a narrow one they stack: main, form, side, below.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Zone {
    /// The large picture in the middle; it takes the side's width too when the side is empty.
    Main,
    /// A narrow strip next to it, for a table of its numbers.
    Beside,
    /// The narrower column at the side.
    Side,
    /// Under the form.
    Form,
    /// Under the rest, at full width.
    Below,
    /// Details, side by side under the rest; at the side when `show=` asks for them.
    More,
}

pub enum Block {
    /// A figure with its sentence under it.
    Figure(Figure),
    /// A figure whose sentence the panel gives elsewhere.
    Picture(Figure),
    Text(Text),
    /// Small print: a method, a range of validity, a source.
    Aside(Text),
    /// A word in a badge, then a sentence. Screen readers announce it when a change has settled.
    Verdict(Level, Text, Text),
    /// Names and values.
    Facts(Vec<(Text, Text)>),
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
    Card(Text, Vec<Block>),
    /// Closed until its title is clicked.
    Fold(Text, Vec<Block>),
}

impl Block {
    pub fn figure(&self) -> Option<&Figure> {
        if let Block::Figure(figure) | Block::Picture(figure) = self { Some(figure) } else { None }
    }
}
