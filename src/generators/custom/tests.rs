use super::cycle::{self, Cycle};
use super::graph::{Op, two_to};
use super::*;
use crate::generators::{Generator, Structure};
use crate::job::Job;
use crate::labs::source::named;
use crate::link::Link;
use num_traits::ToPrimitive;
use rand::{Rng, SeedableRng, rngs::SmallRng, seq::IndexedRandom};

const XORSHIFT: &str = "state x: u32; x ^= x << 13; x ^= x >> 17; x ^= x << 5; u = x / 2^32";
const MRG32K3A: &str = "m = 2^32 - 209
    x[n] = (1403580 x[n-2] - 810728 x[n-3]) mod m
    y[n] = (527612 y[n-1] - 1370589 y[n-3]) mod 2^32 - 22853
    z = x - y mod m
    u = (z > 0 ? z : m) / (m + 1)";

fn custom(code: &str, rest: &str) -> Result<Source> {
    named(&format!("gen=custom&{}&{rest}", Link::default().with("code", code)))
}

fn draw(mut source: Source, count: usize) -> Vec<f64> {
    let mut out = vec![0.0; count];
    source.generator.fill(&mut out);
    out
}

/// The first outputs, before their division.
fn integers(code: &str, seed: &[u64], count: usize) -> Vec<u64> {
    let program = Program::compile(code, &seed.iter().map(|&x| x.into()).collect::<Vec<_>>()).unwrap();
    let mut out = vec![0; count];
    program.run(&mut program.start.clone(), &mut out);
    out
}

#[test]
fn programs_equal_the_built_in_generators() {
    let cases = [
        ("x = 65539*x mod 2^31; u = x / 2^31", "m=2^31&a=65539"),
        (
            "x = (6364136223846793005*x + 1442695040888963407) mod 2^64; u = x / 2^64",
            "m=2^64&a=6364136223846793005&c=1442695040888963407",
        ),
        ("a = 16807, m = 2³¹ − 1\nx_n = a·x_{n−1} mod m\nu_n = x_n/m", "m=2^31-1&a=16807"),
        ("x[n+1] = 12 x[n] % 101; u[n] = x[n+1]/101", "m=101&a=12"),
        ("state x: u64; x = 16807*x mod 2^31-1; u = x/(2^31-1)", "m=2^31-1&a=16807"),
        ("x = (x*1103515245UL + 12345) & 0x7fff_ffff; // C\nu = x / 2.0**31 # Python", "m=2^31&a=1103515245&c=12345"),
        ("m = 2^64-59; x = (2^63+12345)*x + 7 mod m; u = x/m", "m=2^64-59&a=2^63+12345&c=7"),
    ];
    for (code, link) in cases {
        for rest in ["seed=12", "seed=77&skip=10^30"] {
            let (typed, built_in) = (custom(code, rest).unwrap(), named(&format!("{link}&{rest}")).unwrap());
            let (Structure::Lcg(found), Structure::Lcg(lcg)) = (&typed.structure, &built_in.structure) else {
                panic!("{code}")
            };
            assert_eq!(found, lcg);
            assert_eq!(draw(typed, 5000), draw(built_in, 5000), "{code}");
        }
    }
}

#[test]
fn multiple_recurrences_are_recognised() {
    let mrg = "gen=mrg&m=101&a=29,14,-15&seed=1,2,3";
    let cases = [
        ("x[n] = 29 x[n-1] + 14 x[n-2] - 15 x[n-3] mod 101; u = x/101", "seed=1,2,3", mrg),
        ("state x, y, z; t = 29*x + 14*y - 15*z; z = y; y = x; x = t mod 101; u = x/101", "seed=3,2,1", mrg),
        (MRG32K3A, "seed=1,2,3,4,5,6", "gen=MRG32k3a&seed=1,2,3,4,5,6"),
    ];
    for (code, seed, link) in cases {
        let typed = custom(code, &format!("{seed}&skip=2^76")).unwrap();
        let built_in = named(&format!("{link}&skip=2^76")).unwrap();
        let (Structure::Mrg(found), Structure::Mrg(known)) = (&typed.structure, &built_in.structure) else {
            panic!("{code}")
        };
        assert_eq!(found, known);
        assert_eq!(draw(typed, 3000), draw(built_in, 3000), "{code}");
    }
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
    assert_eq!(
        integers("x = x^65537 mod 1000003; u = x/1000003", &[2], 1),
        [crate::math::modular::pow(2, 65537, 1000003)]
    );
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
        let Structure::F2(linear) = custom(code, "seed=9&skip=1000").unwrap().structure else { panic!("{code}") };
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
        assert!(matches!(custom(code, "").unwrap().structure, Structure::Other), "{code}");
        assert_eq!(draw(custom(code, "skip=5000").unwrap(), 9), draw(custom(code, "").unwrap(), 5009)[5000..]);
    }
}

#[test]
fn faults_have_a_place_and_a_cause() {
    let cases = [
        ("state x: u32\nx = x ^ x << 13\nu = x/2^32", "Line 2, column 7", "xor"),
        ("state x: u32; x = x ^ 0x9e37; u = x/2^32", "column 21", "xor"),
        ("x = 3x + 1; u = 0", "column 1", "without bound"),
        ("x = (x mod 7) - 1; u = 0", "column 1", "negative"),
        ("x = 3x mod 7; u = x", "column 15", "dividing by 7"),
        ("x = 3x mod 7; u = x/6", "column 15", "can reach 1"),
        ("x = x/2; u = 0", "column 1", "fraction"),
        ("x = x mod 7 / 2", "column 13", "two ways"),
        ("x = 3y mod 7; u = x/7", "column 6", "“y”"),
        ("x = a*x mod 7; a = 3; u = x/7", "column 16", "before"),
        ("x = 3x mod 0", "column 8", "positive constant"),
        ("x = 3x mod 7", "column 1", "output"),
        ("x = (3x mod 7", "column 14", "“)”"),
        ("x = 3 *\n", "Line 1, column 8", "missing"),
        ("x = é $", "column 7", "“$”"),
        ("x = x[n-2001]", "column 8", "2000"),
        ("x = x[2n]", "column 8", "index"),
        ("x = (1 << x) mod 99; u = 0", "column 8", "63"),
        ("x = 9^9^9", "column 6", "512"),
        ("while x", "column 1", "loops"),
        ("x = (x^200 * 0.5) mod 12", "column 12", "fraction"),
    ];
    for (code, place, cause) in cases {
        let error = custom(code, "").err().expect(code);
        assert!(
            error.key == "code" && error.message.contains(place) && error.message.contains(cause),
            "{code}: {error}"
        );
    }
    for (code, limit) in [("(".repeat(99), "32"), ("x+".repeat(999), "100"), ("-".repeat(99), "32")] {
        assert!(custom(&format!("x = {code}"), "").err().unwrap().message.contains(limit));
    }
    for seed in ["seed=2^32", "seed=-1", "seed=1,2"] {
        assert_eq!(custom(XORSHIFT, seed).err().unwrap().key, "seed");
    }
    crate::text::set_language("fr");
    assert!(custom("x =\n$", "").err().unwrap().message.starts_with("Ligne 2, colonne 1"));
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
            let (start, mut out) = (program.start.clone(), [0.0; 20]);
            Machine { program: Rc::new(program), state: start }.fill(&mut out);
            assert!(out.iter().all(|u| (0.0..1.0).contains(u)));
            accepted += 1;
        }
    }
    assert!(accepted > 300, "{accepted}");
}
