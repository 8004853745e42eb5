use super::cycle::{self, Cycle};
use super::graph::{Op, two_to};
use super::*;
use crate::generators::{Generator, Structure};
use crate::job::Job;
use num_bigint::BigInt;
use num_traits::ToPrimitive;
use rand::{Rng, SeedableRng, rngs::SmallRng, seq::IndexedRandom};
use std::rc::Rc;

const XORSHIFT: &str = "state x: u32; x ^= x << 13; x ^= x >> 17; x ^= x << 5; u = x / 2^32";

fn machine(code: &str, seed: &[u64]) -> Machine {
    let seed: Vec<BigInt> = seed.iter().map(|&x| x.into()).collect();
    Machine::new(Rc::new(Program::compile(code, &seed).unwrap()))
}

/// The first outputs, before their division.
fn integers(code: &str, seed: &[u64], count: usize) -> Vec<u64> {
    let Machine { program, mut state } = machine(code, seed);
    let mut out = vec![0; count];
    program.run(&mut state, &mut out);
    out
}

#[test]
fn published_outputs() {
    // Marsaglia's xor32 from his seed; the demo of O'Neill's pcg32 (42, 54), from its state after seeding.
    assert_eq!(integers(XORSHIFT, &[2463534242], 2), [723471715, 2497366906]);
    let pcg =
        "state x: u64; y: u32 = (x >> 18 xor x) >> 27; u = rotr(y, x >> 59)/2^32; x = 6364136223846793005 x + 109";
    assert_eq!(integers(pcg, &[0x1857_06b8_2c2e_03f8], 3), [0xa15c02b7, 0x7b47f409, 0xba1d3330]);
    assert_eq!(integers("x = floor(x^2/1000) mod 10^6; u = x/10^6", &[675248], 2), [959861, 333139]);
    assert_eq!(integers("u = ((3n + 1)^-1 mod 7)/7", &[], 4), [2, 0, 5, 6]);
    // Python's pow(2, 65537, 1000003).
    assert_eq!(integers("x = x^65537 mod 1000003; u = x/1000003", &[2], 1), [50199]);
    assert_eq!(integers("x = x + 1 mod 9; u = ((x/3 + 0.25) mod 1)", &[0], 3), [7, 11, 3]);
}

#[test]
fn only_proved_structure_is_claimed() {
    let linear = [
        XORSHIFT,
        "state x: u16; x = x >> 1 xor (x & 1)*0xb400; u = x/2^16",
        "state x: u16; x = x & 1 ? x >> 1 xor 0xb400 : x >> 1; u = x/2^16",
        "state x: u16; x = x >> 1 xor -(x & 1) & 0xb400; u = x/2^16",
        "state x: u8; x = x[n-7] xor rotl(x[n-3], 3); u = (x >> 4)/16",
        "state x, y: u64; t = x xor y; x = rotl(x, 24) xor t xor t << 16; y = rotl(t, 37); u = x/2^64",
    ];
    for code in linear {
        let mut jumped = machine(code, &[9]);
        assert!(jumped.jump(&1000u32.into()), "{code}");
        let Structure::F2(linear) = jumped.structure() else { panic!("{code}") };
        let mut expected = integers(code, &[9], 1100).split_off(1000);
        expected.iter_mut().for_each(|word| *word <<= 64 - linear.output_bits());
        assert_eq!(linear.outputs(&linear.state(), 100), expected, "{code}");
    }
    let others = [
        "x = 5x + (x == 123456789) mod 2^32; u = x/2^32",
        "x = (5x mod 1001) mod 1000; u = x/1000",
        "x = 5x + 1 mod 2^32; u = (x mod 256)/256",
        "x = x[n-1] + x[n-2] + 1 mod 1000; u = x/1000",
        "x = 5x mod 1009; u = x/2000",
        "state x: u32; x ^= x << 13; x ^= 1; u = x/2^32",
        "state x: u32; x |= x << 13; u = x/2^32",
        "state x: u32; x ^= x << 13; u = u32(5x)/2^32",
    ];
    for code in others {
        assert!(matches!(machine(code, &[]).structure(), Structure::Other), "{code}");
    }
}

#[test]
fn cycles_are_those_of_a_full_record() {
    let codes = [
        "x = floor(x^2/100) mod 10^4; u = x/10^4",
        "x = x^2 + 1 mod 100000007; u = 0",
        "x = x[n-1]*y + x[n-3] mod 23; y = y + 1 mod 5; u = 0",
        "x = x + 1 mod 2048; u = 0",
    ];
    for (code, seed) in codes.iter().flat_map(|code| (0..6).map(move |seed| (code, 4 * seed))) {
        let program = Program::compile(code, &[seed.into()]).unwrap();
        let (mut seen, mut state) = (std::collections::HashMap::new(), program.start.clone());
        let expected = (0..).find_map(|step| {
            let earlier = seen.insert(program.words.iter().map(|word| state[word.0]).collect::<Vec<_>>(), step);
            program.run(&mut state, &mut [0]);
            earlier.map(|tail| Cycle { period: step - tail, tail })
        });
        let bound = expected.map_or(0, |cycle| cycle.period + cycle.tail);
        let found = Job::finish(async |job| cycle::find(&program, &program.start, bound, &job).await);
        assert_eq!(found, expected, "{code} from {seed}");
    }
    let program = Program::compile(XORSHIFT, &[]).unwrap();
    assert_eq!(Job::finish(async |job| cycle::find(&program, &program.start, 10_000, &job).await), None);
}

fn constant(rng: &mut SmallRng) -> String {
    let bits = *[2, 5, 16, 31, 32, 33, 62, 63, 64, 65, 100, 128].choose(rng).unwrap();
    match rng.random_range(0..4) {
        0 => format!("(2^{bits})"),
        1 => format!("(2^{bits} - {})", rng.random_range(1..3)),
        2 => format!("(2^{bits} + 1)"),
        _ => (rng.random::<u128>() >> (128 - bits)).max(2).to_string(),
    }
}

fn expression(rng: &mut SmallRng, depth: u32) -> String {
    if depth == 0 {
        return ["x", "y", "x[n-3]", "y[n-1]", "K"].choose(rng).unwrap().replace('K', &constant(rng));
    }
    let forms = "A + B;A - B;A * B;A * K;A mod K;A div K;A xor B;A and B;A or B;A and K;-A;~A;A << S;A >> S;A < B;A == B;\
        A ? B : K;A >= B ? A : B;A << (B & 63);A >> (B mod 37);rotl(A, B, 32);rotr(A, B, 64);rotl(A, S, 128);\
        inv(A, 2^64 - 59);inv(A, 1000);A^2;A^5 mod K;floor(A/K + B/3);u32(A)";
    let form = *forms.split(';').collect::<Vec<_>>().choose(rng).unwrap();
    let [a, b] = [depth - 1, rng.random_range(0..depth)].map(|depth| expression(rng, depth));
    let form = form.replace('K', &constant(rng)).replace('S', &rng.random_range(0..130).to_string());
    format!("({})", form.replace('A', &a).replace('B', &b))
}

/// Words, bounds and every shortcut of the lowering, against the definitions on integers of any size.
#[test]
fn words_compute_what_exact_integers_do() {
    let (mut rng, mut checked) = (SmallRng::seed_from_u64(1), 0);
    for _ in 0..3000 {
        let [a, b, c] = [3, 2, 2].map(|depth| expression(&mut rng, depth));
        let (m, d, w) = (constant(&mut rng), constant(&mut rng), [7, 32, 64, 128].choose(&mut rng).unwrap());
        let text = format!("state x, y: u{w}, z; x = {a}; y = {b} + z; z = {a} mod {m}; u = ({c} mod {d})/{d}");
        let Ok(program) = Program::compile(&text, &[]) else { continue };
        let step = meaning::step(&parser::parse(&text).unwrap()).unwrap();
        let mut state = program.start.clone();
        for _ in 0..12 {
            let mut values: Vec<BigInt> = Vec::new();
            for node in &step.graph.nodes {
                values.push(match &node.op {
                    Op::Past { variable, lag } => program.get(&state, (*variable, *lag)),
                    op => op.apply(node.args.map(|id| values.get(id).unwrap_or(&BigInt::ZERO))),
                });
            }
            let mut out = [0];
            program.run(&mut state, &mut out);
            for (i, variable) in step.variables.iter().enumerate().filter(|pair| pair.1.depth > 0) {
                assert_eq!(program.get(&state, (i, 1)), values[variable.next], "{text}");
            }
            let bottom = &step.output.bottom;
            assert_eq!(Some(out[0]), (&values[step.output.top] * bottom.min(&two_to(64)) / bottom).to_u64(), "{text}");
        }
        checked += 1;
    }
    assert!(checked > 2500, "{checked}");
}

#[test]
fn no_text_makes_it_panic() {
    let pieces = "x y n u = = ; \n ( ) [ ] - + * / ^ ** mod % div << >> xor & | ~ ? : < == , state u8 u128 0 1 2 3 0.5 \
        1e99 0x 2^64 ⁻ ² _{ } x_n rotl( inv( floor( x[n-2] ^= #";
    let (mut rng, pieces): (_, Vec<_>) = (SmallRng::seed_from_u64(2), pieces.split(' ').collect());
    let mut accepted = 0;
    for _ in 0..30_000 {
        let middle: Vec<_> = (0..rng.random_range(1..7)).map(|_| *pieces.choose(&mut rng).unwrap()).collect();
        if let Ok(program) = Program::compile(&format!("x = (x {}) mod 97; u = x/97", middle.join(" ")), &[]) {
            let mut out = [0.0; 20];
            Machine::new(Rc::new(program)).fill(&mut out);
            assert!(out.iter().all(|u| (0.0..1.0).contains(u)));
            accepted += 1;
        }
    }
    assert!(accepted > 300, "{accepted}");
}
