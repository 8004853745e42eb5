//! What holds for every row of the catalogue, and what each constructor refuses.

use super::editable::{self, Combination, Convention, Fibonacci, Operation, ShiftRegister};
use super::reference::{draw, outputs};
use super::{ParameterError, Seed, SeedError, Seeding, SkipError, Source, catalogue};
use num_bigint::{BigInt, BigUint};

#[test]
fn each_row_declares_the_seed_that_its_generator_takes() {
    for entry in catalogue::entries() {
        assert!(catalogue::open(entry.id).is_some(), "{}", entry.id);
        let refusal = entry.open(&Seed::Integers(Vec::new())).err();
        let expected = match entry.seeding {
            Seeding::Words(wanted) | Seeding::Table(wanted) => Some(SeedError::Count { wanted, given: 0 }),
            Seeding::Fraction => Some(SeedError::NotAFraction),
            Seeding::None => None,
        };
        assert_eq!(refusal, expected, "{}", entry.id);
    }
}

#[test]
fn a_skip_lands_where_the_steps_do() {
    let ids: Vec<&str> =
        catalogue::entries().filter(|entry| entry.seeding != Seeding::None).map(|entry| entry.id).collect();
    assert!(ids.len() > 100);
    for id in ids {
        let all = outputs(id, 5100);
        let mut source = catalogue::open(id).unwrap();
        // From within a block, for those that have blocks.
        source.generator.fill(&mut [0.0; 3]);
        crate::job::Job::finish(async |job| source.skip(&4996u32.into(), &job).await).unwrap();
        assert_eq!(draw(source, 101), all[4999..], "{id}");
    }
}

#[test]
fn a_refused_skip_names_its_limit_and_changes_nothing() {
    let refusal = |mut source: Source, e: u32| {
        let expected = draw(source.clone(), 5);
        let error =
            crate::job::Job::finish(async |job| source.skip(&(BigUint::from(1u8) << e), &job).await).unwrap_err();
        assert_eq!(draw(source, 5), expected);
        error
    };
    let open = |id| catalogue::open(id).unwrap();
    assert_eq!(refusal(open("ISAAC"), 25), SkipError::TooLongToDraw { limit: 24 });
    assert_eq!(refusal(open("MT19937"), 300), SkipError::TooLongToJump { limit: 256 });
    assert_eq!(refusal(Source { length: Some(8), ..open("RANDU") }, 3), SkipError::PastEnd { length: 8 });
}

#[test]
fn a_refused_seed_names_the_bound_that_it_broke() {
    let unused_bits_only = [vec![5], vec![0; 623]].concat();
    let cases: [(&str, &[i64], SeedError); 8] = [
        ("LCG16807", &[0], SeedError::Range { min: 1, max: 2_147_483_646 }),
        ("MRG32k3a", &[1, 2], SeedError::Count { wanted: 6, given: 2 }),
        ("MRG32k3a", &[1, 2, 3, 4_294_944_443, 5, 6], SeedError::Word { index: 4, min: 0, max: 4_294_944_442 }),
        ("MRG32k3a", &[1, 2, 3, 0, 0, 0], SeedError::Zero { first: 4, last: 6 }),
        ("LFSR113", &[2, 8, 16, 127], SeedError::Word { index: 4, min: 128, max: u32::MAX.into() }),
        ("MT19937", &unused_bits_only, SeedError::IdleBitsOnly),
        ("PCG64", &[-1], SeedError::Wide { max: u128::MAX.into() }),
        ("Coveyou32", &[4], SeedError::NotTwoModuloFour),
    ];
    for (id, words, error) in cases {
        assert_eq!(catalogue::find(id).unwrap().open(&Seed::of(words.to_vec())).err(), Some(error), "{id}");
    }
}

#[test]
fn a_family_refuses_parameters_that_cannot_run() {
    use ParameterError::{Exponent, Lags, NotCoprime, Range, RepeatedExponent, Shift};
    let (one, seed) = (BigInt::from(1), Seed::of([1]));
    let a = [one.clone()];
    assert_eq!(editable::lcg(1, &one, &one, &one).err(), Some(Range { name: "m", min: 2, max: 1 << 64 }));
    assert_eq!(editable::mrg((7, &[]), &seed, Convention::Plain).err(), Some(Range { name: "k", min: 1, max: 128 }));
    let combination = editable::combined([(15, &a), (21, &a)], &seed, Combination::Fractions);
    assert_eq!(combination.err(), Some(NotCoprime { divisor: 3 }));
    assert_eq!(Fibonacci::new(10, (5, 5), Operation::Add).err(), Some(Lags { max: 2000 }));
    assert_eq!(ShiftRegister::tausworthe(10, &[10], &1u8.into()).err(), Some(Exponent { max: 9 }));
    assert_eq!(ShiftRegister::tausworthe(10, &[3, 3], &1u8.into()).err(), Some(RepeatedExponent));
    assert_eq!(ShiftRegister::xorshift(16, &[13, 17, 5]).err(), Some(Shift { max: 15 }));
}
