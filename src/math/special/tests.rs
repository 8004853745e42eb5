use super::*;

/// The rows of one table of `tests/data/special.json`.
pub fn reference<const N: usize>(name: &str) -> Vec<[f64; N]> {
    let tables: serde_json::Value = serde_json::from_str(include_str!("../../../tests/data/special.json")).unwrap();
    let rows: Vec<Vec<f64>> = serde_json::from_value(tables[name].clone()).unwrap();
    assert!(rows.len() >= 4, "{name}");
    rows.into_iter().map(|row| row.try_into().unwrap()).collect()
}

#[track_caller]
pub fn assert_near(got: f64, want: f64, tolerance: f64) {
    assert!((got - want).abs() <= tolerance * want.abs(), "{got:e} is not {want:e}");
}

#[track_caller]
pub fn assert_tails(got: (f64, f64), left: f64, right: f64) {
    assert_near(got.0, left, 5e-11);
    assert_near(got.1, right, 5e-11);
}

#[test]
fn gamma_and_beta_agree_with_mpmath() {
    for [a, p, x, left, right] in reference("gamma") {
        assert_tails(gamma_tails(a, x), left, right);
        assert_near(gamma_quantile(a, p), x, 1e-12);
    }
    for [a, b, p, x, left, right] in reference("beta") {
        assert_tails(beta_tails(a, b, x), left, right);
        assert_near(beta_quantile(a, b, p), x, 1e-12);
    }
}

#[test]
fn normal_and_student_agree_with_scipy() {
    for [p, z] in reference("normal") {
        assert_near(normal_quantile(p), z, 2e-15);
        assert_tails(normal_tails(z), p, 1.0 - p);
    }
    for [df, p, t] in reference("student") {
        assert_near(student_quantile(df, p), t, 1e-12);
    }
}

#[test]
fn counts_agree_with_scipy() {
    for [mean, x, left, right, ln_pmf] in reference("poisson") {
        assert_tails(poisson_tails(mean, x), left, right);
        assert_near(poisson_ln_pmf(mean, x), ln_pmf, 1e-10);
    }
    for [n, p, x, _, _, ln_pmf] in reference("binomial") {
        assert_near(binomial_ln_pmf(n, p, x), ln_pmf, 1e-9);
    }
}

#[test]
fn the_ends_are_exact() {
    assert_eq!([gamma_quantile(2.0, 0.0), beta_quantile(2.0, 3.0, 0.0), beta_quantile(2.0, 3.0, 1.0)], [0.0, 0.0, 1.0]);
    assert_eq!([student_quantile(4.0, 0.5), normal_quantile(0.0)], [0.0, f64::NEG_INFINITY]);
    assert_eq!([poisson_tails(0.0, 0.0), poisson_tails(0.0, 3.0)], [(1.0, 1.0), (1.0, 0.0)]);
    assert_eq!([beta_tails(5.0, 1.0, 0.0), gamma_tails(3.0, 1e300)], [(0.0, 1.0), (1.0, 0.0)]);
    assert_eq!([poisson_ln_pmf(0.0, 2.0), binomial_ln_pmf(5.0, 1.0, 2.0)], [f64::NEG_INFINITY; 2]);
}
