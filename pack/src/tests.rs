use super::*;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// A module of one function: a frame of 16 bytes, a store into it, a double, a vector's lane and a table of labels.
const MODULE: &[u8] = b"\0asm\x01\0\0\0\x01\x04\x01\x60\0\0\x0a\x2a\x01\x28\x01\x02\x7f\x23\0\x41\x10\x6b\x22\x01\
    \x20\x01\x28\x02\x0c\x20\0\x36\x02\x88\x01\x44\xff\x20\x01\xff\0\0\xf0\x3f\xfd\x1b\x03\x0e\x01\0\0\x20\x01\x0b\
    \0\x03\x01\xff\x20";

#[test]
fn each_operand_goes_to_its_stream() {
    let streams = streams::split(MODULE);
    assert_eq!(streams[..5], [&[0x0c][..], &[0x88, 0x01], &[], &[1], &[1]]);
    assert_eq!(streams[5], b"\xff\x20\x01\xff\0\0\xf0\x3f");
    assert!(streams[6].ends_with(b"\x0a\x2a\0\x03\x01\xff\x20"));
    assert_eq!(streams[8], b"\x23\0\x41\x10\x6b\x22\xff\x28\x02\x20\x36\x02\x44\xfd\x1b\x03\x0e\x01\0\0\xff\x0b");
    assert_eq!(unpack(&pack(MODULE)), MODULE);
}

#[test]
fn rotations_are_sorted_as_in_the_paper() {
    assert_eq!(rotations::sort(b"abraca"), (b"caraab".to_vec(), 1));
}

#[test]
fn what_repeats_takes_little_room() {
    let data = [&b"\0asm\x01\0\0\0\x0b\xff\xff\x03"[..], &b"x = a x mod m\n".repeat(500)].concat();
    let packed = pack(&data);
    assert!(packed.len() < 300, "{}", packed.len());
    assert_eq!(unpack(&packed), data);
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 200, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_code_comes_back(code in prop::collection::vec(prop_oneof![0..255u8, 0..3u8, Just(0x20)], 0..3000)) {
        let module = [&b"\0asm\x01\0\0\0\x0a\xff\xff\x03\x01\xff\x0f\0"[..], &code].concat();
        prop_assert_eq!(unpack(&pack(&module)), module);
    }
}
