//! The formulas of the catalogue's generators. One that is not listed here shows the recurrence of its structure,
//! or nothing.

use super::families::{self, lagged, xor_of_lags, xorshift};
use super::tex::{self, lines};
use crate::generators::editable::Convention;
use crate::generators::editable::Operation::{Add, AddWithCarry, Multiply, Subtract, SubtractWithBorrow};
use crate::generators::f2::{LFSR113, LFSR258};
use crate::generators::{Recurrence, Structure};
use crate::text::Text;

const M31: u128 = (1 << 31) - 1;

pub fn of_entry(id: &str, structure: &Structure) -> Vec<Text> {
    let words = decimation(id).map(|(kept, period)| text![r"\text{", t!("gen.decimated", kept, period), "}"]);
    mathematics(id, structure).into_iter().map(Text::Plain).chain(words).collect()
}

/// How many values are kept, and out of how many.
fn decimation(id: &str) -> Option<(usize, usize)> {
    match id {
        "ran_array2" => Some((100, 1009)),
        "ranf_array2" => Some((100, 1009)),
        "RANLUX48" => Some((24, 48)),
        "RANLUX97" => Some((24, 97)),
        "RANLUX389" => Some((24, 389)),
        _ => None,
    }
}

fn mathematics(id: &str, structure: &Structure) -> Vec<String> {
    // A variant with another default seed has the formula of its generator.
    let id = id.trim_end_matches("_distinct").trim_end_matches("_1234567");
    if let Some((_, formula)) = WRITTEN.iter().find(|(written, _)| *written == id) {
        return formula.iter().flat_map(|line| lines(line)).collect();
    }
    with_lags(id).or_else(|| modulo_two(id)).unwrap_or_else(|| match structure {
        Structure::Lcg(lcg) => {
            let dropped = if id.ends_with("_top32") { lcg.m.ilog2() - 32 } else { 0 };
            vec![tex::recurrence('x', &[(1, lcg.a.into())], lcg.c, lcg.m), tex::truncated(lcg.m, dropped)]
        }
        Structure::Mrg(mrg) => recursive(id, mrg),
        _ => Vec::new(),
    })
}

/// Each component of an MRG, then its output.
fn recursive(id: &str, mrg: &Recurrence) -> Vec<String> {
    let Some(parts) = mrg.parts().iter().map(Recurrence::mrg).collect::<Option<Vec<_>>>() else { return Vec::new() };
    let m1 = parts[0].m.get();
    let difference = |wrap: u128, divisor: u128| {
        format!(r"z_n = 1 + (x_n - y_n - 1) \bmod {}; {}", tex::integer(wrap), tex::output("z_n", divisor))
    };
    let output = match id {
        "WichmannHill" => r"u_n = (x_n/30323 + y_n/30307 + v_n/30269) \bmod 1".into(),
        "CLCG4" => r"u_n = (x_n/m_1 - y_n/m_2 + v_n/m_3 - t_n/m_4) \bmod 1".into(),
        "CombLec88" => difference(m1 - 1, m1),
        "Knuth38" => difference(m1, m1),
        "CombMRG96" | "MRG31k3p" | "MRG32k3a" | "MRG63k3a" => difference(m1, m1 + 1),
        "MRGk5-93" => families::output("x_n", M31, Convention::NonZero),
        _ if mrg.exact && parts.len() == 1 => tex::output("x_n", m1),
        _ => String::new(),
    };
    let recurrences = parts.iter().zip("xyvt".chars()).map(|(part, x)| families::linear(x, part.terms(), part.m.get()));
    recurrences.chain(lines(&output)).collect()
}

/// Lagged Fibonacci generators, and those with a carry.
fn with_lags(id: &str) -> Option<Vec<String>> {
    let swb24 = || lagged(1 << 24, (10, 24), SubtractWithBorrow, 0);
    Some(match id {
        "LFib31_55_24_add" => lagged(1 << 31, (55, 24), Add, 0),
        "LFib31_55_24_sub" => lagged(1 << 31, (55, 24), Subtract, 0),
        "ran3" => lagged(1_000_000_000, (55, 24), Subtract, 0),
        "LFib48_607_273_add" => lagged(1 << 48, (607, 273), Add, 16),
        "UnixRandom32" => lagged(1 << 32, (7, 3), Add, 1),
        "UnixRandom64" => lagged(1 << 32, (15, 1), Add, 1),
        "UnixRandom128" => lagged(1 << 32, (31, 3), Add, 1),
        "UnixRandom256" => lagged(1 << 32, (63, 1), Add, 1),
        "ran_array2" => lagged(1 << 30, (100, 37), Subtract, 0),
        "ranf_array2" => lagged(1 << 52, (100, 37), Add, 0),
        "LFib64_17_5_mul" => lagged(1 << 64, (17, 5), Multiply, 32),
        "LFib64_55_24_mul" => lagged(1 << 64, (55, 24), Multiply, 32),
        "LFib64_607_273_mul" => lagged(1 << 64, (607, 273), Multiply, 32),
        "LFib64_1279_861_mul" => lagged(1 << 64, (1279, 861), Multiply, 32),
        "AWC" => lagged(1 << 32, (13, 33), AddWithCarry, 0),
        "SWB24" | "RANLUX24" => swb24(),
        "RANLUX48" => swb24(),
        "RANLUX97" => swb24(),
        "RANLUX389" => swb24(),
        "SWB_22_43" => lagged((1 << 32) - 5, (22, 43), SubtractWithBorrow, 0),
        "SWB_8_48" => lagged(1 << 31, (8, 48), SubtractWithBorrow, 0),
        "SWB_222_237" => lagged(1 << 32, (222, 237), SubtractWithBorrow, 0),
        _ => return None,
    })
}

/// The generators that are linear over F₂.
fn modulo_two(id: &str) -> Option<Vec<String>> {
    let gfsr = |lags: &[usize]| vec![xor_of_lags(lags), tex::output("x_n", 1 << 32)];
    let well = |r: usize, y: &str| {
        let rest = format!(r"v_1, \ldots, v_{{{}}}", r - 1);
        vec![format!(r"(x_n, {rest}) \gets A\,(x_{{n-1}}, {rest})"), tex::output(y, 1 << 32)]
    };
    let lfsr = |components: &[[u32; 3]], output: &str| {
        let triples: Vec<String> = components.iter().map(|[k, q, s]| format!("({k}, {q}, {s})")).collect();
        let step = r"z_j \gets (z_j^{(k)} \ll s) \oplus ((z_j \oplus (z_j \ll q)) \gg (k - s))";
        lines(&format!("{step}; (k, q, s) = {}; {output}", triples.join(r", \quad ")))
    };
    Some(match id {
        "GFSR250" => gfsr(&[103, 250]),
        "GFSR521" => gfsr(&[32, 521]),
        "GFSR607" => gfsr(&[273, 607]),
        "Ziff98" => gfsr(&[471, 1586, 6988, 9689]),
        "WELL512a" => well(16, "x_n"),
        "WELL1024a" => well(32, "x_n"),
        "WELL19937a" => well(624, "x_n"),
        "WELL19937c" => well(624, r"T\,x_n"),
        "WELL44497a" => well(1391, "x_n"),
        "WELL44497b" => well(1391, r"T\,x_n"),
        "LFSR113" => lfsr(&LFSR113, r"u_n = (z_1 \oplus \cdots \oplus z_4)/2^{32}"),
        "LFSR258" => lfsr(&LFSR258, r"u_n = ((z_1 \oplus \cdots \oplus z_5) \gg 32)/2^{32}"),
        "LFSR113xorEICG" => lfsr(
            &LFSR113,
            r"v_n = \lfloor 2^{32} (n^{-1} \bmod 65521)/65521 \rfloor; u_n = (z_1 \oplus \cdots \oplus z_4 \oplus v_n)/2^{32}",
        ),
        "xorshift32" => xorshift(32, &[13, 17, 5], 32),
        "xorshift64" => xorshift(64, &[13, 7, 17], 32),
        _ => return None,
    })
}

const JAVA: &[&str] = &[
    r"x_n = (25214903917\,x_{n-1} + 11) \bmod 2^{48}",
    r"u_n = (2^{27} \lfloor x_{2n-1}/2^{22} \rfloor + \lfloor x_{2n}/2^{21} \rfloor)/2^{53}",
];
const TWIST_800: &str = r"x_n = x_{n-18} \oplus A\,x_{n-25}";
const SUPER_DUPER: &str = r"x \leftarrow 69069\,x \bmod 2^{32}; y>15 y<17";
const CARRIES: &str =
    r"z \leftarrow 36969\,(z \bmod 2^{16}) + (z \gg 16); w \leftarrow 18000\,(w \bmod 2^{16}) + (w \gg 16)";
const ALPHA: &str = r"\alpha = \sqrt{2} - 1";

/// Formulas written out, in the shorthand of [`lines`].
#[rustfmt::skip]
const WRITTEN: &[(&str, &[&str])] = &[
    // Its multiplier is known in this unreduced form.
    ("VisualBasic", &[r"x_n = (1140671485\,x_{n-1} + 12820163) \bmod 2^{24}", "u_n = x_n/2^{24}"]),
    ("Java", JAVA),
    ("Java_raw", JAVA),
    ("Excel97", &[r"u_n = (9821\,u_{n-1} + 0.211327) \bmod 1"]),
    ("ran2", &[
        r"x \leftarrow 40014\,x \bmod 2147483563",
        r"y \leftarrow 40692\,y \bmod 2147483399",
        r"j = \lfloor z/67108862 \rfloor",
        r"z \leftarrow 1 + (T_j - y - 1) \bmod 2147483562",
        r"T_j \leftarrow x",
        "u = z/2147483563",
    ]),
    ("MultiCarry", &[CARRIES, r"u = (2^{16} (z \bmod 2^{16}) + w \bmod 2^{16})/(2^{32}-1)"]),
    ("T800", &[TWIST_800, "u_n = x_n/2^{32}"]),
    ("TT800", &[TWIST_800, r"u_n = T\,x_n/2^{32}"]),
    ("TT800_1996", &[TWIST_800, r"u_n = T\,x_n/(2^{32}-1)"]),
    ("MT19937", &[r"x_n = x_{n-227} \oplus A\,(x_{n-624}^{(1)} \mid x_{n-623}^{(31)})", r"u_n = (T\,x_n + 1/2)/2^{32}"]),
    ("MatlabRand", &[
        "d = x_{n-12} - x_{n-27} - c_{n-1}",
        r"x_n = d \bmod 2^{53}, \quad c_n = [d < 0]",
        "j<13 j>17 j<5",
        r"u_n = (x_n/2^{53}) \oplus (j_n, j_{n-1})",
    ]),
    ("MatlabLCGXor", &[r"x \leftarrow (69069\,x + 1234567) \bmod 2^{32}", "y<13 y>17 y<5", r"u = (x + y)/2^{32} \bmod 1"]),
    ("SuperDuper73", &[SUPER_DUPER, r"u = (x \oplus y)/(2^{32}-1)"]),
    ("SuperDuperSPlus", &[SUPER_DUPER, r"u = \lfloor (x \oplus y)/2 \rfloor/2^{31}"]),
    ("SuperDuper64", &[
        r"x \leftarrow (6906969069\,x + 1234567) \bmod 2^{64}",
        "y<13 y>17 y<43",
        r"u = \lfloor (x + y)/2^{32} \rfloor/2^{32} \bmod 1",
    ]),
    ("KISS93", &[
        r"x \leftarrow (69069\,x + 23606797) \bmod 2^{32}",
        "y<17 y>15",
        r"z \leftarrow (z \oplus (z \ll 18)) \bmod 2^{31}",
        "z>13",
        r"u = (x + y + z)/2^{32} \bmod 1",
    ]),
    ("KISS99", &[
        r"x \leftarrow (69069\,x + 1234567) \bmod 2^{32}",
        "y<17 y>13 y<5",
        CARRIES,
        r"u = (y + (x \oplus (2^{16} z + w)))/2^{32} \bmod 1",
    ]),
    ("xor4096s", &[
        r"y = x_{n-128}, \quad z = x_{n-95}",
        "y<17 y>12",
        "z<13 z>15",
        r"x_n = y \oplus z",
        r"u_n = (x_n + w_0 + 1640531527\,n)/2^{32} \bmod 1",
    ]),
    ("ICG", &[r"x_n = (11926380\,x_{n-1}^{-1} + 22211) \bmod (2^{31}-1)", "u_n = x_n/(2^{31}-1)"]),
    ("EICG", &[r"x_n = (1288490188\,n + 1)^{-1} \bmod (2^{31}-1)", "u_n = x_n/(2^{31}-1)"]),
    ("Cubic", &[r"x_n = (168686\,x_{n-1}^3 + 1) \bmod 262133", "u_n = x_n/262133"]),
    ("Weyl", &[ALPHA, r"u_n = n \alpha \bmod 1"]),
    ("NWeyl", &[ALPHA, r"u_n = n\,(n \alpha \bmod 1) \bmod 1"]),
    ("SNWeyl", &[ALPHA, r"v = 1234567\,(n\,(n \alpha \bmod 1) \bmod 1) + 1/2", r"u_n = v\,(v \alpha \bmod 1) \bmod 1"]),
    ("Coveyou32", &[r"x_n = x_{n-1} (x_{n-1} + 1) \bmod 2^{32}", "u_n = x_n/2^{32}"]),
    ("Coveyou64", &[r"x_n = x_{n-1} (x_{n-1} + 1) \bmod 2^{64}", r"u_n = \lfloor x_n/2^{32} \rfloor/2^{32}"]),
    ("Permutation", &[r"u_n = (\pi_1(n \bmod 4096)/4096) \bmod 1"]),
    ("Permutations", &[concat!(
        r"u_n = (\pi_1(n \bmod 4093)/4093 + \pi_2(n \bmod 4091)/4091 + ",
        r"\pi_3(n \bmod 4079)/4079 + \pi_4(n \bmod 4073)/4073) \bmod 1",
    )]),
    ("ISAAC", &[
        "x = T_i",
        r"a \leftarrow (a \oplus \mathrm{shift}_i(a)) + T_{i+128}",
        r"T_i \leftarrow T_{x \gg 2} + a + b",
        r"b \leftarrow T_{T_i \gg 10} + x",
        "u = b/2^{32}",
    ]),
    ("AES-OFB", &[r"C_j = \mathrm{AES}(K, C_{j-1})"]),
    ("AES-CTR", &[r"C_j = \mathrm{AES}(K, C_0 + j - 1)"]),
    ("AES-KTR", &[r"C_j = \mathrm{AES}(K + j - 1, C_0)"]),
    ("SHA1-OFB", &[r"C_0 = \mathrm{SHA1}(S)", r"C_j = \mathrm{SHA1}(C_{j-1})"]),
    ("SHA1-CTR", &[r"C_j = \mathrm{SHA1}(S + j - 1)"]),
    ("crypto", &[r"u = (\mathrm{getRandomValues}() \gg 11)/2^{53}"]),
    ("PCG64", &[
        r"x \leftarrow (a\,x + c) \bmod 2^{128}",
        r"y = ((x \gg 64) \oplus x) \bmod 2^{64}",
        r"z = y \ggg (x \gg 122)",
        r"u = (z \gg 11)/2^{53}",
    ]),
    ("xoshiro256++", &[
        r"y = ((a + d) \lll 23) + a",
        r"u = (y \gg 11)/2^{53}",
        r"a' = a \oplus b \oplus d",
        r"b' = a \oplus b \oplus c",
        r"c' = a \oplus c \oplus (b \ll 17)",
        r"d' = (b \oplus d) \lll 45",
    ]),
    ("SplitMix64", &[
        r"x \leftarrow (x + \gamma) \bmod 2^{64}",
        r"y = a\,(x \oplus (x \gg 30))",
        r"z = b\,(y \oplus (y \gg 27))",
        "z>31",
        r"u = (z \gg 11)/2^{53}",
    ]),
    ("Philox", &[
        r"x' = \mathrm{hi}(b z) \oplus y \oplus k_1",
        r"z' = \mathrm{hi}(a x) \oplus w \oplus k_2",
        r"y' = \mathrm{lo}(b z), \quad w' = \mathrm{lo}(a x)",
        r"(x, y, z, w)_j = \mathrm{round}^{10}(j)",
        r"u = (x \gg 11)/2^{53}, \dots",
    ]),
    ("xorshift128+", &[
        "z = x_{n-2}",
        "z<23 z>17",
        r"x_n = z \oplus x_{n-1} \oplus (x_{n-1} \gg 26)",
        r"u_n = ((x_{n-1} + x_n) \gg 11)/2^{53}",
    ]),
];
