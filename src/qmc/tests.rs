use super::Randomization::{Baker, Digital, Linear, Nested, Shift};
use super::discrepancy::Measure;
use super::integrate::{Replicates, decay, replicate};
use super::*;
use crate::job::Job;
use crate::math::special::normal_tails;
use crate::math::tally::Tally;
use serde_json::Value;

/// One table of the reference values, which has that many rows.
fn reference(name: &str, count: usize) -> Vec<Value> {
    let tables: Value = serde_json::from_str(include_str!("../../tests/data/qmc.json")).unwrap();
    let rows = tables[name].as_array().unwrap();
    assert_eq!(rows.len(), count, "{name}");
    rows.clone()
}

fn columns(set: &PointSet, how: Randomization) -> Vec<Vec<f64>> {
    let sample = Sample::new(set.clone(), how, &[], 1, 1.0);
    (0..set.axes.len()).map(|j| sample.column(j, 0, set.n)).collect()
}

fn plain(set: &PointSet) -> Vec<Vec<f64>> {
    columns(set, Randomization::None)
}

fn run(integrand: Integrand, set: &PointSet, how: Option<Randomization>, m: usize) -> Replicates {
    let mut substreams = substreams(set.n as u64, m);
    Job::finish(async |job| replicate(integrand, set, how, &mut substreams, job).await)
}

fn searched(family: Family, n: usize, dim: usize) -> Vec<u32> {
    Job::finish(async |job| search::search(family, n, dim, &job).await).vector
}

/// The definition itself: the least t for which every box of every shape holds bᵗ points.
fn counted_t_value(columns: &[Vec<f64>], base: usize) -> usize {
    fn even(columns: &[Vec<f64>], base: usize, cuts: u32, cells: Vec<usize>, total: usize) -> bool {
        let Some((column, rest)) = columns.split_first() else {
            let mut counts = vec![0; total];
            cells.iter().for_each(|&cell| counts[cell] += 1);
            return counts.iter().all(|&count| count == counts[0]);
        };
        (if rest.is_empty() { cuts } else { 0 }..=cuts).all(|q| {
            let parts = base.pow(q);
            let cells = cells.iter().zip(column).map(|(cell, &u)| cell * parts + boxes::interval(u, parts));
            even(rest, base, cuts - q, cells.collect(), total * parts)
        })
    }
    let n = columns[0].len();
    let k = n.ilog(base);
    (0..=k).find(|t| even(columns, base, k - t, vec![0; n], 1)).unwrap() as usize
}

#[test]
fn sobol_points_are_scipys() {
    let (set, reference) = (PointSet::digital(Family::Sobol, 2, 64, 1 << 20), reference("sobol", 11));
    let mut column = vec![0.0; set.n];
    for j in 0..64 {
        set.plain(j, 0, &mut column);
        for point in &reference {
            let found = column[point["index"].as_u64().unwrap() as usize] * set.n as f64;
            assert_eq!(Some(found), point["times_2_20"][j].as_f64(), "point {}, coordinate {j}", point["index"]);
        }
    }
}

#[test]
fn halton_points_are_scipys() {
    let columns = plain(&PointSet::digital(Family::Halton, 2, 64, 1000));
    for (j, expected) in reference("halton_999", 64).iter().enumerate() {
        assert!((columns[j][999] - expected.as_f64().unwrap()).abs() < 1e-15, "coordinate {j}");
    }
}

#[test]
fn the_net_of_256_points_mirrors_its_index() {
    let points = plain(&PointSet::digital(Family::Net, 2, 2, 256));
    for i in 0..=255u8 {
        let expected = [i, i.reverse_bits()].map(|x| f64::from(x) / 256.0);
        assert_eq!([points[0][usize::from(i)], points[1][usize::from(i)]], expected);
    }
}

#[test]
fn discrepancies_are_scipys() {
    for case in reference("discrepancy", 10) {
        let [dim, n] = ["dim", "n"].map(|key| case[key].as_u64().unwrap() as usize);
        let points = plain(&match case["points"].as_str().unwrap() {
            "sobol" => PointSet::digital(Family::Sobol, 2, dim, n),
            "halton" => PointSet::digital(Family::Halton, 2, dim, n),
            _ => PointSet::lattice(&search::korobov_vector(12, n, dim), n),
        });
        let [star, centred] = ["l2_star", "cd"].map(|key| case[key].as_f64().unwrap());
        // SciPy's plain sums are good to about 10⁻¹² of the terms, which are near 1 for CD.
        for (measure, expected, slack) in [(Measure::Star, star * star, 0.0), (Measure::Centred, centred, 1e-11)] {
            let found = Job::finish(async |job| measure.squared(&points, &job).await);
            assert!((found - expected).abs() < 1e-6 * expected + slack, "{case}: {found}");
        }
    }
}

#[test]
fn the_largest_plane_set_has_hammersleys_exact_discrepancy() {
    // Halton and Zaremba's closed form of (n D)² for the net of 2ᵏ points, checked here at small sizes too.
    for k in [1, 4, 16] {
        let points = plain(&PointSet::digital(Family::Net, 2, 2, 1 << k));
        let (n, k) = (f64::from(1 << k), f64::from(k));
        let exact = k * k / 64.0 + 29.0 * k / 192.0 + 0.375 - k / (16.0 * n) + 0.25 / n - 1.0 / (72.0 * n * n);
        let found = Job::finish(async |job| Measure::Star.squared(&points, &job).await) * n * n;
        assert!((found / exact - 1.0).abs() < 1e-6, "k = {k}: {found} against {exact}");
    }
}

#[test]
fn a_point_on_a_boundary_is_in_the_upper_box() {
    for parts in [3, 49, 343, 4096, 19683, 67 * 67] {
        for i in 1..parts {
            let u = i as f64 / parts as f64;
            assert_eq!([boxes::interval(u.next_down(), parts), boxes::interval(u, parts)], [i - 1, i]);
        }
        assert_eq!(boxes::interval(1.0, parts), parts - 1);
    }
}

#[test]
fn t_values_are_those_of_the_theory() {
    let t = |family, base, dim, n| boxes::net_t_value(&PointSet::digital(family, base, dim, n));
    assert_eq!(t(Family::Net, 2, 3, 256), Some(0));
    assert_eq!(t(Family::Sobol, 2, 2, 1 << 16), Some(0));
    assert_eq!(t(Family::Sobol, 2, 3, 1024), Some(1));
    assert_eq!(t(Family::Niederreiter, 7, 7, 2401), Some(0));
    assert_eq!(t(Family::Niederreiter, 67, 64, 4489), Some(0));
    // Σ (e − 1) over the degrees 1, 1, 2, 3, 3 in base 2, and 1, 1, 1, 2, 2 in base 3.
    assert!(t(Family::Niederreiter, 2, 5, 1 << 14).is_some_and(|t| (1..=5).contains(&t)));
    assert!(t(Family::Niederreiter, 3, 5, 19683).is_some_and(|t| (1..=2).contains(&t)));
    assert_eq!([t(Family::Sobol, 2, 2, 1000), t(Family::Halton, 2, 2, 1024)], [None, None]);
}

#[test]
fn nets_stay_nets_under_the_digital_randomisations() {
    let nets = [
        (Family::Net, 2, 2, 256),
        (Family::Sobol, 2, 5, 512),
        (Family::Niederreiter, 2, 4, 256),
        (Family::Niederreiter, 3, 5, 243),
        (Family::Niederreiter, 5, 4, 625),
    ];
    for (family, base, dim, n) in nets {
        let set = PointSet::digital(family, base, dim, n);
        let t = boxes::net_t_value(&set).unwrap();
        for how in [Randomization::None, Digital, Linear, Nested] {
            let points = columns(&set, how);
            assert_eq!(counted_t_value(&points, base as usize), t, "{family:?} in base {base}, {how:?}");
            assert_eq!(points == plain(&set), how == Randomization::None);
        }
    }
    let shifted = columns(&PointSet::digital(Family::Sobol, 2, 2, 256), Shift);
    assert!(counted_t_value(&shifted, 2) > 0, "a shift modulo 1 does not keep the net");
}

#[test]
fn t_values_of_any_matrices_are_those_counted() {
    for seed in 0..300 {
        let (base, k, dim) = [(2u32, 6, 2), (2, 5, 3), (3, 4, 2), (5, 2, 4)][seed % 4];
        let entry =
            |j: u64, r: u64, c: u64| (scramble::node_bits(seed as u64, j * 100 + r * 10 + c) % u64::from(base)) as u32;
        let rows = |j| (0..=k).map(|r| (0..k).map(|c| entry(j, r, c)).collect()).collect();
        let mut set = PointSet::digital(Family::Net, base, dim as usize, base.pow(k as u32) as usize);
        set.overwrite(&(0..dim).map(rows).collect::<Vec<_>>());
        let points = plain(&set);
        assert_eq!(boxes::net_t_value(&set), Some(counted_t_value(&points, base as usize)), "seed {seed}");
        let plane = counted_t_value(&points[..2], base as usize);
        assert_eq!(boxes::t_value(&points[0], &points[1], base), Some(plane), "seed {seed}");
    }
}

#[test]
fn points_are_the_same_from_any_start() {
    let digital = [Family::Sobol, Family::Net, Family::Halton].map(|family| PointSet::digital(family, 3, 3, 200));
    for set in digital.into_iter().chain([PointSet::lattice(&[1, 77, 9], 200)]) {
        for how in [Randomization::None, Shift, Baker, Digital, Linear, Nested] {
            let sample = Sample::new(set.clone(), how, &[0.25], 7, 1.0);
            for (j, first) in [(0, 1), (0, 127), (1, 80), (2, 199), (2, 54)] {
                assert_eq!(sample.column(j, first, 200), sample.column(j, 0, 200)[first..], "{how:?} from {first}");
            }
        }
    }
}

#[test]
fn an_animation_runs_from_the_plain_set_to_the_randomised_one() {
    let set = PointSet::digital(Family::Net, 3, 2, 81);
    for how in [Shift, Baker, Digital, Linear, Nested] {
        let at = |progress| Sample::new(set.clone(), how, &[], 1, progress).column(1, 0, 81);
        for (near, end) in [(at(0.0), &plain(&set)[1]), (at(1.0 - 1e-12), &columns(&set, how)[1])] {
            assert!((0..81).all(|i| (near[i] - end[i]).abs() < 1e-9), "{how:?}");
        }
        assert_ne!(at(0.0), at(1.0), "{how:?}");
    }
}

#[test]
fn a_shifted_lattice_keeps_its_differences() {
    let set = PointSet::lattice(&[1, 12], 101);
    let shifted = columns(&set, Shift);
    for (j, a) in [(0, 1), (1, 12)] {
        let shift = shifted[j][0];
        assert!(shift > 0.0);
        for (i, u) in (0..101).map(|i| (i, shifted[j][i])) {
            assert!(((u - shift).rem_euclid(1.0) - (a * i % 101) as f64 / 101.0).abs() < 1e-12);
        }
    }
}

#[test]
fn the_search_finds_the_best_rule() {
    // In the plane, Fibonacci's rule (1, 610) of 987 points, or its mirror image.
    assert_eq!([searched(Family::Korobov, 987, 2), searched(Family::Lattice, 987, 2)], [[1, 377], [1, 377]]);
    let best = search::criterion(&searched(Family::Korobov, 251, 5), 251);
    assert!((1..251).all(|a| search::criterion(&search::korobov_vector(a, 251, 5), 251) > best * (1.0 - 1e-8)));
    assert!(search::criterion(&searched(Family::Lattice, 251, 5), 251) < 1.1 * best);
    // In one dimension the dual lattice is the multiples of n, so P₂ = 2ζ(2)/n².
    for n in [1, 2, 7, 64] {
        let exact = std::f64::consts::PI.powi(2) / 3.0 / (n * n) as f64;
        assert!((search::criterion(&searched(Family::Lattice, n, 1), n) / exact - 1.0).abs() < 1e-9);
    }
}

#[test]
fn estimators_are_unbiased() {
    // So few points that the plain set is far off, and a bias would show.
    let sets = [
        PointSet::digital(Family::Sobol, 2, 3, 4),
        PointSet::digital(Family::Niederreiter, 5, 3, 5),
        PointSet::digital(Family::Halton, 2, 3, 7),
        PointSet::lattice(&[1, 2, 4], 5),
    ];
    // With no strike, the option is worth the discounted mean of the forward prices.
    let forward = (1..=3).map(|j| 100.0 * libm::exp(0.05 * (f64::from(j) / 3.0 - 1.0)) / 3.0).sum();
    let asian = Integrand::Asian { strike: 0.0, volatility: 0.3 };
    let mut substreams = substreams(1, 1500);
    for integrand in [Integrand::Smooth, Integrand::Periodic, Integrand::Discontinuous, Integrand::High, asian] {
        for (set, how) in sets.iter().flat_map(|set| [Shift, Baker, Digital, Linear, Nested].map(|how| (set, how))) {
            let found = Job::finish(async |job| replicate(integrand, set, Some(how), &mut substreams, job).await);
            let tally = Tally::of(&found.means);
            let error = tally.mean() - integrand.exact(3).unwrap_or(forward);
            assert!(error.abs() < tally.half_width(0.9999), "{integrand:?}, {how:?}, n = {}: {error}", set.n);
        }
    }
}

#[test]
fn an_option_with_one_date_has_the_black_scholes_price() {
    let exact = 100.0 * (normal_tails(0.35).0 - libm::exp(-0.05) * normal_tails(0.15).0);
    let option = Integrand::Asian { strike: 100.0, volatility: 0.2 };
    let found = run(option, &PointSet::digital(Family::Sobol, 2, 1, 1 << 14), Some(Nested), 16);
    assert!((found.values.mean() - exact).abs() < 1e-3, "{} against {exact}", found.values.mean());
}

#[test]
fn a_nested_scramble_in_one_dimension_is_stratified_sampling() {
    // One independent uniform in each of n strata: the variance is ∫ f′² / (12 n³) to first order.
    for (base, n) in [(2, 256), (5, 125)] {
        let found = run(Integrand::Smooth, &PointSet::digital(Family::Net, base, 1, n), Some(Nested), 2000).variance();
        let expected = libm::expm1(2.0) / 24.0 / (n as f64).powi(3);
        assert!((found / expected - 1.0).abs() < 0.12, "base {base}: {found} against {expected}");
    }
}

#[test]
fn slopes_are_those_of_the_theory() {
    let sobol = |n| PointSet::digital(Family::Sobol, 2, 2, n);
    let faure = |n: usize| PointSet::digital(Family::Niederreiter, 3, 2, 3usize.pow(n.ilog2() - 4));
    let lattice = |n| PointSet::lattice(&searched(Family::Korobov, n, 2), n);
    let cases: [(_, &dyn Fn(usize) -> PointSet, _, f64); 8] = [
        (Integrand::Smooth, &sobol, None, -1.0),
        (Integrand::Smooth, &sobol, Some(Nested), -3.0),
        (Integrand::Smooth, &faure, Some(Nested), -3.0),
        (Integrand::Smooth, &sobol, Some(Digital), -2.0),
        (Integrand::Discontinuous, &sobol, Some(Nested), -1.5),
        (Integrand::Smooth, &lattice, Some(Shift), -2.0),
        (Integrand::Smooth, &lattice, Some(Baker), -4.0),
        (Integrand::Periodic, &lattice, Some(Shift), -4.0),
    ];
    for (integrand, set, how, expected) in cases {
        let variance = |set: PointSet| (set.n as f64, run(integrand, &set, how, 100).variance());
        let slope = decay(&(6..=12).map(|k| variance(set(1 << k))).collect::<Vec<_>>()).unwrap().0;
        assert!((slope / expected - 1.0).abs() < 0.1, "{integrand:?}, {how:?}: {slope}");
    }
}

#[test]
fn linear_and_nested_scrambles_have_the_same_variance() {
    // The linear scramble's is carried by rare replicates, hence few points and many replicates.
    for set in [PointSet::digital(Family::Sobol, 2, 2, 16), PointSet::digital(Family::Niederreiter, 3, 2, 9)] {
        let [linear, nested] = [Linear, Nested].map(|how| run(Integrand::Smooth, &set, Some(how), 6000).variance());
        assert!((linear / nested - 1.0).abs() < 0.2, "{linear} against {nested}");
    }
}
