use super::cauchy::Ratios;
use super::matrix::Matrix;
use super::queue::{Substreams, Supply, System};
use super::ssj::Stream;
use super::{Streams, state_words};
use crate::generators::{Seed, Source, catalogue};
use crate::math::tally::Tally;
use num_bigint::BigUint;
use serde_json::Value;

/// From the default seed if `seed` is empty.
fn seeded(id: &str, seed: &[u64]) -> Source {
    let entry = catalogue::find(id).unwrap();
    entry.open(&if seed.is_empty() { entry.default_seed() } else { Seed::of(seed.to_vec()) }).unwrap()
}

/// MRG32k3a, 2^e steps from its default seed.
fn ahead(e: u32) -> Source {
    let mut source = seeded("MRG32k3a", &[]);
    crate::job::Job::finish(async |job| source.skip(&(BigUint::from(1u8) << e), &job).await).unwrap();
    source
}

fn at(id: &str, seed: &[u64], place: [u64; 3]) -> (Stream, Vec<u64>) {
    let streams = Streams::new(id, &seeded(id, seed));
    let (stream, state) = streams.at(&place[0].into(), &place[1].into(), &place[2].into()).unwrap();
    (stream, state.iter().map(|word| word.try_into().unwrap()).collect())
}

/// One integer, or an array of them.
fn list(value: &Value) -> Vec<u64> {
    value.as_u64().map_or_else(|| serde_json::from_value(value.clone()).unwrap(), |x| vec![x])
}

#[test]
fn reference() {
    let data: Value = serde_json::from_str(include_str!("../../tests/data/streams.json")).unwrap();
    let rows = data["rows"].as_array().unwrap();
    assert_eq!(rows.len(), 36);
    for row in rows {
        let place = [row["stream"].as_u64().unwrap(), row["substream"].as_u64().unwrap(), 0];
        let (mut stream, state) = at(row["gen"].as_str().unwrap(), &list(&row["seed"]), place);
        let u: Vec<f64> = (0..10_000).map(|_| stream.next_double()).collect();
        assert_eq!(Value::from(state), row["state"], "{row}");
        assert_eq!((&Value::from(&u[..5]), &Value::from(u[9999])), (&row["outputs_1_to_5"], &row["output_10000"]));
    }
}

#[test]
fn a_state_is_a_seed_that_resumes_the_stream() {
    for id in ["MRG32k3a", "MRG31k3p", "LFSR113", "LFSR258", "LCG16807", "xorshift32", "WELL512a", "T800", "GFSR250"] {
        let (mut stream, state) = at(id, &[], [2, 3, 7]);
        let mut resumed = at(id, &state, [1, 1, 0]).0;
        assert!((0..40).all(|_| stream.next_double() == resumed.next_double()), "{id}");
    }
}

#[test]
fn integers_reach_both_ends_and_no_further() {
    for id in ["MRG32k3a", "LFSR113"] {
        let mut stream = at(id, &[], [1, 1, 0]).0;
        let values: Vec<i32> = (0..200).map(|_| stream.next_int(-2, 3).0).collect();
        assert_eq!((values.iter().min(), values.iter().max()), (Some(&-2), Some(&3)));
        assert_eq!(stream.next_int(7, 7).0, 7);
        assert!((0..50).any(|_| stream.next_int(i32::MIN, i32::MAX).0 < 0));
    }
    // The first word is 0.92 × 2^32, past the last whole multiple of 3 × 2^30.
    assert_eq!(at("LFSR113", &[], [1, 1, 0]).0.next_int(i32::MIN, (1 << 30) - 1).1, 2);
}

/// A1p76 of L'Ecuyer's RngStreams.
#[test]
fn squaring_gives_the_published_jump_matrix() {
    let structure = catalogue::open("MRG32k3a").unwrap().structure;
    let power = (0..76).fold(Matrix::of(&structure).remove(0), |a, _| a.times(&a));
    assert_eq!(power.rows[0], [82758667, 1871391091, 4127413238]);
    let moved = power.rows.iter().map(|row| BigUint::from(row.iter().sum::<u64>() * 12345 % power.m as u64));
    assert!(moved.eq(state_words(&ahead(76).structure, false).into_iter().take(3)));
}

#[test]
fn only_proper_streams_give_a_cauchy_ratio() {
    let p = |sources: [Source; 2]| {
        let [mut top, mut bottom] = sources.map(|source| source.generator);
        Ratios::of(&mut *top, &mut *bottom, 10_000).p
    };
    assert!(p([seeded("LCG16807", &[1]), seeded("LCG16807", &[2])]) < 1e-20);
    assert!(p([seeded("MRG32k3a", &[]), ahead(127)]) > 0.01);
}

#[test]
fn a_run_with_fixed_durations_can_be_followed_by_hand() {
    // Arrivals at 1 to 5 leave A at 1.5 to 5.5. B takes two at 2.5, two of three at 6.5, and the last at 10.5.
    let system = System { means: [1.0, 0.5, 4.0], least: 2, most: 2 };
    assert_eq!(system.simulate(5, |_| 1.0), (2.0 * 6.5 + 2.0 * 10.5 + 14.5 - 15.0) / 5.0);
}

#[test]
fn batches_of_one_are_two_queues_in_tandem() {
    // By Burke's theorem each is M/M/1, where a customer spends 1/(μ − λ).
    let system = System { means: [1.0, 0.5, 0.25], least: 1, most: 1 };
    let mut streams = Substreams::new(catalogue::open("MRG32k3a").unwrap().generator, (127, 76));
    for supply in [Supply::Separate, Supply::Fresh, Supply::Single] {
        let mut tally = Tally::default();
        for _ in 0..30 {
            tally.add(streams.run(&system, 10_000, supply, |_| ()));
            streams.next_run();
        }
        assert!((tally.mean() - 4.0 / 3.0).abs() < tally.half_width(0.999), "{}", tally.mean());
    }
}
