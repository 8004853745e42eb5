//! Times the variates lab's methods beside `rand_distr`, both on xoshiro256++ (its `SmallRng`).
//!
//! Run it with `cargo run --release --example variates`.

use rand::{SeedableRng, rngs::SmallRng};
use rand_distr::weighted::WeightedAliasIndex;
use rand_distr::{Beta, Binomial, Cauchy, Distribution, Exp, Gamma, Normal, Poisson, Triangular, Weibull};
use std::error::Error;
use std::hint::black_box;
use std::time::Instant;

const DRAWS: u32 = 200_000;
const RUNS: u32 = 5;

/// Mean nanoseconds for a draw, the values being summed as the lab's are.
fn time(law: impl Distribution<f64>) -> f64 {
    let (mut generator, start) = (SmallRng::seed_from_u64(1), Instant::now());
    black_box((0..DRAWS * RUNS).map(|_| law.sample(&mut generator)).sum::<f64>());
    start.elapsed().as_secs_f64() * 1e9 / f64::from(DRAWS * RUNS)
}

fn main() -> Result<(), Box<dyn Error>> {
    let baselines = [
        ("piecewise", time(Triangular::new(2.0, 18.5, 5.0)?)),
        ("table", time(WeightedAliasIndex::new(vec![1.0, 4.0, 2.0, 7.0, 1.0, 3.0])?.map(|i| i as f64))),
        ("poisson", time(Poisson::new(4.0)?)),
        ("binomial", time(Binomial::new(20, 0.3)?.map(|k| k as f64))),
        ("exponential", time(Exp::new(1.0)?)),
        ("weibull", time(Weibull::new(1.0, 2.0)?)),
        ("normal", time(Normal::new(0.0, 1.0)?)),
        ("cauchy", time(Cauchy::new(0.0, 1.0)?)),
        ("gamma", time(Gamma::new(3.0, 1.0)?)),
        ("beta", time(Beta::new(2.0, 5.0)?)),
    ];
    println!("Nanoseconds for a draw, natively; the piecewise density is the triangular one.");
    for (law, baseline) in baselines {
        let link = format!("lab=variates&view=race&gen=xoshiro256++&law={law}&draws={DRAWS}&runs={RUNS}");
        let race: serde_json::Value = serde_json::from_str(&rnglab::report(&link)?)?;
        print!("{law:12} rand_distr {baseline:5.1}");
        for row in race["rows"].as_array().into_iter().flatten() {
            if let (Some("" | "triangular"), Some(method), Some(time)) =
                (row["density"].as_str(), row["method"].as_str(), row["time"]["mean"].as_f64())
            {
                print!("   {method} {time:.1}");
            }
        }
        println!();
    }
    Ok(())
}
