//! The public interface against TestU01, SSJ and PARI/GP, as a user's program sees it.

use rand::{Rng, RngCore};
use rnglab::{Generator, run_test, spectral_test};
use serde_json::Value;

fn json(text: &str) -> Value {
    serde_json::from_str(text).unwrap()
}

/// A list that is known to hold something.
fn list(value: &Value, at_least: usize) -> &[Value] {
    let items = value.as_array().unwrap();
    assert!(items.len() >= at_least);
    items
}

fn open(link: &str) -> Generator {
    Generator::open(link).unwrap_or_else(|error| panic!("{link}: {error}"))
}

/// Outputs 1 to 5, and after a jump output 10000.
fn sample(mut generator: Generator) -> (Value, Value) {
    let first: Vec<f64> = (0..5).map(|_| generator.uniform()).collect();
    generator.jump(9994).unwrap();
    (first.into(), generator.uniform().into())
}

/// One word an output, as TestU01 reads a generator.
struct Padded(Generator);

impl RngCore for Padded {
    fn next_u32(&mut self) -> u32 {
        (self.0.uniform() * 4_294_967_296.0) as u32
    }

    fn next_u64(&mut self) -> u64 {
        panic!("a test reads words of 32 bits")
    }

    fn fill_bytes(&mut self, _: &mut [u8]) {
        panic!("a test reads words of 32 bits")
    }
}

#[test]
fn outputs_are_those_of_the_reference_programs() {
    for row in list(&json(include_str!("data/generators.json")), 80) {
        let link = row["link"].as_str().unwrap();
        assert_eq!(sample(open(link)), (row["first"].clone(), row["output_10000"].clone()), "{link}");
    }
}

#[test]
fn jumps_reach_the_streams_of_ssj() {
    let reference = json(include_str!("data/streams.json"));
    let rows: Vec<&Value> = list(&reference["rows"], 1).iter().filter(|row| row["gen"] == "MRG32k3a").collect();
    assert!(rows.len() > 5);
    for row in rows {
        let seed: Vec<u64> = list(&row["seed"], 6).iter().map(|word| word.as_u64().unwrap()).collect();
        let mut generator = Generator::named("mrg32k3a", &seed).unwrap();
        for _ in 1..row["stream"].as_u64().unwrap() {
            generator.jump(1 << 127).unwrap();
        }
        generator.jump(u128::from(row["substream"].as_u64().unwrap() - 1) << 76).unwrap();
        assert_eq!(sample(generator), (row["outputs_1_to_5"].clone(), row["output_10000"].clone()), "{row}");
    }
}

#[test]
fn a_jump_lands_where_the_draws_do_and_a_refused_one_stays() {
    let mut generator = open("gen=ISAAC");
    let mut copy = generator.clone();
    let all: Vec<f64> = (0..2000).map(|_| copy.uniform()).collect();
    let mut at = 0;
    for steps in [0, 1, 252, 0, 255, 256, 600] {
        generator.jump(steps as u128).unwrap();
        assert_eq!(generator.uniform(), all[at + steps], "{steps}");
        at += steps + 1;
    }
    assert_eq!(generator.jump(1 << 40).unwrap_err().key, "skip");
    assert_eq!(generator.uniform(), all[at]);
}

#[test]
fn words_are_laid_out_as_documented() {
    // The first outputs of Matsumoto and Nishimura's code from the seed 5489.
    let twister = || Generator::named("MT19937", &[5489]).unwrap();
    let words = [3_499_211_612u32, 581_869_302, 3_890_346_734, 3_586_334_585, 545_404_204];
    assert_eq!(twister().next_u64(), u64::from(words[1]) << 32 | u64::from(words[0]));
    for length in 0..=16 {
        let (mut generator, mut bytes) = (twister(), vec![0; length]);
        generator.fill_bytes(&mut bytes);
        assert_eq!(bytes, words.map(u32::to_le_bytes).concat()[..length]);
        assert_eq!(generator.next_u32(), words[length.div_ceil(4)]);
    }
    assert_eq!(open("m=16&a=1&c=1&seed=0").next_u32(), 0x1234_5678);
    assert_eq!(open("m=2^9&a=1&c=2&seed=0").next_u32(), 0x0102_0304);
    assert_eq!(open("m=2^31&a=1&c=2^15&seed=0").next_u32(), 0x0001_0002);
    assert_eq!(open("m=2^32&a=1&c=7&seed=0").next_u32(), 7);
}

#[test]
fn rand_gets_every_byte_from_a_narrow_generator() {
    for name in ["VisualBasic", "RANDU", "LCG16807", "MRG31k3p", "SWB24", "Cubic", "Permutation"] {
        let mut generator = Generator::named(name, &[]).unwrap();
        let seen: std::collections::BTreeSet<u8> = (0..10_000).map(|_| generator.random()).collect();
        assert!(seen.len() > 240, "{name}: {}", seen.len());
    }
}

#[test]
fn the_spectral_test_agrees_with_pari() {
    let joined = |items: &Value| list(items, 1).iter().map(|x| x.to_string().replace('"', "")).collect::<Vec<_>>();
    let mut checked = 0;
    for row in list(&json(include_str!("data/lattice.json"))["spectral"], 90) {
        let (m, a) = (row["m"].as_str().unwrap(), joined(&row["a"]).join(";"));
        let generator = if row["name"] == "MRG32k3a" { "gen=MRG32k3a".into() } else { format!("gen=mrg&m={m}&a={a}") };
        let indices = joined(&row["indices"]);
        let found = spectral_test(&format!("{generator}&indices={}", indices.join(";"))).unwrap();
        assert_eq!((found.len(), found[0].dimension), (1, indices.len()), "{row}");
        assert_eq!(found[0].nu_squared, row["nu_squared"], "{row}");
        checked += 1;
    }
    assert!(checked >= 90);
    let small = spectral_test("m=101&a=12").unwrap();
    assert_eq!(small.iter().map(|each| each.dimension).collect::<Vec<_>>(), [2, 3, 4, 5, 6, 7, 8]);
    // Hermite's constant is 2/√3 in the plane.
    assert!((small[0].merit - (89.0 / (101.0 * 2.0 / 3f64.sqrt())).sqrt()).abs() < 1e-12);
}

#[test]
fn tests_agree_with_testu01() {
    let mut checked = 0;
    for case in list(&json(include_str!("data/tests.json"))["cases"], 60) {
        let (generator, test) = case["link"].as_str().unwrap().split_once('&').unwrap();
        // Distances, products and powers see the bits of an output past the 32nd, which a word has lost.
        let sees_all_bits = ["pairs", "autocorrelation", "maximum"].iter().any(|id| test.contains(id));
        if sees_all_bits && generator != "gen=MT19937" || test.contains("runs=") {
            continue;
        }
        let found = run_test(test, &mut Padded(open(generator))).unwrap();
        let site = json(&rnglab::report(&format!("lab=tests&{generator}&{test}")).unwrap());
        assert_eq!(found.verdict, site["verdict"], "{case}");
        if found.name == site["name"] && case["values"]["/statistic"].is_number() {
            for (got, place, relative) in [(found.value, "/statistic", 1e-8), (found.p_right, "/p_right", 1e-4)] {
                let Some(want) = case["values"][place].as_f64() else { continue };
                assert!((got - want).abs() <= relative * want.abs() + 3e-16, "{case}: {place} is {got}");
            }
            checked += 1;
        }
    }
    assert!(checked >= 35, "{checked}");
}

#[test]
fn a_test_draws_only_what_it_uses() {
    let drawn = |test: &str| {
        let mut counter = open("m=2^32&a=1&c=1&seed=0");
        let _ = run_test(test, &mut counter as &mut dyn RngCore);
        counter.next_u32() - 1
    };
    assert_eq!(drawn("test=collision&n=1001&t=3"), 3003);
    assert_eq!(drawn("test=maximum&n=1000&t=6&d=10"), 6000);
    assert_eq!(drawn("test=collision&n=1"), 0);
    // The gap test stops at the number that ends its last gap.
    let (mut tested, mut counted) = (open("gen=MT19937"), open("gen=MT19937"));
    run_test("test=gap&n=1000&alpha=0&beta=0.25", &mut tested).unwrap();
    for _ in 0..1000 {
        while counted.uniform() >= 0.25 {}
    }
    assert_eq!(tested.uniform(), counted.uniform());
}

#[test]
fn a_test_that_reads_past_a_word_says_so() {
    let warnings = |test| run_test(test, &mut open("gen=MT19937")).unwrap().warnings;
    assert_eq!(warnings("test=collision&d=1024&drop=22"), [""; 0]);
    assert_eq!(warnings("test=collision&d=1024&drop=23"), ["resolution"]);
}

#[test]
fn a_refusal_names_its_key_in_the_language_of_the_link() {
    for (link, key) in [("m=1", "m"), ("gen=nothing", "gen"), ("gen=RANDU&m=7", "m"), ("gen=data", "data")] {
        assert_eq!(Generator::open(link).unwrap_err().key, key, "{link}");
    }
    assert_eq!(Generator::named("", &[]).unwrap_err().key, "gen");
    assert_eq!(Generator::named("RANDU&skip=1", &[]).unwrap_err().key, "gen");
    assert_eq!(Generator::named("RANDU", &[12, 345]).unwrap_err().key, "seed");
    for (link, key) in [("t=25", "t"), ("view=map", "view"), ("indices=3", "indices"), ("gen=ISAAC", "gen")] {
        assert_eq!(spectral_test(link).unwrap_err().key, key, "{link}");
    }
    let refusal = |link| run_test(link, &mut open("")).unwrap_err();
    for (link, key) in [("test=smallcrush", "test"), ("gen=RANDU", "gen"), ("runs=2", "runs"), ("lag=2", "lag")] {
        assert_eq!(refusal(link).key, key, "{link}");
    }
    assert!(refusal("test=tables&lang=fr").message.starts_with("Un seul test"));
}
