//! The catalogue, from numbers alone.

use super::*;

#[test]
fn lcg_states_follow_the_recurrence() {
    for (m, count) in [(2, 0), (101, 3), (1 << 31, 4), ((1 << 32) - 1, 9), ((1 << 64) - 59, 102), (1 << 64, 7)] {
        let lcg = Lcg { m, a: (m - 2) as u64, c: (m / 3) as u64, seed: 1 };
        let mut states = vec![0; count];
        lcg.states(1, &mut states);
        assert!(states.iter().copied().eq(std::iter::successors(Some(1), |&x| Some(lcg.next(x))).skip(1).take(count)));
    }
}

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
