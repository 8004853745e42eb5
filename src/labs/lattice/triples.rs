//! The points of the cube, made once and kept while it turns.

use crate::generators::Generator;
use crate::labs::source::Source;
use num_bigint::BigUint;
use num_traits::ToPrimitive;

/// Any generator can reach an index of this many bits, by drawing.
pub const DRAWN_BITS: usize = 16;

const BLOCK: usize = 2048;

/// The points (u(n + i), u(n + j), u(n + k)) for n = 0, 1, …
pub struct Triples {
    /// A copy of the generator for each index.
    axes: Vec<Box<dyn Generator>>,
    made: Vec<[f32; 3]>,
    /// How many there can be: few if they come from a file.
    pub limit: usize,
}

impl Triples {
    pub fn new(source: &Source, indices: &[BigUint]) -> Triples {
        let mut limit = source.length.map_or(usize::MAX, |length| length.try_into().unwrap_or(usize::MAX));
        let (length, mut axes) = (limit, Vec::new());
        for index in indices {
            let (mut generator, steps) = (source.generator.fork(), index.to_u16().map(usize::from));
            match steps {
                Some(steps) => {
                    limit = limit.min(length.saturating_sub(steps));
                    generator.fill(&mut vec![0.0; steps.min(length)]);
                }
                None if generator.jump(index) => {}
                None => limit = 0,
            }
            axes.push(generator);
        }
        Triples { axes, made: Vec::new(), limit }
    }

    /// The first points, as many as asked for if there are that many.
    pub fn first(&mut self, count: usize) -> &[[f32; 3]] {
        let (count, mut block) = (count.min(self.limit), [0.0; BLOCK]);
        while self.made.len() < count {
            let (from, size) = (self.made.len(), (count - self.made.len()).min(BLOCK));
            self.made.resize(from + size, [0.0; 3]);
            for (axis, generator) in self.axes.iter_mut().enumerate() {
                generator.fill(&mut block[..size]);
                self.made[from..].iter_mut().zip(&block).for_each(|(point, &u)| point[axis] = u as f32);
            }
        }
        &self.made[..count]
    }
}
