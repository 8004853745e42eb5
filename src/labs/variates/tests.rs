use super::Variates;
use super::report::Report;
use crate::error::Result;
use crate::labs::{Request, trial};
use crate::math::special::tests::assert_near;
use crate::plot::{Gesture, Pointer};
use crate::view::Block;

fn request(link: &str) -> Request {
    trial::request(&format!("lab=variates&{link}"))
}

fn sample(link: &str) -> Result<Report> {
    let super::Report::Sample(report) = trial::typed::<Variates>(link)? else { panic!("{link} is a race") };
    Ok(report)
}

fn report(link: &str) -> Report {
    sample(link).unwrap()
}

#[test]
fn the_first_values_are_those_of_the_formulas() {
    // LCG(101, 12) begins 12, 43, 11.
    let (u, v) = (12.0 / 101.0_f64, 43.0 / 101.0_f64);
    let first = |link: &str| report(&format!("m=101&a=12&seed=1&n=3&{link}")).first;
    assert_near(first("law=exponential&rate=2")[1], -(1.0 - v).ln() / 2.0, 1e-14);
    assert_near(first("law=chisquare&df=2")[0], -2.0 * (1.0 - u).ln(), 1e-13);
    assert_near(first("law=gamma&shape=2&method=convolution")[0], -((1.0 - u) * (1.0 - v)).ln(), 1e-14);
    let (normals, angle) = (first("law=normal&method=boxmuller"), std::f64::consts::TAU * v);
    assert_eq!(normals.len(), 3);
    assert_near(normals[0], (-2.0 * u.ln()).sqrt() * angle.cos(), 1e-14);
    assert_near(normals[1], (-2.0 * u.ln()).sqrt() * angle.sin(), 1e-14);
    assert_eq!(first("law=table&weights=1,2,7&values=-1,0.5,9&method=binary"), [0.5, 9.0, 0.5]);
}

#[test]
fn every_method_of_every_law_passes_with_a_good_generator_and_fails_with_a_stuck_one() {
    for law in request("").form.param("law").unwrap().items() {
        for method in request(&format!("law={}", law.id)).form.param("method").unwrap().items() {
            let link = format!("law={}&method={}&n=3000", law.id, method.id);
            let good = report(&link);
            assert!(good.chi_square.unwrap().p_right > 1e-3, "{link}");
            assert!(good.kolmogorov.is_none_or(|test| test.p_right > 1e-3), "{link}");
            match sample(&format!("{link}&m=101&a=1&c=0&seed=0")) {
                Ok(stuck) => assert!(stuck.chi_square.unwrap().p_right < 1e-100, "{link}"),
                Err(error) => assert_eq!(error.key, "gen", "{link}"),
            }
            for link in [format!("{link}&upto=1"), link] {
                let request = request(&link);
                assert!(
                    request
                        .view(&request.report().unwrap())
                        .unwrap()
                        .blocks()
                        .into_iter()
                        .find_map(Block::figure)
                        .is_some()
                );
            }
        }
    }
}

#[test]
fn comparisons_are_counted() {
    // The uniforms are 1/8, 2/8, …, 7/8, 0: a linear search finds the values 1, 2, …, 7, 1.
    let counted = report("m=8&a=1&c=1&seed=0&n=8&law=table&weights=1,1,1,1,1,1,1,1&method=linear");
    assert_eq!(counted.comparisons, 29.0);
    assert_eq!(counted.searches.iter().map(|search| search.1).collect::<Vec<_>>(), [1.0, 29.0 / 8.0, 3.0, 1.0]);
}

#[test]
fn refusals_name_their_key() {
    for (link, key) in [
        ("law=table&weights=1,-1", "weights"),
        ("law=table&weights=0,0", "weights"),
        ("law=table&weights=1,1&values=2,2", "values"),
        ("law=mixture&sigmas=1,0,1", "sigmas"),
        ("law=mixture&means=1", "means"),
        ("law=gamma&shape=2.5&method=convolution", "shape"),
        ("law=beta&alpha=0.5&method=hitmiss", "method"),
        ("law=piecewise&knots=0,1;1e-9,0;1,0&method=hitmiss", "knots"),
        ("law=binomial&trials=10000&method=convolution&n=10^8", "n"),
        ("law=piecewise&view=race&runs=10000", "runs"),
    ] {
        assert_eq!(request(link).report().unwrap_err().key, key, "{link}");
    }
}

#[test]
fn the_race_estimates_every_mean() {
    let link = "law=piecewise&view=race&knots=0,0;3,1&draws=2000&runs=20";
    let Ok(super::Report::Race(race)) = trial::typed::<Variates>(link) else { panic!("no race") };
    assert_eq!((race.runs, race.rows.len()), (20, 15));
    for row in &race.rows {
        let estimate = row.estimate.as_ref().unwrap();
        assert!((estimate.mean - row.exact_mean.unwrap()).abs() < estimate.high - estimate.low);
    }
    let known = [0, 3, 12].map(|i| (race.rows[i].exact_mean.unwrap(), race.rows[i].r.unwrap()));
    assert_eq!(known, [(10.0, 1.0), (8.5, 0.5), (2.0, 0.5)]);
}

#[test]
fn knots_are_dragged_added_and_removed() {
    let request = request("law=piecewise&knots=0,0;4,2;10,0&method=hitmiss&n=10");
    let view = request.view(&request.report().unwrap()).unwrap();
    let figure = view.blocks().into_iter().find_map(Block::figure).unwrap();
    let (answer, at) = (figure.gesture.clone().unwrap(), |x, y| Pointer { x, y, reach: (0.3, 0.1) });
    let knots = |gesture| answer(gesture).map(|link| link.get("knots").unwrap().to_string());
    assert_eq!(knots(Gesture::Drag(at(4.1, 2.0), at(6.43, 1.234))).unwrap(), "0,0; 6.3,1.23; 10,0");
    assert_eq!(knots(Gesture::Drag(at(0.0, 0.0), at(7.0, -1.0))).unwrap(), "4,0; 4,2; 10,0");
    assert_eq!(knots(Gesture::Tap(at(8.0, 1.5))).unwrap(), "0,0; 4,2; 8,1.5; 10,0");
    assert_eq!(knots(Gesture::Tap(at(10.0, 0.0))).unwrap(), "0,0; 4,2");
    // Nothing would be left under the density.
    assert_eq!(knots(Gesture::Tap(at(4.0, 2.0))), None);
}
