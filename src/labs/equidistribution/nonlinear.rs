//! The generator XORed with a small nonlinear one: its boxes stay even, and its linear complexity grows.

use super::boxes::{self, EVEN, power};
use super::params::Params;
use super::report::{Mixture, Report};
use crate::equidistribution::Space;
use crate::equidistribution::points::{Census, images};
use crate::equidistribution::projection::Rows;
use crate::generators::f2::inversive_words;
use crate::job::Job;
use crate::labs::source::Source;
use crate::math::f2::{BerlekampMassey, Bits};
use crate::math::primes::next_prime;
use crate::plot::{Axis, Cloud, Figure, Tone};
use crate::view::{Block, Level, View, Zone};

/// The most bits of state for which the 2^k p points are counted.
const COUNTED_BITS: usize = 12;
const SAMPLES: usize = 300;
const DRAWN: usize = 1024;

pub async fn run(params: &Params, space: &Space, report: &Report, job: &Job) -> Mixture {
    let p = next_prime(params.p - 1).unwrap_or(2) as usize;
    let (table, mut mixture) = (inversive_words(p as u16), Mixture { p, ..Mixture::default() });
    job.heavy().await;
    if let Some(cut) = report.cut.as_ref().filter(|cut| space.k <= COUNTED_BITS && cut.rows <= 32) {
        let (mut source, q1, q2) = (Rows::new(space), cut.q[0] as u32, cut.q[1] as u32);
        let cells = images(&[source.at(0, q1), source.at(1, q2)].concat(), space.k);
        let high = |n: usize, bits: u32| u64::from(table[n % p]) >> (32 - bits);
        let mut all = Vec::new();
        (0..p).for_each(|n| all.extend(cells.iter().map(|cell| cell ^ (high(n, q1) << q2 | high(n + 1, q2)))));
        mixture.census = Some(Census::of(all));
    }
    // Twice the complexity reveals it; the rest shows that it has stopped growing.
    let length = 5 * (space.k + p) / 2;
    let mut bits = space.linear.columns(&space.linear.state(), length, 1).remove(0);
    for profile in [&mut mixture.linear, &mut mixture.combined] {
        let mut search = BerlekampMassey::new(&bits, length);
        for n in 1..=length {
            let complexity = search.step();
            if n % length.div_ceil(SAMPLES) == 0 || n == length {
                profile.push((n, complexity));
                job.tick(n as f64 / length as f64).await;
            }
        }
        bits.add(&Bits::from_fn(length, |n| table[(n + 1) % p] >> 31 == 1));
    }
    mixture
}

pub fn panels(view: &mut View, source: &Source, report: &Report) {
    let (Some(mixture), Some(cut)) = (&report.mixture, &report.cut) else { return };
    view.chosen.set(Params::q1, &cut.q[0].to_string());
    view.chosen.set(Params::q2, &cut.q[1].to_string());
    let (p, even) = (mixture.p, report.equidistributed == Some(true));
    let [(length, linear), (_, combined)] =
        [&mixture.linear, &mixture.combined].map(|profile| profile.last().copied().unwrap_or_default());
    let x = Axis::linear(0.0, length as f64, t!("equi.xor.read")).whole();
    let y = Axis::linear(0.0, length as f64 / 2.0, t!("equi.xor.complexity")).whole();
    let mut figure = Figure::new(t!("equi.xor.profile", linear, combined), x, y, 1.4);
    figure.dashes(vec![(0.0, 0.0), (length as f64, length as f64 / 2.0)], Tone::Orange);
    for (profile, tone, key) in
        [(&mixture.linear, Tone::Red, "equi.xor.alone"), (&mixture.combined, Tone::Blue, "equi.xor.with")]
    {
        figure.line(profile.iter().map(|&(n, complexity)| (n as f64, complexity as f64)).collect(), tone, 2.0);
        figure.key(tone, t!(key));
    }
    figure.key(Tone::Orange, t!("equi.xor.random"));
    let formula = Block::Math(format!(r"u_n \oplus v_n, \quad v_n = (n^{{-1}} \bmod {p})/{p}"));
    view.panel(
        "complexity",
        "equi.xor.lost",
        Zone::Main,
        vec![Block::Figure(figure), formula, Block::Controls(vec![Params::p])],
    );

    let (table, mut words) = (inversive_words(p as u16), vec![0; DRAWN + 1]);
    source.generator.fork().fill_words(&mut words);
    let u = |n: usize| f64::from(words[n] ^ table[(n + 1) % p]) / 4_294_967_296.0;
    let mut figure = boxes::grid(cut, &|figure| {
        if even {
            figure.rectangle((0.0, 0.0), (1.0, 1.0), EVEN);
        }
    });
    figure.cloud(Cloud::of((0..DRAWN).map(|n| (u(n), u(n + 1))).collect(), Tone::Blue));
    figure.sentence = t!("equi.xor.first", count = DRAWN);
    let boxes = power(cut.rows);
    let sentence = match &mixture.census {
        Some(Census { points, occupied, least, most }) => {
            t!(if even { "equi.xor.counted" } else { "equi.xor.range" }, points, boxes, occupied, least, most)
        }
        None if even => t!("equi.xor.theorem", boxes, each = power(report.k - cut.rows), p),
        None => t!("equi.xor.silent"),
    };
    let (level, word) = if even { (Level::Good, "equi.yes") } else { (Level::Neutral, "equi.xor.no_promise") };
    let blocks = vec![
        Block::Figure(figure),
        Block::Controls(vec![Params::q1, Params::q2]),
        Block::Verdict(level, t!(word), sentence),
    ];
    view.panel("combination", "equi.xor.kept", Zone::Side, blocks);
}
