use super::sample::Sample;
use super::*;
use crate::generators::{Generator, catalogue};
use crate::math::fit::chi_square;
use crate::math::special::tests::assert_near;

const TECHNIQUES: [Technique; 9] = [
    Technique::Inversion,
    Technique::Search(Search::Linear),
    Technique::Search(Search::Binary),
    Technique::Search(Search::Alias),
    Technique::Rejection,
    Technique::HitOrMiss,
    Technique::Composition,
    Technique::Geometric,
    Technique::BoxMuller,
];

fn law(name: &str, p: &[f64]) -> Law {
    Law::Continuous(match name {
        "exponential" => Continuous::Exponential { rate: p[0] },
        "weibull" => Continuous::Weibull { shape: p[0], scale: p[1] },
        "normal" => Continuous::Normal { mu: p[0], sigma: p[1] },
        "cauchy" => Continuous::Cauchy { mu: p[0], scale: p[1] },
        "gamma" => Continuous::Gamma { shape: p[0], scale: p[1] },
        "beta" => Continuous::Beta { alpha: p[0], beta: p[1] },
        "triangular" => Continuous::Piecewise(Piecewise::new(vec![(p[0], 0.0), (p[1], 1.0), (p[2], 0.0)]).unwrap()),
        "poisson" => return Law::Discrete(Discrete::poisson(p[0])),
        "binomial" => return Law::Discrete(Discrete::binomial(p[0], p[1])),
        "table" => return Law::Discrete(Discrete::typed(p, &[]).unwrap()),
        "mixture" => Continuous::mixture(&[3.0, 0.0, 1.0], &[-2.0, 0.0, p[0]], &[1.0, 1.0, 0.2]).unwrap(),
        _ => Continuous::Piecewise(Piecewise::new(p.chunks(2).map(|knot| (knot[0], knot[1])).collect()).unwrap()),
    })
}

/// Ordinary and awkward cases of every law.
fn laws() -> Vec<(&'static str, Law)> {
    #[rustfmt::skip]
    let cases: Vec<(&str, &[f64])> = vec![
        ("exponential", &[2.0]),
        ("weibull", &[0.02, 1.0]),
        ("normal", &[1.0, 3.0]),
        ("cauchy", &[1.0, 3.0]),
        ("gamma", &[0.001, 1.0]),
        ("gamma", &[0.5, 2.0]),
        ("gamma", &[1.01, 2.0]),
        ("gamma", &[1e9, 1.0]),
        ("beta", &[0.01, 0.01]),
        ("beta", &[0.5, 30.0]),
        ("beta", &[1.0, 1.0]),
        ("beta", &[3.0, 1.0]),
        ("beta", &[5.0, 2.0]),
        ("mixture", &[2.0]),
        ("mixture", &[1e4]),
        ("poisson", &[0.0]),
        ("poisson", &[300.0]),
        ("binomial", &[7.0, 1.0]),
        ("binomial", &[20.0, 0.3]),
        ("table", &[0.0, 3.0, 0.0, 1.0, 5.0, 0.0]),
        ("steps", &[0.0, 0.0, 1.0, 0.0, 1.0, 2.0, 2.0, 2.0, 2.0, 1.0, 3.0, 0.0, 4.0, 0.0, 5.0, 1.0,
            5.0, 0.0, 6.0, 0.0]),
        ("uniform", &[5.0, 1.0, 15.0, 1.0]),
        ("peak", &[2.0, 0.0, 5.0, 1.0, 18.5, 0.0]),
        ("flat", &[2.0, 8.0, 5.0, 10.0, 9.0, 8.0, 12.0, 9.0, 16.0, 9.5, 20.0, 7.0]),
        ("rugged", &[2.0, 1.0, 3.0, 6.0, 4.0, 0.5, 7.0, 2.0, 9.0, 0.0, 10.0, 10.0, 11.0, 1.0,
            14.0, 3.0, 16.0, 0.5, 18.0, 5.0, 20.0, 0.0]),
    ];
    cases.into_iter().map(|(name, parameters)| (name, law(name, parameters))).collect()
}

/// Gives the same number for ever.
#[derive(Clone)]
struct Stuck(f64);

impl Generator for Stuck {
    fn fill(&mut self, out: &mut [f64]) {
        out.fill(self.0);
    }

    fn fork(&self) -> Box<dyn Generator> {
        Box::new(self.clone())
    }
}

/// n values, and the trials they took.
fn draw(method: Method, generator: &mut dyn Generator, n: usize) -> Result<(Vec<f64>, u64), DrawError> {
    let (mut sampler, mut values) = (Sampler::new(method, generator, None), vec![0.0; n]);
    while sampler.made < n as u64 {
        sampler.draw(&mut values[sampler.made as usize..])?;
    }
    Ok((values, sampler.trials))
}

fn p_value(law: &Law, values: &[f64]) -> f64 {
    let mut sample = Sample::new(law, values.len());
    sample.add(values);
    chi_square(&sample.classes(law)).p_right
}

#[test]
fn reference() {
    let table: serde_json::Value = serde_json::from_str(include_str!("../../tests/data/variates.json")).unwrap();
    let levels: Vec<f64> = serde_json::from_value(table["levels"].clone()).unwrap();
    let rows = table["laws"].as_array().unwrap();
    assert_eq!((rows.len(), levels.len()), (16, 7));
    for row in rows {
        let (name, parameters, quantiles, moments): (String, Vec<f64>, Vec<f64>, Vec<f64>) =
            serde_json::from_value(row.clone()).unwrap();
        let law = law(&name, &parameters);
        assert_eq!(quantiles.len(), levels.len());
        levels.iter().zip(quantiles).for_each(|(&u, x)| assert_near(law.quantile(u), x, 1e-11));
        assert_eq!(law.moments().is_none(), moments.is_empty());
        if let Some((mean, variance)) = law.moments() {
            assert_near(mean, moments[0], 1e-11);
            assert_near(variance, moments[1], 1e-9);
        }
    }
}

#[test]
fn every_method_fits_its_law_at_its_stated_cost() {
    let mut generator = catalogue::open("MRG32k3a").unwrap().generator;
    let mut untried = TECHNIQUES.to_vec();
    for (name, law) in &laws() {
        assert!(Method::of(Technique::Inversion, law).is_some(), "{name}");
        for (id, method) in TECHNIQUES.into_iter().filter_map(|id| Some((id, Method::of(id, law)?))) {
            let (values, trials) = draw(method, &mut *generator, 20_001).unwrap();
            assert!(p_value(law, &values) > 1e-4, "{name} by {id:?}");
            assert_near(trials as f64 / 20_001.0, method.trials(), 0.03);
            untried.retain(|other| *other != id);
        }
    }
    assert_eq!(untried, []);
}

#[test]
fn convolutions_fit_and_a_sum_of_uniforms_is_found_out() {
    let mut generator = catalogue::open("MRG32k3a").unwrap().generator;
    for (law, terms, term, exact) in [
        (law("gamma", &[3.0, 2.0]), 3, Term::Exponential(2.0), true),
        (law("gamma", &[2.5, 2.0]), 5, Term::SquaredNormal, true),
        (law("binomial", &[9.0, 0.2]), 9, Term::Bernoulli(0.2), true),
        (law("normal", &[0.0, 1.0]), 3, Term::Uniform { low: -1.0, width: 2.0 }, false),
    ] {
        let values = draw(Method::Sum(terms, term), &mut *generator, 100_000).unwrap().0;
        assert_eq!(p_value(&law, &values) > 1e-4, exact);
    }
}

#[test]
fn a_stuck_generator_gives_possible_values_or_a_message() {
    let mut messages = 0;
    for (name, law) in &laws() {
        for method in TECHNIQUES.into_iter().filter_map(|id| Method::of(id, law)) {
            for u in [0.0, 5e-324, 0.5, 1.0_f64.next_down()] {
                match draw(method, &mut Stuck(u), 3) {
                    Ok((values, _)) => {
                        let possible = |&x: &f64| match law {
                            Law::Continuous(law) => (x * x).is_finite() && law.density(x).is_finite(),
                            Law::Discrete(law) => law.cdf(x) > law.cdf(x - 0.5),
                        };
                        assert!(values.iter().all(possible), "{name} at {u}: {values:?}");
                    }
                    Err(error) => {
                        assert!(matches!(error, DrawError::Stuck { .. }) && matches!(method, Method::Rejection(..)));
                        messages += 1;
                    }
                }
            }
        }
    }
    assert!(messages > 10);
}

#[test]
fn hats_cover_their_densities_and_quantiles_invert() {
    let (mut inverted, mut covered) = (0, 0);
    for (name, law) in &laws() {
        let Law::Continuous(law) = law else { continue };
        for u in (0..200).map(|i| (f64::from(i) + 0.5) / 200.0) {
            if sample::smooth(law) {
                assert_near(law.cdf(law.quantile(u)), u, 1e-9);
                inverted += 1;
            }
            for hat in [Hat::fitted(law), Hat::flat(law)].into_iter().flatten() {
                let (y, chance) = hat.propose(law, u);
                assert!(chance <= 1.0 + 1e-9, "{name} at {u}: {chance}");
                if sample::smooth(law) {
                    assert_near(chance * hat.height(y), law.density(y), 1e-8);
                    covered += 1;
                }
            }
        }
    }
    assert!(inverted >= 15 * 200 && covered >= 10 * 200, "{inverted} {covered}");
}

#[test]
fn the_searches_agree_and_the_alias_table_adds_up() {
    let table = Table::new(&[0.0, 1.0, 2.0, 0.0, 3.0, 4.0, 0.0]);
    for (u, i) in [(0.0, 1), (0.1, 1), (0.1_f64.next_up(), 2), (0.3, 2), (0.6, 4), (0.61, 5), (1.0, 5)] {
        assert_eq!(
            [Search::Linear, Search::Binary, Search::Indexed].map(|search| table.search(search, u, |_| ())),
            [i; 3]
        );
    }
    let mut mass = [0.0; 7];
    for (i, &(keep, other)) in table.columns.iter().enumerate() {
        mass[i] += keep / 7.0;
        mass[other as usize] += (1.0 - keep) / 7.0;
    }
    mass.iter().zip(&table.probabilities).for_each(|(&got, &want)| assert_near(got, want, 1e-14));
    // F(4) is exactly 1/2 for nine fair coins.
    assert_eq!(law("binomial", &[9.0, 0.5]).quantile(0.5), 4.0);
}

#[test]
fn a_nearly_flat_slice_keeps_its_digits() {
    for slope in [0.0, 1e-15, 1e-12, -1e-9] {
        let law = Piecewise::new(vec![(0.0, 1.0), (1.0, 1.0 + slope)]).unwrap();
        for u in [1e-12, 0.3, 0.9] {
            assert_near(law.quantile(u), u + slope * u * (1.0 - u) / 2.0, 1e-15);
        }
    }
}

#[test]
fn bad_lists_and_a_short_supply_are_refused() {
    let typed = |weights: &[f64], values: &[f64]| Discrete::typed(weights, values).err();
    assert_eq!(typed(&[1.0, -1.0], &[]), Some(ListError::NegativeWeight { index: 2 }));
    assert_eq!(typed(&[0.0, 0.0], &[]), Some(ListError::NoWeight));
    assert_eq!(typed(&[1.0, 1.0], &[3.0]), Some(ListError::Count { list: List::Values, count: 2, given: 1 }));
    assert_eq!(typed(&[1.0, 1.0], &[3.0, 3.0]), Some(ListError::Unsorted { index: 2 }));
    let flat = Continuous::mixture(&[1.0], &[0.0], &[0.0]).err();
    assert!(matches!(flat, Some(ListError::OutOfRange { list: List::Sigmas, index: 1, .. })));

    let (law, mut generator) = (Continuous::Exponential { rate: 1.0 }, Stuck(0.5));
    let mut sampler = Sampler::new(Method::Inversion(&law), &mut generator, Some(3));
    assert_eq!([sampler.draw(&mut [0.0; 3]), sampler.draw(&mut [0.0])], [Ok(3), Err(DrawError::Exhausted)]);
}
