use super::{ENTRIES, Linear, MIXED, inversive_words};
use crate::generators::{Generator, Structure};
use crate::labs::source::named;
use crate::math::f2::Bits;
use num_bigint::BigUint;
use serde_json::Value;

fn draw(generator: &mut dyn Generator, count: usize) -> Vec<f64> {
    let mut out = vec![0.0; count];
    generator.fill(&mut out);
    out
}

fn outputs(link: &str, count: usize) -> Vec<f64> {
    draw(&mut *named(link).unwrap().generator, count)
}

fn links() -> impl Iterator<Item = String> {
    let edited =
        ["tausworthe", "tausworthe&k=64&q=1,3,4&step=99", "tausworthe&k=8&q=4&step=6", "xorshift&w=9&shifts=2,2"];
    ENTRIES.iter().map(|entry| entry.id).chain(edited).map(|id| format!("gen={id}"))
}

#[test]
fn reference() {
    let data: Value = serde_json::from_str(include_str!("../../../tests/data/f2.json")).unwrap();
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
fn words_blocks_and_the_linear_form_all_agree() {
    for link in links() {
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
        if let Structure::F2(linear) = source.structure {
            let linear_words = linear.outputs(&linear.state(), 3000).into_iter().map(|y| (y >> 32) as u32);
            assert!(linear_words.eq(expected[..3000].iter().copied()), "{link}");
        } else {
            assert!(link.ends_with(MIXED));
        }
    }
}

#[test]
fn a_jump_lands_where_the_steps_do() {
    for link in links() {
        let whole = outputs(&link, 101_000);
        for skip in [1, 100_001] {
            assert!(outputs(&format!("{link}&skip={skip}"), 700) == whole[skip..][..700], "{link} {skip}");
        }
    }
}

#[test]
fn long_jumps_add_up() {
    for id in ["MT19937", "WELL1024a", "LFSR258", MIXED] {
        let mut generator = named(&format!("gen={id}&skip=2^99+5")).unwrap().generator;
        assert!(generator.jump(&((BigUint::from(1u8) << 99) - 5u8)));
        assert_eq!(draw(&mut *generator, 9), outputs(&format!("gen={id}&skip=2^100"), 9));
    }
    assert_eq!(outputs("gen=MT19937&skip=2^19937", 3), outputs("gen=MT19937&skip=1", 3));
    assert!(named("gen=MT19937&skip=2^300").err().unwrap().message.contains("2^256"));
}

/// A shift register that loses its top bit, of which the output sees only a little.
struct Leaky;

impl Linear for Leaky {
    fn state_bits(&self) -> usize {
        9
    }

    fn output_bits(&self) -> u32 {
        1
    }

    fn state(&self) -> Bits {
        Bits::default()
    }

    fn run(&self, state: &mut Bits, out: &mut [u64]) {
        for y in out {
            let x = state.word(0);
            *state = Bits(vec![x << 1 & 0b1_1110_1110 | x >> 4 & 16]);
            *y = x >> 2 << 63;
        }
    }
}

#[test]
fn a_singular_matrix_and_a_blind_output_still_jump() {
    let leaky: &dyn Linear = &Leaky;
    for (x, steps) in (0..512).flat_map(|x| [0, 2, 23].map(|steps| (Bits(vec![x]), steps))) {
        let mut stepped = x.clone();
        leaky.run(&mut stepped, &mut vec![0; steps]);
        assert_eq!(leaky.jumped(&x, &steps.into()), stepped);
    }
}

#[test]
fn a_refusal_names_the_key_and_the_bound() {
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
        assert!(error.key == key && error.message.contains(bound), "{error}");
    }
}

#[test]
fn the_inversive_table_holds_inverses() {
    let residues = inversive_words(65521).into_iter().map(|word| (u64::from(word) * 65521).div_ceil(1 << 32));
    assert!(residues.zip(0..).skip(1).all(|(x, n)| x * n % 65521 == 1));
}
