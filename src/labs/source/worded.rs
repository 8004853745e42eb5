//! A generator with the words that go with it.

use crate::error::Note;
use crate::generators::{self};
use crate::plot::{Cloud, Tone};
use crate::text::Text;
use crate::view::View;
use std::ops::{Deref, DerefMut};

/// It dereferences to its numbers: the generator, its structure, its period and its length.
pub struct Source {
    /// Short, for a legend: `LCG(101, 12)`, `MT19937`.
    pub name: Text,
    /// The recurrence with its numbers, as lines of TeX.
    pub formula: Vec<Text>,
    pub notes: Vec<Note>,
    pub numbers: generators::Source,
}

/// Lines of TeX that have no words.
pub fn wordless(lines: impl IntoIterator<Item = String>) -> Vec<Text> {
    lines.into_iter().map(Text::Plain).collect()
}

impl Source {
    /// The first `count` overlapping pairs (uₙ, uₙ₊₁) as a cloud.
    pub fn pairs(&self, count: usize, tone: Tone) -> Cloud {
        let generator = self.generator.fork();
        Cloud::new(count, tone, move || {
            let (mut generator, mut left) = (generator.fork(), count);
            let mut block = vec![0.0; 4097];
            generator.fill(&mut block[..1]);
            Box::new(move |raster| {
                let size = left.min(4096);
                generator.fill(&mut block[1..=size]);
                block[..=size].windows(2).for_each(|pair| raster.plot(pair[0], pair[1]));
                block[0] = block[size];
                left -= size;
                left > 0
            })
        })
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
