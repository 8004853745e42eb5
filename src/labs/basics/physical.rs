//! A simulated physical source of biased bits, and what the XOR of several makes of it.

use super::params::Params;
use super::prose::prose_table;
use crate::error::Result;
use crate::labs::source;
use crate::link::Link;
use crate::plot::{Axis, Figure, Tone};
use crate::text::format::fixed;
use crate::view::{Act, Block, Button, View, Zone};
use serde::{Deserialize, Serialize};

const COLUMNS: usize = 80;
const SHOWN: usize = COLUMNS * 50;

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Report {
    /// The first bits of the source, and as many XORs of disjoint blocks of them.
    raw: String,
    combined: String,
    /// P[XOR = 1] − 1/2, exactly.
    pub bias: f64,
}

/// P[XOR of k bits = 1] − 1/2, for bits that are 1 with probability p but copy the last with probability `repeat`.
/// With no copying it is −(1 − 2p)ᵏ / 2.
pub fn bias(p: f64, repeat: f64, k: u32) -> f64 {
    // The mean of (−1)^XOR, split by the value of the last bit.
    let (mut zero, mut one) = (1.0 - p, -p);
    for _ in 1..k {
        let fresh = (1.0 - repeat) * (zero + one);
        (zero, one) = (repeat * zero + fresh * (1.0 - p), -(repeat * one + fresh * p));
    }
    -(zero + one) / 2.0
}

pub fn report(params: &Params) -> Result<Report> {
    let (p, repeat, k) = (params.p, params.repeat, params.bits as usize);
    let mut uniforms = vec![0.0; 2 * SHOWN * k];
    source::named("gen=MRG32k3a")?.generator.fill(&mut uniforms);
    let mut bits: Vec<u8> = Vec::new();
    for pair in uniforms.chunks(2) {
        bits.push(bits.last().copied().filter(|_| pair[0] < repeat).unwrap_or((pair[1] < p).into()));
    }
    let text =
        |k| bits.chunks(k).take(SHOWN).map(|block| char::from(block.iter().fold(b'0', |xor, bit| xor ^ bit))).collect();
    Ok(Report { raw: text(1), combined: text(k), bias: bias(p, repeat, k as u32) })
}

pub fn panels(view: &mut View, params: &Params, report: &Report) {
    let (p, repeat, k) = (params.p, params.repeat, params.bits);
    view.formula = vec![format!(r"y = b_1 \oplus \cdots \oplus b_{{{k}}}").into()];
    let picture = |key, bits: &str, chance: f64| {
        let share = fixed(bits.bytes().filter(|&bit| bit == b'1').count() as f64 / SHOWN as f64, 3);
        let sentence = t!(key, k, share, chance = fixed(chance, 3));
        let mut figure = Figure::new(sentence, Axis::bare(0.0, 1.0), Axis::bare(1.0, 0.0), 1.6);
        let inks = bits.bytes().map(|bit| Tone::Blue.alpha(if bit == b'1' { 1.0 } else { 0.06 }));
        figure.cells((0.0, 0.0), (1.0, 1.0), COLUMNS, inks.collect());
        Block::Figure(figure)
    };
    let pictures =
        vec![picture("basics.raw", &report.raw, p), picture("basics.combined", &report.combined, 0.5 + report.bias)];
    let system = Button::new("basics.system", Act::Open(Link::of("lab=explorer&gen=crypto")));
    let exact =
        t!(if repeat == 0.0 { "basics.bias.independent" } else { "basics.bias.dependent" }, bias = report.bias.abs());
    let blocks = vec![Block::Row(pictures), Block::Text(exact), Block::Aside(t!("basics.simulated"))];
    view.panel("bits", "basics.physical", Zone::Main, blocks);
    view.panel(
        "sources",
        "basics.sources",
        Zone::Below,
        vec![prose_table("basics.sources", 3, 3), Block::Buttons(vec![system])],
    );
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_bias_is_that_of_every_sequence_weighed() {
        for (p, repeat, k) in [(0.8, 0.0, 5), (0.3, 0.6, 6), (0.5, 0.9, 2), (0.9, 1.0, 3), (0.25, 0.5, 1)] {
            let chance = |word: u32, i: u32| {
                let fresh = if word >> i & 1 == 1 { p } else { 1.0 - p };
                let same = i > 0 && (word >> i ^ word >> (i - 1)) & 1 == 0;
                if i == 0 { fresh } else { (1.0 - repeat) * fresh + if same { repeat } else { 0.0 } }
            };
            let odd = (0..1u32 << k).filter(|word| word.count_ones() % 2 == 1);
            let total: f64 = odd.map(|word| (0..k).map(|i| chance(word, i)).product::<f64>()).sum();
            assert!((total - 0.5 - bias(p, repeat, k)).abs() < 1e-14, "{p} {repeat} {k}");
        }
    }
}
