//! Every generator against outputs of other programs, and against itself: jumps, blocks and structure.

use super::{Settings, Source, listed, named};
use crate::generators::f2::MIXED;
use crate::generators::{Family, Generator, Lcg, Structure, catalogue};
use crate::labs::context::Context;
use crate::link::{Declared, Link};
use num_bigint::BigUint;
use num_traits::ToPrimitive;
use rand::rngs::SmallRng;
use rand::{Rng, SeedableRng};
use serde_json::Value;

fn draw(generator: &mut dyn Generator, count: usize) -> Vec<f64> {
    let mut out = vec![0.0; count];
    generator.fill(&mut out);
    out
}

fn open(link: &str) -> Source {
    named(link).unwrap_or_else(|error| panic!("{link}: {error}"))
}

fn outputs(link: &str, count: usize) -> Vec<f64> {
    draw(&mut *open(link).numbers.generator, count)
}

/// The reproducible entries, and the editable families at their edges.
fn links() -> Vec<String> {
    let mut links: Vec<String> =
        catalogue::entries().filter(|entry| !entry.seed.is_empty()).map(|entry| format!("gen={}", entry.id)).collect();
    for m in ["2", "3", "10", "101", "2^32-5", "2^32", "2^32+15", "2^63-25", "2^64-59", "2^64"] {
        links.push(format!("m={m}&a=-3^30&c=-7&seed=-1"));
        for output in ["plain", "plus_one", "nonzero"] {
            links.push(format!("gen=mrg&m={m}&a=-3^30,0,7^20,-1&seed=1,0,-1,5&output={output}"));
        }
        for op in ["add", "sub", "mul", "awc", "swb"] {
            links
                .extend(["7,3", "2,5", "2,1", "1,2"].map(|lags| format!("gen=lfib&m={m}&op={op}&lags={lags}&seed=77")));
        }
    }
    links.extend(
        ["", "&combine=w", "&output=nonzero", "&m=7&a=3", "&m=2^32&m2=2^32-1&combine=w"]
            .map(|keys| format!("gen=combined{keys}")),
    );
    links.extend(["0,0,1", "9,9,9", "9,0,0", "0,9,9"].iter().flat_map(|seed| {
        ["swb&lags=3,1", "swb&lags=1,3", "awc&lags=3,2"].map(|op| format!("gen=lfib&m=10&op={op}&seed={seed}"))
    }));
    links
}

#[test]
fn reference() {
    let rows: serde_json::Value = serde_json::from_str(include_str!("../../../tests/data/generators.json")).unwrap();
    let mut wrong = Vec::new();
    assert!(rows.as_array().unwrap().len() >= 80);
    for row in rows.as_array().unwrap() {
        let link = row["link"].as_str().unwrap();
        let first: Vec<f64> = serde_json::from_value(row["first"].clone()).unwrap();
        let u = outputs(link, 10_000);
        if u[..5] != first || u[9999] != row["output_10000"] {
            wrong.push(link);
        }
    }
    assert!(wrong.is_empty(), "{wrong:?}");
}

#[test]
fn an_lcg_typed_out_gives_the_outputs_of_its_entry() {
    let mut compared = 0;
    for entry in catalogue::entries().filter(|entry| entry.listed && entry.id != "Java") {
        if let Structure::Lcg(Lcg { m, a, c, seed }) = listed(entry, "").unwrap().structure {
            assert_eq!(
                outputs(&format!("m={m}&a={a}&c={c}&seed={seed}"), 2000),
                outputs(&format!("gen={}", entry.id), 2000)
            );
            compared += 1;
        }
    }
    assert!(compared >= 20, "{compared}");
}

#[test]
fn blocks_forks_words_and_skips_all_give_one_sequence() {
    let mut rng = SmallRng::seed_from_u64(5);
    for link in links() {
        let all = outputs(&link, 9000);
        assert!(all.iter().all(|u| (0.0..1.0).contains(u)), "{link}");
        let (mut generator, mut at) = (open(&link).numbers.generator, 0);
        while at < 6000 {
            let count = [0, 1, 2, 3, 5, 24, 513, rng.random_range(0..2500)][rng.random_range(0..8)];
            match rng.random_range(0..4) {
                0 if generator.jump(&count.into()) => {}
                1 => {
                    let mut words = vec![0; count];
                    generator.fill_words(&mut words);
                    assert!(words.iter().zip(&all[at..]).all(|(&word, u)| word == (u * 4294967296.0) as u32), "{link}");
                }
                _ => assert!(draw(&mut *generator, count) == all[at..at + count], "{link} at {at}"),
            }
            (generator, at) = (generator.fork(), at + count);
        }
        assert!(outputs(&format!("{link}&skip=8765"), 200) == all[8765..8965], "{link}");
    }
}

#[test]
fn long_jumps_add_up() {
    for link in links() {
        let mut source = open(&link);
        if source.generator.jump(&(BigUint::from(1u8) << 70)) {
            draw(&mut *source.generator, 11);
            assert!(source.generator.jump(&3u128.pow(40).into()), "{link}");
            assert_eq!(draw(&mut *source.generator, 5), outputs(&format!("{link}&skip=2^70+11+3^40"), 5), "{link}");
        } else {
            assert!(matches!(source.structure, Structure::Other), "{link} should jump");
            assert_eq!(named(&format!("{link}&skip=2^70")).err().unwrap().key, "skip");
        }
    }
}

#[test]
fn a_jump_of_one_period_changes_nothing() {
    let mrg32k3a = "(4294967087^3-1)*(4294944443^3-1)/2";
    for (id, period) in
        [("MRG32k3a", mrg32k3a), ("DX-47-3", "(2^31-1)^47-1"), ("xoshiro256++", "2^256-1"), ("xorshift128+", "2^128-1")]
    {
        assert_eq!(outputs(&format!("gen={id}&skip={period}"), 5), outputs(&format!("gen={id}"), 5), "{id}");
    }
}

/// The outputs that a structure predicts, and how far from them the true ones may be.
fn predict(structure: &Structure, count: usize) -> Option<Vec<f64>> {
    let ratio = |x: &BigUint, m: &BigUint| ((x << 64u8) / m).to_f64().unwrap() / 2f64.powi(64);
    match structure {
        Structure::Lcg(lcg) => {
            Some((1..=count).map(|n| lcg.advance(lcg.seed, n as u128) as f64 / lcg.m as f64).collect())
        }
        Structure::Mrg(mrg) => {
            let mut x = mrg.state.clone();
            for _ in 0..count {
                x.push(mrg.a.iter().zip(x.iter().rev()).map(|(a, x)| a * x).sum::<BigUint>() % &mrg.m);
            }
            Some(x[mrg.a.len()..].iter().map(|x| ratio(x, &mrg.m)).collect())
        }
        _ => None,
    }
}

#[test]
fn the_structure_after_a_skip_predicts_the_outputs() {
    let mut compared = 0;
    for link in links() {
        let mut source = open(&format!("{link}&skip=1234"));
        let Some(predicted) = predict(&source.structure, 40) else { continue };
        let m = Link::of(&link).get("m").map_or(103.0, |m| crate::text::number::real(m).unwrap());
        let tolerance = match &source.structure {
            Structure::Mrg(mrg) if mrg.exact => 1e-15,
            Structure::Mrg(_) if link.contains("combined") => 4.0 / m,
            Structure::Mrg(_) if link.contains('&') => (2.0 / m).max(1e-15),
            Structure::Mrg(mrg) if mrg.components.len() == 2 => 1e-3,
            _ => 2e-7,
        };
        for (u, v) in draw(&mut *source.generator, 40).iter().zip(predicted) {
            assert!((u - v - (u - v).round()).abs() <= tolerance, "{link}: {u} against {v}");
        }
        compared += 1;
    }
    assert!(compared >= 150, "{compared}");
}

#[test]
fn mrg32k3a_has_its_published_equivalent() {
    let typed =
        "gen=combined&m=2^32-209&a=0,1403580,-810728&m2=2^32-22853&a2=527612,0,-1370589&seed=12345&output=nonzero";
    assert_eq!(outputs(typed, 1 << 20), outputs("gen=MRG32k3a", 1 << 20));
    for link in [typed, "gen=mrg32K3A"] {
        let Structure::Mrg(mrg) = open(link).numbers.structure else { panic!("{link}") };
        assert_eq!(mrg.m, 18446645023178547541u64.into());
        assert_eq!(mrg.a, [18169668471252892557u64, 3186860506199273833, 8738613264398222622].map(BigUint::from));
    }
}

#[test]
fn the_three_conventions_differ_at_zero() {
    let first = |output: &str| outputs(&format!("gen=mrg&m=7&a=1,-1&seed=3,3&output={output}"), 2);
    assert_eq!([first("plus_one"), first("nonzero")], [[0.125, 0.625], [0.875, 0.5]]);
    assert_eq!(first("plain")[0], 0.0);
}

#[test]
fn residues_are_reduced_with_a_note() {
    let source = open("a=-1&c=101&seed=205");
    assert!(matches!(source.structure, Structure::Lcg(Lcg { m: 101, a: 100, c: 0, seed: 3 })));
    assert_eq!(source.notes.iter().map(|note| &note.key).collect::<Vec<_>>(), ["a", "c", "seed"]);
    assert_eq!(outputs("seed=0", 2), [0.0; 2]);
    assert!(open("gen=mrg").notes.is_empty());
}

#[test]
fn seeds_as_people_give_them() {
    let same = |first: &str, second: &str| assert_eq!(outputs(first, 3), outputs(second, 3), "{first}");
    let from_r = "[1] 10407 -602511352 1366884236 -1326055169 335948734 -133292121 475798818";
    same(&format!("gen=MRG32k3a&seed={from_r}"), "gen=MRG32k3a&skip=2^127");
    same("gen=MRG32k3a&seed=12 345", "gen=MRG32k3a");
    same("gen=LCG16807&seed=12,345", "gen=LCG16807");
    same("gen=Java&seed=-1", "gen=Java&seed=2^48-1");
    same("gen=Excel97&seed=0,5", "gen=Excel97");
}

#[test]
fn a_refusal_names_the_key_and_the_bound() {
    let cases = [
        ("gen=MRG32k3a&seed=1,2,3,0,0,0", "seed", "4 to 6"),
        ("gen=MRG32k3a&seed=1,2,3,4294944443,5,6", "seed", "Word 4"),
        ("gen=MRG32k3a&seed=-1", "seed", "4,294,967,086"),
        ("gen=MRG32k3a&seed=1,2", "seed", "or 6"),
        ("gen=LCG16807&seed=0", "seed", "between 1 and 2,147,483,646"),
        ("gen=RANDU&seed=abc", "seed", "not an integer"),
        ("gen=xoshiro256++&seed=0,0,0,0", "seed", "cannot all be 0"),
        ("gen=PCG64&seed=2^128", "seed", "between 0 and"),
        ("gen=Coveyou32&seed=4", "seed", "2 modulo 4"),
        ("gen=Excel97&seed=1", "seed", "less than 1"),
        ("gen=mrg&seed=0", "seed", "cannot all be 0"),
        ("gen=lfib&lags=5,5", "lags", "different"),
        ("gen=combined&m=202", "m2", "101"),
        ("gen=ISAAC&skip=2^24+1", "skip", "2^24"),
        ("gen=DX-1597-2-7&skip=2^999", "skip", "2^128"),
    ];
    for (link, key, cause) in cases {
        let error = named(link).err().unwrap_or_else(|| panic!("{link}"));
        assert!(error.key == key && error.message.english().contains(cause), "{link}: {error}");
    }
}

#[test]
fn no_seed_makes_an_entry_panic_or_leave_the_unit_interval() {
    for entry in catalogue::entries() {
        for seed in [
            "0", "1", "2", "-1", "2^31-2", "2^32-1", "2^32-2", "2^64-1", "2^64-2", "2^64", "1,1", "0,0,0,1", "é", ",",
            "()",
        ] {
            match listed(entry, seed) {
                Ok(mut source) => assert!(draw(&mut *source.generator, 300).iter().all(|u| (0.0..1.0).contains(u))),
                Err(error) => assert_eq!(error.key, "seed"),
            }
        }
    }
}

#[test]
fn ids_are_distinct_in_any_case() {
    let ids: Vec<&str> = Settings::declared()[0].items().iter().map(|choice| choice.id).collect();
    assert!(ids.iter().enumerate().all(|(i, id)| !ids[..i].iter().any(|other| other.eq_ignore_ascii_case(id))));
}

fn binary_links() -> impl Iterator<Item = String> {
    let edited =
        ["tausworthe", "tausworthe&k=64&q=1,3,4&step=99", "tausworthe&k=8&q=4&step=6", "xorshift&w=9&shifts=2,2"];
    catalogue::entries()
        .filter(|entry| entry.family == Family::F2 || entry.id == MIXED)
        .map(|entry| entry.id)
        .chain(edited)
        .map(|id| format!("gen={id}"))
}

#[test]
fn reference_modulo_two() {
    let data: Value = serde_json::from_str(include_str!("../../../tests/data/f2.json")).unwrap();
    assert!(data["rows"].as_array().unwrap().len() >= 15);
    for row in data["rows"].as_array().unwrap() {
        let u = outputs(&format!("gen={}", row["id"].as_str().unwrap()), 10_000);
        assert_eq!(
            (Value::from(&u[..5]), Value::from(u[9999])),
            (row["outputs_1_to_5"].clone(), row["output_10000"].clone()),
            "{row}"
        );
    }
    // The check that the C++ standard makes of std::mt19937.
    assert_eq!((outputs("gen=MT19937&seed=5489&skip=9999", 1)[0] * 4_294_967_296.0) as u32, 4_123_659_995);
    assert_eq!(outputs("gen=xorshift", 5), outputs("gen=xorshift32", 5));
}

#[test]
fn words_blocks_and_the_linear_form_all_agree() {
    for link in binary_links() {
        let (source, whole) = (named(&link).unwrap(), outputs(&link, 25_000));
        let expected: Vec<u32> = whole.iter().map(|u| (u * 4_294_967_296.0) as u32).collect();
        let (mut generator, mut words) = (source.generator.fork(), vec![0; whole.len()]);
        let mut rest = &mut words[..];
        for length in [1, 0, 3, 1025, 2, 623, 5000].into_iter().cycle().take(28) {
            let (block, after) = rest.split_at_mut(length.min(rest.len()));
            generator.fill_words(block);
            rest = after;
        }
        assert!(words == expected, "{link}");
        if let Structure::F2(linear) = &source.structure {
            let linear_words = linear.outputs(&linear.state(), 3000).into_iter().map(|y| (y >> 32) as u32);
            assert!(linear_words.eq(expected[..3000].iter().copied()), "{link}");
        } else {
            assert!(link.ends_with(MIXED));
        }
    }
}

#[test]
fn a_jump_lands_where_the_steps_do() {
    for link in binary_links() {
        let whole = outputs(&link, 101_000);
        for skip in [1, 100_001] {
            assert!(outputs(&format!("{link}&skip={skip}"), 700) == whole[skip..][..700], "{link} {skip}");
        }
    }
}

#[test]
fn long_jumps_modulo_two_add_up() {
    for id in ["MT19937", "WELL1024a", "LFSR258", MIXED] {
        let mut generator = named(&format!("gen={id}&skip=2^99+5")).unwrap().numbers.generator;
        assert!(generator.jump(&((BigUint::from(1u8) << 99) - 5u8)));
        assert_eq!(draw(&mut *generator, 9), outputs(&format!("gen={id}&skip=2^100"), 9));
    }
    assert_eq!(outputs("gen=MT19937&skip=2^19937", 3), outputs("gen=MT19937&skip=1", 3));
    assert!(named("gen=MT19937&skip=2^300").err().unwrap().message.english().contains("2^256"));
}

#[test]
fn a_tausworthe_follows_its_definition() {
    for (k, q, step) in [(10, vec![3], 4), (8, vec![2, 3, 4], 19), (2, vec![1], 1), (64, vec![63], 70)] {
        let mut x: Vec<u64> = (0..k).map(|j| 3 >> (k - 1 - j) & 1).collect();
        (k..4000).for_each(|n| x.push(q.iter().fold(x[n - k], |sum, q| sum ^ x[n - k + q])));
        let uniform = |n: usize| (1..=k.min(53)).map(|j| x[n * step + j - 1] as f64 / 2f64.powi(j as i32)).sum();
        let link = format!("gen=tausworthe&k={k}&q={q:?}&step={step}&seed=3");
        assert_eq!(outputs(&link, 50), (1..=50).map(uniform).collect::<Vec<f64>>(), "{link}");
    }
}

#[test]
fn a_refusal_modulo_two_names_the_key_and_the_bound() {
    let unused_bits_only = format!("MT19937&seed=5{}", ",0".repeat(623));
    let cases = [
        ("xorshift32&seed=0", "seed", "between 1 and"),
        ("tausworthe&seed=1024", "seed", "1023"),
        ("LFSR113&seed=2,8,16,127", "seed", "128"),
        (&unused_bits_only, "seed", "all 0"),
        ("tausworthe&q=10", "q", "9"),
        ("tausworthe&q=3,3", "q", "once"),
        ("xorshift&w=16", "shifts", "15"),
    ];
    for (link, key, bound) in cases {
        let error = named(&format!("gen={link}")).err().unwrap();
        assert!(error.key == key && error.message.english().contains(bound), "{error}");
    }
}

#[test]
fn a_long_skip_pauses_often_and_lands_where_it_would_at_once() {
    let jumps = [
        "WELL19937a",
        "LFSR113",
        "MRG32k3a",
        "DX-47-3",
        "RANLUX389",
        "SWB24",
        "mrg",
        "custom&code=x = (x*x + 7) mod 65519; u = x / 65519&skip=10^5",
    ];
    for id in jumps {
        let request = crate::labs::trial::request(&format!("lab=generators&skip=2^100&gen={id}"));
        let (mut preparing, mut pauses) = (request.start_preparing().unwrap(), 0);
        while preparing.advance(0.0).is_none() {
            pauses += 1;
        }
        assert!(pauses > 50, "{id}: {pauses}");
        let generator = request.generator.as_ref().unwrap();
        assert!(request.context.memory.recall::<crate::generators::Source>(&generator.keys().to_string()).is_some());
        let first = |context: &Context| {
            let mut outputs = [0.0; 5];
            super::open(generator, context).unwrap().generator.fill(&mut outputs);
            outputs
        };
        assert_eq!(first(&request.context), first(&Context::default()), "{id}");
    }
}
