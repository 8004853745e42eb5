use super::{Source, named};
use crate::error::Result;
use crate::generators::Structure;
use crate::link::Link;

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
fn a_skip_is_right_whether_it_is_jumped_or_drawn() {
    let codes = [
        "x = 5x + (x == 123456789) mod 2^32; u = x/2^32",
        "x = (5x mod 1001) mod 1000; u = x/1000",
        "x = 5x + 1 mod 2^32; u = (x mod 256)/256",
        "x = x[n-1] + x[n-2] + 1 mod 1000; u = x/1000",
        "x = 5x mod 1009; u = x/2000",
        "state x: u32; x ^= x << 13; x ^= 1; u = x/2^32",
        "state x: u32; x |= x << 13; u = x/2^32",
        "state x: u32; x ^= x << 13; u = u32(5x)/2^32",
    ];
    for code in codes {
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
            error.key == "code" && error.message.english().contains(place) && error.message.english().contains(cause),
            "{code}: {error}"
        );
    }
    for (code, limit) in [("(".repeat(99), "32"), ("x+".repeat(999), "100"), ("-".repeat(99), "32")] {
        assert!(custom(&format!("x = {code}"), "").err().unwrap().message.english().contains(limit));
    }
    for seed in ["seed=2^32", "seed=-1", "seed=1,2"] {
        assert_eq!(custom(XORSHIFT, seed).err().unwrap().key, "seed");
    }

    assert!(custom("x =\n$", "").err().unwrap().message.in_language("fr").starts_with("Ligne 2, colonne 1"));
}
