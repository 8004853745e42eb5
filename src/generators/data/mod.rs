//! Numbers that students bring: the attached file, as a generator that ends.

mod cell;
mod decode;
mod layout;
mod numbers;
pub mod recover;
#[cfg(test)]
mod tests;

pub use layout::name as column_name;

use super::scale::{BELOW_ONE, BLOCK, Scale};
use super::{Generator, Source};
use crate::error::{Error, Note, Result};
use crate::host::attachment;
use crate::job::Job;
use crate::link::{Kind, Param, Params};
use crate::text::format::{compact, excerpt};
use num_bigint::{BigInt, BigUint};
use num_traits::ToPrimitive;
use numbers::Numbers;
use recover::Recovered;
use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

/// The keys of `gen=data`.
pub const PARAMS: [Param; 5] = [
    Param::new("data", "data.file", Kind::File, "").when("gen=data"),
    Param::new("range", "data.range", Kind::Integers(2), "").when("gen=data"),
    Param::new("column", "data.column", Kind::Line(100), "").when("gen=data"),
    Param::new("format", "data.format", Kind::Choice("auto text u8 u32le u32be u64le u64be f64le"), "auto")
        .when("gen=data")
        .folded(),
    Param::new("decimal", "data.decimal", Kind::Choice("auto point comma"), "auto").when("gen=data").folded(),
];

/// A file as some keys read it.
pub struct Data {
    pub numbers: Numbers,
    keys: [String; 3],
    recovered: OnceCell<Option<Recovered>>,
}

// The latest first. There are two, for a pinned view may read another column.
thread_local!(static KEPT: RefCell<Vec<Rc<Data>>> = const { RefCell::new(Vec::new()) });

/// The attached file. It is parsed once for as long as it and the keys that read it stay the same.
pub async fn load(params: &Params, job: &Job) -> Result<Rc<Data>> {
    let file = attachment::get().ok_or_else(|| Error::new("data", t!("data.none")))?;
    let keys = ["format", "column", "decimal"].map(|key| String::from(params.text(key)));
    let known = KEPT.with_borrow_mut(|kept| {
        kept.retain(|data| Rc::ptr_eq(&data.numbers.file, &file));
        kept.iter().position(|data| data.keys == keys).map(|at| kept.remove(at))
    });
    let data = match known {
        Some(data) => data,
        None => Rc::new(Data { numbers: Numbers::read(file, &keys, job).await?, keys, recovered: OnceCell::new() }),
    };
    KEPT.with_borrow_mut(|kept| {
        kept.truncate(1);
        kept.insert(0, data.clone());
    });
    Ok(data)
}

/// The same without a pause, for those who come after [`load`].
pub fn read(params: &Params) -> Result<Rc<Data>> {
    Job::finish(async |job| load(params, &job).await)
}

impl Data {
    /// The LCG that gives all the numbers, if there is one. A stated range tells its modulus.
    pub fn recover(&self, params: &Params) -> Option<Recovered> {
        let Numbers { count, uniform, least, natural_range, .. } = self.numbers;
        let raw = |i: usize| self.numbers.raw(i);
        if uniform {
            return *self.recovered.get_or_init(|| recover::from_uniforms(count, &|i| f64::from_bits(raw(i))));
        }
        if least < 0 {
            return None;
        }
        let free = *self.recovered.get_or_init(|| recover::from_integers(count, &raw, None));
        if free.is_some_and(|found| found.certain) {
            return free;
        }
        let stated = params.integers("range").first().filter(|_| params.integers("range").len() == 1);
        stated
            .and_then(|m| m.to_u128())
            .or(natural_range)
            .and_then(|m| recover::from_integers(count, &raw, Some(m)))
            .or(free)
    }

    /// The least integer that could occur and how many could, and a sentence that says so.
    pub fn range(&self, params: &Params) -> Result<(i128, u128, String)> {
        let Numbers { count, least, greatest, natural_range, .. } = self.numbers;
        if self.numbers.uniform {
            return Ok((0, 2, t!("data.read.uniforms", count)));
        }
        let end = |end: &BigInt| end.to_i128().unwrap_or(i128::MAX).clamp(-1 << 66, 1 << 66);
        let ends: Vec<i128> = params.integers("range").iter().map(end).collect();
        let (low, high, key) = match (&ends[..], natural_range) {
            ([m], _) => (0, m - 1, "data.read.integers"),
            ([low, high], _) => (*low, *high, "data.read.integers"),
            _ => match (self.recover(params), natural_range) {
                (Some(found), _) => (0, found.lcg.m as i128 - 1, "data.read.modulus"),
                (None, Some(m)) => (0, m as i128 - 1, "data.read.integers"),
                (None, None) => {
                    let guess = self.guess();
                    return Err(Error::new("range", t!("data.ask_range", least, greatest, guess)));
                }
            },
        };
        if !(1..1 << 64).contains(&(high - low)) {
            return Err(Error::new("range", t!("data.bad_range")));
        }
        if least < low || greatest > high {
            return Err(Error::new("range", t!("data.past_range", least, greatest, low, high)));
        }
        let size = (high - low + 1) as u128;
        let mut sentence = t!(key, count, low, high, size = compact(size));
        if count >= 40 && greatest - low < (high - low) / 2 + 1 {
            sentence = [sentence, t!("data.read.low_half")].join(" ");
        }
        Ok((low, size, sentence))
    }

    /// A likely value of `range`, as it would be typed.
    pub fn guess(&self) -> String {
        let Numbers { least, greatest, count, .. } = self.numbers;
        let bits = 128 - (greatest.max(-least - 1).max(1)).leading_zeros();
        match least {
            _ if count as i128 > 5 * (greatest - least) && greatest > least => format!("{least};{greatest}"),
            ..0 => format!("-2^{bits};2^{bits}-1"),
            _ => format!("2^{bits}"),
        }
    }
}

#[derive(Clone)]
struct Replay {
    data: Rc<Data>,
    low: u64,
    scale: Scale,
    next: usize,
}

impl Generator for Replay {
    /// Past the end come zeros, never the first numbers again: labs check `Source::length` before they draw.
    fn fill(&mut self, out: &mut [f64]) {
        let numbers = &self.data.numbers;
        let (out, beyond) = out.split_at_mut(out.len().min(numbers.count - self.next));
        beyond.fill(0.0);
        let mut block = [0; BLOCK];
        for out in out.chunks_mut(BLOCK) {
            let block = &mut block[..out.len()];
            (self.next..).zip(&mut *block).for_each(|(i, x)| *x = numbers.raw(i).wrapping_sub(self.low));
            self.next += out.len();
            if numbers.uniform {
                // A uniform that was rounded up to 1 goes back below it.
                out.iter_mut().zip(block).for_each(|(u, x)| *u = f64::from_bits(*x).min(BELOW_ONE));
            } else {
                self.scale.apply(block, out);
            }
        }
    }

    fn jump(&mut self, steps: &BigUint) -> bool {
        self.next += steps.to_usize().unwrap_or(usize::MAX).min(self.data.numbers.count - self.next);
        true
    }

    fn fork(&self) -> Box<dyn Generator> {
        Box::new(self.clone())
    }
}

pub fn source(params: &Params) -> Result<Source> {
    let data = read(params)?;
    let (low, size, mut sentence) = data.range(params)?;
    data.numbers.reading.iter().for_each(|more| sentence += &format!(" {}", more()));
    let notes = vec![Note::new("data", sentence)];
    let (name, length) = (excerpt(&data.numbers.file.name), Some(data.numbers.count as u64));
    let replay = Replay { data, low: low as u64, scale: Scale::of(size), next: 0 };
    Ok(Source { name, length, notes, ..Source::new(Box::new(replay), Vec::new()) })
}
