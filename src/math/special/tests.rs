use super::*;

#[test]
fn reference() {
    let (left, right) = poisson_tails(127.66344084712064, 75.0);
    assert!(
        (left / 3.0953817457869915e-07 - 1.0).abs() < 1e-12 && (right - 0.9999998213351976).abs() < 1e-15,
        "{left} {right}"
    );
    assert!((student_quantile(3.0, 0.975) - 3.182_446_305_284).abs() < 1e-11);
    assert!((gamma_tails(1e9, 1e9).0 - 0.500_004_205_220_87).abs() < 1e-12);
}
