//! Random permutations read in a loop, and added modulo 1. Their coprime lengths multiply to the period.
//!
//! This is an example made for this site, with no outside reference.
//!
//! Weakness: one table repeats after its length, and never gives a value twice before that.

use crate::generators::error::SeedError;
use crate::generators::scale::fraction;
use crate::generators::scrambled::split_mix::SplitMix64;
use crate::generators::seed::Seed;
use crate::generators::source::{Generator, Source};
use crate::math::modular::mul_high;
use num_bigint::BigUint;

#[derive(Clone)]
struct Table {
    /// 0, 1/L, …, (L − 1)/L in a random order.
    values: Vec<f64>,
    /// Where the last value was read.
    place: usize,
}

#[derive(Clone)]
pub struct Permutations {
    tables: Vec<Table>,
}

impl Permutations {
    /// SplitMix64 shuffles each table as it grows: a new value changes places with any so far.
    pub fn new(seed: &Seed, lengths: &[u64]) -> Result<Permutations, SeedError> {
        let mut shuffler = SplitMix64::new(seed)?;
        let mut tables = Vec::new();
        for &length in lengths {
            let mut values = Vec::new();
            for i in 0..length {
                let other = mul_high(shuffler.next_word(), i + 1);
                values.push(i as f64 / length as f64);
                values.swap(i as usize, other as usize);
            }
            tables.push(Table { values, place: 0 });
        }
        Ok(Permutations { tables })
    }

    pub fn source(self) -> Source {
        Source::new(Box::new(self))
    }
}

impl Generator for Permutations {
    fn fill(&mut self, out: &mut [f64]) {
        out.fill(0.0);
        for table in &mut self.tables {
            let mut place = table.place;
            for u in out.iter_mut() {
                place = if place + 1 == table.values.len() { 0 } else { place + 1 };
                *u = fraction(*u + table.values[place]);
            }
            table.place = place;
        }
    }

    fn jump(&mut self, steps: &BigUint) -> bool {
        for Table { values, place } in &mut self.tables {
            *place = usize::try_from((steps + *place) % values.len()).unwrap_or_default();
        }
        true
    }

    fn fork(&self) -> Box<dyn Generator> {
        Box::new(self.clone())
    }
}

#[cfg(test)]
mod tests {
    use crate::generators::reference::outputs;

    #[test]
    fn one_table_takes_each_value_once_a_period() {
        let mut u = outputs("Permutation", 2 * 4096);
        assert_eq!(u.split_off(4096), u);
        assert!(!u.is_sorted());
        u.sort_by(f64::total_cmp);
        assert_eq!(u, (0..4096).map(|i| f64::from(i) / 4096.0).collect::<Vec<_>>());
    }
}
