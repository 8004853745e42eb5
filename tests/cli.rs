//! The `rnglab` command, run as a user runs it.

use std::io::{Read, Write};
use std::process::{Command, Output, Stdio};

fn rnglab(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_rnglab"));
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

fn run(arguments: &[&str]) -> (Option<i32>, Vec<u8>, String) {
    let Output { status, stdout, stderr } = rnglab(arguments).output().unwrap();
    (status.code(), stdout, String::from_utf8(stderr).unwrap())
}

#[test]
fn a_pasted_address_gives_its_report() {
    let (status, out, errors) =
        run(&["report", "https://example.org/~p/index.html#lab=explorer&m=2%5E31-1&a=16807&x=1"]);
    let report: serde_json::Value = serde_json::from_slice(&out).unwrap();
    assert_eq!((status, report["period"].as_str()), (Some(0), Some("2147483646")));
    assert!(errors.contains("“x”"), "{errors}");
}

#[test]
fn a_refused_link_names_its_key_in_its_language() {
    let (status, out, errors) = run(&["report", "m=0&lang=fr"]);
    assert_eq!((status, out.len(), errors.as_str()), (Some(1), 0, "rnglab: m: m doit être entre 2 et 2^64.\n"));
}

#[test]
fn bad_usage_has_its_own_status() {
    for arguments in [
        &[][..],
        &["report"],
        &["draw", "m=5"],
        &["report", "m=5", "--text"],
        &["stream", "", "--count", "-1"],
        &["--no"],
    ] {
        let (status, _, errors) = run(arguments);
        assert!(status == Some(2) && errors.contains("--help"), "{arguments:?}: {errors}");
    }
    assert!(run(&["--help"]).1.starts_with(b"The computations"));
}

#[test]
fn a_stream_is_words_or_text() {
    // RANDU's states from 1 are 65539 and 393225, over 2^31.
    let words = run(&["stream", "m=2^31&a=65539", "--count", "2"]).1;
    assert_eq!(words, [(2 * 65539u32).to_le_bytes(), (2 * 393225u32).to_le_bytes()].concat());
    assert_eq!(run(&["stream", "m=8&a=5&c=1&skip=1", "--text", "--count", "3"]).1, b"0.875\n0.5\n0.625\n");
}

#[test]
fn a_stream_ends_quietly_when_its_reader_does() {
    let mut child = rnglab(&["stream", "gen=MRG32k3a"]).spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 1000]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
fn a_file_stands_in_for_the_generator() {
    let mut child = rnglab(&["stream", "", "--data", "-", "--text"]).spawn().unwrap();
    child.stdin.take().unwrap().write_all(b"0.25\n0.5\n0.125\n").unwrap();
    assert_eq!(child.wait_with_output().unwrap().stdout, b"0.25\n0.5\n0.125\n");
    let (status, _, errors) = run(&["report", "", "--data", "no/such/file"]);
    assert!(status == Some(1) && errors.contains("no/such/file"), "{errors}");
}
