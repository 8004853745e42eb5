//! The test that the lab's keys describe.

use super::params::{Params, Which};
use crate::battery::{self, Boxes, Interval, Outcome, Stream, Test, Warning, entropy, knuth, weight};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::link::{Declared, Link};

/// The most work one link may ask for, in numbers drawn: about a minute.
const MAX_WORK: f64 = 1e10;

/// The boxes of a test. A `d` left to the lab keeps the mean at 128 collisions or 1 repeated spacing, as the
/// lecture's tables do.
pub fn boxes(params: &Params) -> Boxes {
    let (n, t) = (params.n as f64, params.t);
    let k = if params.test == Which::Birthday { n * n * n / 4.0 } else { (n * n / 256.0).max(n * 4.0) };
    let chosen = (libm::pow(k.min(9e18), 1.0 / t as f64) * (1.0 + 1e-12)) as u64;
    let d = params.d.unwrap_or(chosen.clamp(2, 1 << 30));
    Boxes { d, t, reversed: params.order == 2 }
}

pub fn interval(params: &Params) -> Interval {
    Interval { alpha: params.alpha, beta: params.beta }
}

/// The test that the parameters describe, unless they contradict each other or ask for too much.
pub fn test(params: &Params) -> Result<Test> {
    let (id, n, d, t, bits) = (params.test, params.n, params.classes(), params.t, params.bits);
    let refuse = |key: &str, message: &str| Err(Error::new(key, t!(message)));
    let (boxes, interval) = (boxes(params), interval(params));
    let test = match id {
        Which::Collision | Which::Birthday if boxes.count().is_none() => {
            return refuse(Params::d, "tests.too_many_boxes");
        }
        Which::Entropy if boxes.count().is_none_or(|k| k > entropy::MAX_BOXES) => {
            return refuse(Params::d, "tests.too_many_counts");
        }
        Which::Gap | Which::Weight if !(1e-9..1.0).contains(&(interval.beta - interval.alpha)) => {
            return refuse(Params::beta, "tests.interval");
        }
        Which::Autocorrelation if params.lag >= n => return refuse(Params::lag, "tests.long_lag"),
        Which::Pairs if n < 16 && params.pairs > n * (n - 1) / 2 => return refuse(Params::pairs, "tests.few_pairs"),
        Which::Birthday => battery::birthday::test(n, boxes),
        Which::Autocorrelation => battery::correlation::test(n, params.lag),
        Which::Pairs => battery::pairs::test(n, t, params.norm, params.pairs),
        Which::Poker => knuth::poker(n, d, t)?,
        Which::Gap => knuth::gap(n, interval)?,
        Which::Coupon => knuth::coupon(n, d)?,
        Which::Maximum => battery::maximum::test(n, d, t)?,
        Which::Rank => battery::rank::test(n, params.rows, params.columns, bits)?,
        Which::Complexity => battery::complexity::test(n, bits),
        Which::Entropy => entropy::test(n, boxes),
        Which::Compression => battery::compression::test(n, bits),
        Which::Weight => weight::distribution(n, t, interval)?,
        Which::Hamming => weight::hamming(n, t, bits)?,
        Which::Walk => battery::walk::test(n, t)?,
        Which::Collision | Which::SmallCrush | Which::Tables | Which::Breaking => battery::collision::test(n, boxes),
    };
    let work = test.work * params.runs as f64;
    if work > MAX_WORK {
        let key = if test.work > MAX_WORK { Params::n } else { Params::runs };
        return Err(Error::new(key, t!("tests.too_long", work, limit = MAX_WORK)));
    }
    Ok(test)
}

/// Why the result may mislead whatever the generator, each by the last word of its message's key.
pub fn warnings(params: &Params, test: &Test) -> Vec<String> {
    let past_a_word = test.resolution + f64::from(params.drop) > 32.0;
    let warnings = [test.warning.map(Warning::id), past_a_word.then_some("resolution")];
    warnings.into_iter().flatten().map(String::from).collect()
}

/// The parameters of a test written as a link, such as `test=gap&n=1000`.
pub fn read(link: &str) -> Result<Params> {
    Params::from_link(&Link::of(link))
}

/// Runs the test of these parameters once, from where the stream stands.
pub async fn run(params: &Params, stream: &mut Stream<'_>, job: &Job) -> Result<Outcome> {
    stream.drop = params.drop;
    Ok(test(params)?.run(stream, job).await?)
}
