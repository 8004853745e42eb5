//! A generator with the words that go with it.

use crate::error::Note;
use crate::generators::{self, Generator};
use crate::view::View;
use std::ops::{Deref, DerefMut};

/// It dereferences to its numbers: the generator, its structure, its period and its length.
pub struct Source {
    /// Short, for a legend: `LCG(101, 12)`, `MT19937`.
    pub name: String,
    /// The recurrence with its numbers, as lines of TeX.
    pub formula: Vec<String>,
    pub notes: Vec<Note>,
    pub numbers: generators::Source,
}

impl Source {
    /// A source with no name or notes yet.
    pub fn new(generator: Box<dyn Generator>, formula: Vec<String>) -> Source {
        Source { name: String::new(), formula, notes: Vec::new(), numbers: generators::Source::new(generator) }
    }
}

impl Deref for Source {
    type Target = generators::Source;

    fn deref(&self) -> &generators::Source {
        &self.numbers
    }
}

impl DerefMut for Source {
    fn deref_mut(&mut self) -> &mut generators::Source {
        &mut self.numbers
    }
}

impl View {
    /// Takes a generator's name, recurrence and notes.
    pub fn about(&mut self, source: Source) {
        self.generator = source.name;
        self.formula.extend(source.formula);
        self.notes.extend(source.notes);
    }
}
