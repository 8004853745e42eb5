use super::open;
use super::params::Settings;
use crate::error::Result;
use crate::generators::scale::BELOW_ONE;
use crate::labs::context::Context;
use crate::link::{Declared, Link};
use rand::rngs::SmallRng;
use rand::seq::IndexedRandom;
use rand::{Rng, SeedableRng};

fn values(bytes: impl AsRef<[u8]>, keys: &str) -> Result<Vec<f64>> {
    let context = Context::default().with_file("file".into(), bytes.as_ref().to_vec());
    let mut source = open(&Settings::from_link(&Link::of(&format!("gen=data&{keys}")))?, &context)?;
    let mut out = vec![0.0; source.length.unwrap() as usize];
    source.generator.fill(&mut out);
    Ok(out)
}

const UNIFORMS: [f64; 4] = [0.25, 0.5, 0.125, 0.00001];

#[test]
fn uniforms_as_programs_and_spreadsheets_write_them() {
    let files = [
        "0.25\n0.5\n0.125\n0.00001",
        "\u{feff}0.25\r\n\r\n.5\r\n+0.125 \r\n1E-05\r\n\u{1a}",
        "0.25\r0.5\r0.125\r1.0D-5\r",
        "0,25\n0,5\n0,125\n1,0E-05\n",
        "0,25 0,5 0,125 0,00001",
        "0.25,0.5,0.125,1e-5,",
        "0.25 0.5 0.125\n1e-5\nDone in 0.5 s\n",
        "> runif(4)\n[1] 0.25000 0.50000\n[3] 0.12500 0.00001\n",
        "x <- c(0.25, 0.5,\n0.125, 1e-05)",
        "\"\",\"x\"\n\"1\",0.25\n\"2\",0.5\n\"3\",0.125\n\"4\",1e-05\n",
        "\"x\"\n\"1\" 0.25\n\"2\" 0.5\n\"3\" 0.125\n\"4\" 1e-05\n",
        "[2.50e-01 5.00e-01\n 1.25e-01 1.00e-05]",
        "array([[0.25, 0.5],\n       [0.125, 1.e-05]], dtype=float32)",
        "[np.float64(0.25), np.float64(0.5), np.float64(0.125), np.float64(1e-05)]",
        "{\"u\": [0.25,0.5,0.125,1e-5]}",
        "[\n  0.25,\n  0.5,\n  0.125,\n  0.00001\n]",
        ",0\n0,0.25\n1,0.5\n2,0.125\n3,1e-05\n",
        "0    0.25\n1    0.5\n2    0.125\n3    0.00001\ndtype: float64",
        "sep=;\nTirage du 3 mai 2024;\n\nn°;valeur\n1;0,25\n2;0,5\n;\n3;0,125\n4;0,00001\nTotal;0,87501\n",
        "i,u\n1,\"0,25\"\n2,\"0,5\"\n3,\"0,125\"\n4,\"0,00001\"\n",
        "# seed 12\nn\tx\tu\n1\t25\t0.25\n2\t50\t0.5\n3\t12\t0.125\n4\t7\t1e−5\n",
        "u[0] = 0.25\nu[1] = 0.5\nu[2] = 0.125\nu[3] = 0.00001",
        "1: 0.25\n2: 0.5\n3: 0.125\n4: 0.00001",
        "Results (seed 12)\nu\n0.25\n0.5\n0.125\n0.00001",
    ];
    for file in files {
        assert_eq!(values(file, ""), Ok(UNIFORMS.to_vec()), "{file}");
        for (mark, big_endian) in [("\u{feff}", false), ("\u{feff}", true), ("", false)] {
            let units = [mark, file.trim_start_matches('\u{feff}')].concat().encode_utf16().collect::<Vec<_>>();
            let bytes = units.iter().flat_map(|unit| if big_endian { unit.to_be_bytes() } else { unit.to_le_bytes() });
            assert_eq!(values(bytes.collect::<Vec<_>>(), ""), Ok(UNIFORMS.to_vec()), "{file}");
        }
    }
    assert_eq!(values(b"r\xe9el\n0.25\n1.000", ""), Ok(vec![0.25, BELOW_ONE]));
}

#[test]
fn integers_and_words_are_scaled_by_their_range() {
    let expected = Ok(vec![1_045_007.0 / 2097152.0, 16807.0 / 2097152.0, 12.0 / 2097152.0]);
    let files = [
        "1045007\n16807\n12",
        "0xFF20F 0x41a7 0xc",
        "1.045007000000000000e+06\n1.680700000000000000e+04\n1.2e+01",
        "c(1045007L, 16807L, 12L)",
        "n,x\n1.0,1045007.0\n2.0,16807.0\n3.0,12.0",
        "x\n1,045,007\n16,807\n12",
        "1\u{202f}045\u{202f}007\n16\u{a0}807\n12",
        "i;x\n1;1.045.007\n2;16.807\n3;12",
        "i,x\n1,\"1,045,007\"\n2,\"16,807\"\n3,12",
    ];
    for file in files {
        assert_eq!(values(file, "range=2^21"), expected, "{file}");
    }
    assert_eq!(values("1 4 2", "range=1,4"), Ok(vec![0.0, 0.75, 0.25]));
    assert_eq!(values("-9223372036854775808 0", "range=-2^63,2^63-1"), Ok(vec![0.0, 0.5]));
    assert_eq!(values("18446744073709551615", "range=2^64"), Ok(vec![BELOW_ONE]));
    assert_eq!(values([0, 0, 0, 0x80, 0, 0, 0, 0x40, 9], "format=u32le"), Ok(vec![0.5, 0.25]));
    assert_eq!(values([0x20, 0, 0, 0, 0, 0, 0, 0], "format=u64be"), Ok(vec![0.125]));
    assert_eq!(values(0.3f64.to_le_bytes(), "format=f64le"), Ok(vec![0.3]));
    let header = b"\x93NUMPY\x01\0\x3a\0{'descr': '<i2', 'fortran_order': False, 'shape': (2,), }\n";
    assert_eq!(values([&header[..], &[0xfe, 0xff, 1, 0]].concat(), "range=-2,1"), Ok(vec![0.0, 0.75]));
}

#[test]
fn doubt_is_a_question_and_a_bad_value_is_named() {
    let table = "a,b\n0.25,0.5\n0.125,0.00001\n";
    let cases = [
        (table, "", "column", "1 (“a”), 2 (“b”)"),
        (table, "column=3", "column", "2 (“b”)"),
        ("123,456\n789,123\n", "", "column", "thousands"),
        ("3 1 4", "", "range", "from 1 to 4"),
        ("3 1 4", "range=4", "range", "0 to 3"),
        ("3 1 4", "range=9,2", "range", "2^64"),
        ("0.1\n0.2\nNA\n", "", "data", "Line 3"),
        ("u\nNaN\n0.2\n0.3", "", "data", "Line 2"),
        ("0.1\n#DIV/0!\n0.3", "", "data", "“#DIV/0!”"),
        ("n,u\n1,about 0.1\n2,0.2\n3,0.3", "", "data", "Line 2"),
        ("n,u\n1,\n2,\n3,\n4,\n5,\n6,\n7,\n8,\n9,\n10,", "", "column", "count the rows"),
        ("0.1\n0.2x\n0.3", "", "data", "“0.2x”"),
        ("0.1\noops\n0.3", "", "data", "Line 2"),
        ("i;u\n1;0,1\n2;\n3;0,3\n4;0,5", "", "data", "Line 3"),
        ("0.1\n-1.2\n0.3", "", "data", "“-1.2”"),
        ("0.1\n0,2\n0.3", "", "data", "“0,2”"),
        ("[0.1 0.2 ... 0.3]", "", "data", "shortened"),
        ("1e30 5", "", "data", "64 bits"),
        ("hello", "", "data", "“hello”"),
        ("", "", "data", "no numbers"),
        ("\x01\x02\x03\x05\x06", "", "format", "binary"),
        ("PK\x03\x04", "", "data", "CSV"),
        ("0.1 0.2", "skip=2", "skip", "2"),
    ];
    for (file, keys, key, cause) in cases {
        let error = values(file, keys).expect_err(file);
        assert!(error.key == key && error.message.english().contains(cause), "{file}: {error}");
    }
    assert_eq!(values(table, "column=all"), Ok(UNIFORMS.to_vec()));
    assert_eq!(values(table, "column=B&skip=1"), Ok(vec![0.00001]));
}

#[test]
fn no_file_makes_it_panic() {
    let pieces = "0|1|7|000|.|,|,|;|\t| |\n|\n|\r|\"|[|]|(|[1] |-|e|x|=|:|dtype|#|é|\0|99999999999999999999|0.5";
    let (mut rng, pieces): (_, Vec<_>) = (SmallRng::seed_from_u64(3), pieces.split('|').collect());
    let mut accepted = 0;
    for _ in 0..20_000 {
        let file: String = (0..rng.random_range(0..14)).map(|_| *pieces.choose(&mut rng).unwrap()).collect();
        let keys = ["", "range=2^64", "column=2", "column=all&decimal=comma", "format=u8"].choose(&mut rng).unwrap();
        let Ok(uniforms) = values(&file, keys) else { continue };
        assert!(!uniforms.is_empty() && uniforms.iter().all(|u| (0.0..1.0).contains(u)), "{file:?}");
        accepted += 1;
    }
    assert!((2000..18_000).contains(&accepted), "{accepted}");
}

#[test]
fn with_no_range_given_it_is_the_modulus_that_is_found() {
    let randu = "65539 393225 1769499 7077969 26542323 95552217 334432395 1146624417 1722371299 14608041";
    assert_eq!(values(randu, "").unwrap()[0], 65539.0 / 2147483648.0);
}
