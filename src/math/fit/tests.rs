use super::kolmogorov::{kolmogorov_tails, smirnov_tails};
use super::*;
use crate::math::special::tests::{self, assert_near, assert_tails};

#[test]
fn classes_are_pooled_upward_and_a_short_end_joins_the_last() {
    let expected = [1.0, 4.0, 6.0, 30.0, 9.0, 2.0, 3.0, 1.0];
    let classes = pool(expected.into_iter().zip([0.0, 5.0, 8.0, 25.0, 9.0, 4.0, 4.0, 1.0]));
    let spans: Vec<_> = classes.iter().map(|c| (c.first, c.last, c.expected, c.observed)).collect();
    assert_eq!(spans, [(0, 2, 11.0, 13.0), (3, 3, 30.0, 25.0), (4, 7, 15.0, 18.0)]);
    let statistic = 4.0 / 11.0 + 25.0 / 30.0 + 9.0 / 15.0;
    assert_near(chi_square(&classes).p_right, libm::exp(-statistic / 2.0), 1e-14);
    assert_eq!(chi_square(&pool([(3.0, 3.0)].into_iter())).p_right, 1.0);
}

#[test]
fn statistics_of_a_small_sample() {
    let sample = [0.1, 0.2, 0.9];
    let [d, plus, minus] = kolmogorov_smirnov(&sample);
    assert_near(plus.statistic, 2.0 / 3.0 - 0.2, 1e-15);
    assert_near(minus.statistic, 0.9 - 2.0 / 3.0, 1e-15);
    assert_eq!(d.statistic, plus.statistic);
    let logs = libm::log(0.1 * 0.1) + 3.0 * libm::log(0.2 * 0.8) + 5.0 * libm::log(0.9 * 0.9);
    assert_near(anderson_darling(&sample).statistic, -3.0 - logs / 3.0, 1e-14);
    assert!(anderson_darling(&[0.0, 1.0]).statistic.is_finite());
}

/// Values from TestU01 1.2.3, whose Anderson–Darling law is itself a fit, of 2 or 3 digits.
#[test]
fn reference() {
    assert_near(smirnov_tails(100.0, 0.120_325_998_097_705_61).1, 0.050_840_572_910_107_115, 1e-10);
    assert_near(smirnov_tails(100.0, 0.026_621_737_936_041_057).1, 0.852_828_188_219_352_9, 1e-10);
    assert_near(smirnov_tails(50000.0, 0.012_438_994_673_901_083).1, 1.889_817_768_829_386_5e-7, 1e-6);
    for (n, x, p, tolerance) in [
        (100.0, 1.117_164_273, 0.301_078_428, 1e-3),
        (8.0, 0.313_902_081, 0.925_962_736, 1e-3),
        (8.0, 1.806_520_721, 0.118_849_232, 2e-3),
        (8.0, 2.096_343_104, 0.082_913_007, 2e-3),
        (8.0, 5.761_713_371, 0.001_371_031, 0.06),
        (8.0, 218.078_920_551, 1.288_826e-96, 0.2),
        (50000.0, 28.551_530_777, 7.284_269e-14, 0.01),
    ] {
        assert_near(anderson_darling_tails(n, x).1, p, tolerance);
    }
}

#[test]
fn the_two_series_for_anderson_darling_meet() {
    assert_near(anderson_darling_tails(1e15, 0.5 - 1e-14).0, anderson_darling_tails(1e15, 0.5).0, 1e-10);
}

#[test]
fn kolmogorov_and_smirnov_agree_with_scipy() {
    for [n, d, left, right] in tests::reference("kolmogorov") {
        assert_tails(kolmogorov_tails(n, d), left, right);
    }
    for [n, d, right] in tests::reference("smirnov") {
        assert_near(smirnov_tails(n, d).1, right, 1e-8);
    }
    // scipy.stats.kstwo.cdf(0.003, 10000), where the corrected limit serves.
    assert_near(kolmogorov_tails(1e4, 0.003).0, 1.074_242e-5, 1e-3);
}
