use super::escape::Escape;
use super::points::{Census, images};
use super::projection::{Rows, rank_table, resolution, scattered_sets};
use super::{Minima, Space, period};
use crate::generators::editable::ShiftRegister;
use crate::generators::f2::Linear;
use crate::generators::{Source, Structure, catalogue};
use crate::job::Job;
use crate::math::f2::{Anatomy, Bits, Echelon};
use num_bigint::BigUint;
use serde_json::Value;
use std::rc::Rc;

fn linear(source: Source) -> Rc<dyn Linear> {
    let Structure::F2(linear) = source.structure else { panic!("not linear") };
    linear
}

fn listed(id: &str) -> Rc<dyn Linear> {
    linear(catalogue::open(id).unwrap())
}

fn tausworthe(k: u32, q: u32, step: u32) -> Rc<dyn Linear> {
    let register = ShiftRegister::tausworthe(k, &[q], &step.into()).unwrap();
    linear(register.open(&register.default_seed()).unwrap())
}

fn xorshift(w: u32, shifts: &[u32]) -> Rc<dyn Linear> {
    let register = ShiftRegister::xorshift(w, shifts).unwrap();
    linear(register.open(&register.default_seed()).unwrap())
}

fn analyse(linear: Rc<dyn Linear>) -> (Space, Minima) {
    Job::finish(async |job| {
        let space = Space::of(linear, &job).await;
        let minima = Minima::of(&space, &job).await;
        (space, minima)
    })
}

fn rank(rows: &[Bits]) -> usize {
    let mut span = Echelon::default();
    rows.iter().filter(|row| span.insert((*row).clone())).count()
}

#[test]
fn reference() {
    let data: Value = serde_json::from_str(include_str!("../../tests/data/equidistribution.json")).unwrap();
    let (mut generators, mut pairs) = (0, 0);
    for row in data["rows"].as_array().unwrap() {
        let number = |key: &str| row[key].as_u64().unwrap() as u32;
        let (space, minima) = analyse(match row["kind"].as_str() {
            Some("tausworthe") => tausworthe(number("k"), number("q"), number("step")),
            _ => xorshift(number("w"), &serde_json::from_value::<Vec<u32>>(row["shifts"].clone()).unwrap()),
        });
        assert_eq!(Value::from(minima.dimensions()), row["dimension_by_resolution"]);
        assert_eq!(minima.delta1(space.k), row["delta1"]);
        let (mut rows, w) = (Rows::new(&space), space.linear.output_bits());
        let table = rank_table(&rows.at(0, w), &rows.at(1, w));
        for (pair, verdict) in row["equidistributed_q1_q2"].as_object().into_iter().flatten() {
            let q: Vec<usize> = pair.split(',').map(|q| q.parse().unwrap()).collect();
            assert_eq!(table[q[0]][q[1]] == q[0] + q[1], *verdict, "{row} {pair}");
            pairs += 1;
        }
        generators += 1;
    }
    assert_eq!((generators, pairs), (9, 63));
}

/// N₁ and Δ₁ as in L'Ecuyer's survey.
#[test]
fn the_large_generators_have_their_published_figures() {
    let published = [
        ("MT19937", 135, 6750),
        ("WELL19937a", 8585, 4),
        ("WELL19937c", 8585, 0),
        ("WELL44497a", 16883, 7),
        ("WELL44497b", 16883, 0),
    ];
    for (id, n1, delta) in published {
        let (space, minima) = analyse(listed(id));
        assert_eq!((space.n1(), minima.delta1(space.k)), (n1, delta), "{id}");
    }
}

#[test]
fn the_catalogue_has_its_published_periods() {
    let all_ones = |k: u32| (BigUint::from(1u8) << k) - 1u8;
    let cases: [(&str, &[u32]); 9] = [
        ("GFSR250", &[250]),
        ("GFSR521", &[521]),
        ("Ziff98", &[9689]),
        ("TT800", &[800]),
        ("WELL512a", &[512]),
        ("WELL1024a", &[1024]),
        ("xorshift64", &[64]),
        ("LFSR113", &[31, 29, 28, 25]),
        ("LFSR258", &[63, 55, 52, 47, 41]),
    ];
    for (id, degrees) in cases {
        let expected = degrees.iter().map(|&k| all_ones(k)).product();
        assert_eq!(Job::finish(async |job| period(&*listed(id), &job).await), Some((expected, 0)), "{id}");
    }
    let (space, minima) = analyse(listed("LFSR113"));
    let anatomy = Job::finish(async |job| Anatomy::of(&space.polynomial, &job).await);
    assert_eq!((anatomy.factors, minima.delta1(space.k)), (vec![25, 28, 29, 31], 0));
}

/// Most of these have a reducible polynomial, and many have no state whose orbit spans the others.
fn small_generators() -> Vec<Rc<dyn Linear>> {
    let registers = (1..8).flat_map(|q| [1, 3, 5, 6, 15].map(|step| tausworthe(8, q, step)));
    let xorshifts = (0..36).map(|i| xorshift(7, &[i / 6 + 1, i % 6 + 1, 3]));
    registers.chain(xorshifts).chain([xorshift(6, &[3, 3]), xorshift(6, &[4])]).collect()
}

#[test]
fn rank_agrees_with_counting_the_points_of_every_seed() {
    for (generator, linear) in small_generators().into_iter().enumerate() {
        let (space, minima) = analyse(linear);
        let runs: Vec<Vec<u64>> = (0..1 << space.k).map(|x| space.linear.outputs(&Bits(vec![x]), 60)).collect();
        let count = |axes: &[(u64, u32)]| {
            let cell = |y: &Vec<u64>| axes.iter().fold(0, |cell, &(i, q)| cell << q | y[i as usize] >> (64 - q));
            Census::of(runs.iter().map(cell).collect())
        };
        for axes in [&[(0, 3), (1, 4)][..], &[(0, 5), (7, 1)], &[(1, 2), (2, 2), (59, 3)], &[(0, 6), (40, 6)]] {
            let mut source = Rows::new(&space);
            let rows: Vec<Bits> = axes.iter().flat_map(|&(i, q)| source.at(i, q)).collect();
            let (r, each) = (rank(&rows), 1 << (space.k - rank(&rows)));
            let expected = Census { points: 1 << space.k, occupied: 1 << r, least: each, most: each };
            assert_eq!(count(axes), expected, "{generator} {axes:?}");
            assert_eq!(Census::of(images(&rows, space.k)), expected);
        }
        for (l, t) in (1..=space.linear.output_bits()).flat_map(|l| (1..=8).map(move |t| (l, t))) {
            let axes: Vec<(u64, u32)> = (0..t).map(|i| (i, l)).collect();
            assert_eq!(count(&axes).occupied, 1 << minima.rank(l, t as usize), "{generator} {l} {t}");
        }
    }
}

#[test]
fn the_polynomial_is_the_determinant() {
    // Over F₂ a determinant is a permanent: the sum over the ways to give each row its own column.
    fn permanent(entry: &dyn Fn(usize, usize) -> Bits, k: usize, row: usize, used: u32) -> Bits {
        let mut sum = if row == k { Bits::unit(0) } else { Bits::default() };
        for j in (0..k).filter(|&j| row < k && used >> j & 1 == 0 && !entry(row, j).is_zero()) {
            sum.add(&entry(row, j).times(&permanent(entry, k, row + 1, used | 1 << j)));
        }
        sum
    }
    for (generator, linear) in small_generators().into_iter().enumerate() {
        let space = analyse(linear).0;
        let images: Vec<Bits> = (0..space.k).map(|j| space.linear.apply(&Bits::unit(1), &Bits::unit(j))).collect();
        let entry = |i: usize, j: usize| Bits(vec![u64::from(images[j].get(i)) | u64::from(i == j) << 1]);
        assert_eq!(space.polynomial, permanent(&entry, space.k, 0, 0), "{generator}");
    }
}

#[test]
fn elimination_and_reduction_agree_on_long_states() {
    for id in ["TT800", "GFSR250", "LFSR258"] {
        let (space, minima) = analyse(listed(id));
        for t in [2, 9, 26] {
            let mut source = Rows::new(&space);
            let outputs: Vec<Vec<Bits>> = (0..t).map(|i| source.at(i as u64, space.linear.output_bits())).collect();
            let expected = minima.dimensions().iter().filter(|&&dimension| dimension >= t).count();
            assert_eq!(resolution(&outputs.iter().map(Vec::as_slice).collect::<Vec<_>>()), expected, "{id} {t}");
        }
    }
    // The lags of a GFSR are a set of three outputs with no resolution at all.
    let space = analyse(listed("GFSR250")).0;
    let mut source = Rows::new(&space);
    assert_eq!(resolution(&[&source.at(10_000, 32), &source.at(10_147, 32), &source.at(10_250, 32)]), 0);
}

#[test]
fn sets_are_listed_once_each() {
    assert_eq!(scattered_sets(3, 4), [[0, 1, 3], [0, 2, 3]]);
    assert_eq!((scattered_sets(4, 10).len(), scattered_sets(3, 2).len()), (83, 0));
}

#[test]
fn well_escapes_long_before_the_mersenne_twister() {
    let [twister, well] = ["MT19937", "WELL19937a"].map(|id| {
        let mut escape = Escape::new(listed(id), 20);
        [9000, 10_000].into_iter().for_each(|n| while !escape.advance(n) {});
        escape.mean(9000, 10_000)
    });
    assert!(twister < 0.05 && (well - 0.5).abs() < 0.01, "{twister} {well}");
}
