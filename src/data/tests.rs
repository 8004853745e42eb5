use super::recover::{Recovered, from_integers, from_uniforms};
use crate::generators::Lcg;
use rand::{Rng, SeedableRng, rngs::SmallRng};

fn states(m: u128, a: u64, c: u64, seed: u64, count: usize) -> (Lcg, Vec<u64>) {
    let (lcg, mut out) = (Lcg { m, a, c, seed }, vec![0; count]);
    lcg.states(seed, &mut out);
    (Lcg { seed: out[count - 1], ..lcg }, out)
}

#[test]
fn famous_lcgs_are_recovered_from_integers_and_from_uniforms() {
    let cases = [
        (101, 12, 0, 4),
        (1 << 31, 65539, 0, 10),
        ((1 << 31) - 1, 16807, 0, 10),
        (1 << 24, 1140671485 % (1 << 24), 12820163, 8),
        (60466169, 30233086, 0, 13),
        (2147483399, 40692, 0, 15),
        (1 << 48, 25214903917, 11, 17),
        (1 << 64, 6364136223846793005, 1442695040888963407, 0),
    ];
    for (m, a, c, digits) in cases {
        let (lcg, x) = states(m, a, c, 77, 20);
        assert_eq!(from_integers(20, |i| x[i], None), Some(Recovered { lcg, certain: true }));
        let printed = |i: usize| format!("{:.digits$}", x[i] as f64 / m as f64).parse().unwrap();
        assert_eq!(from_uniforms(20, printed).map(|found| found.lcg), (digits > 0).then_some(lcg));
    }
}

#[test]
fn any_lcg_is_predicted_and_nothing_else_is() {
    let mut rng = SmallRng::seed_from_u64(4);
    let mut from_reals = 0;
    for _ in 0..500 {
        let m = u128::from(rng.random::<u64>() >> rng.random_range(0..44)) + 1_000_000;
        let [a, c, seed] = [(); 3].map(|()| rng.random_range(0..m) as u64);
        let (_, mut x) = states(m, a, c, seed, 41);
        let found = from_integers(40, |i| x[i], None).unwrap();
        assert_eq!((found.lcg.m, found.lcg.next(found.lcg.seed)), (m, x[40]));
        if m < 1 << 33 {
            let lcg = from_uniforms(40, |i| x[i] as f64 / m as f64).unwrap().lcg;
            assert_eq!(u128::from(lcg.next(lcg.seed)) * m, u128::from(x[40]) * lcg.m);
            from_reals += 1;
        }
        x[39] ^= 1;
        assert_eq!(from_integers(40, |i| x[i], None), None);
    }
    assert!(from_reals > 100, "{from_reals}");
    for _ in 0..300 {
        let (count, m) = (rng.random_range(1..30), 2u64 << rng.random_range(0..40));
        let x: Vec<u64> = (0..count).map(|_| rng.random_range(0..m)).collect();
        assert_eq!(from_integers(count, |i| x[i], None).or(from_uniforms(count, |i| x[i] as f64 / m as f64)), None);
    }
}
