//! One statistical test of any generator.

use super::error::Error;
use super::keys;
use crate::battery::{Stream, Supply};
use crate::error;
use crate::job::Job;
use crate::labs::source::Settings;
use crate::labs::tests::params::{MANY, Params};
use crate::labs::tests::plan;
use crate::labs::tests::row::{Row, deciding};
use crate::link::Declared;
use rand_core::RngCore;

/// What a test measured, and how likely that is if the numbers are independent uniforms.
///
/// ```
/// let mut twister = rnglab::Generator::named("MT19937", &[])?;
/// let found = rnglab::run_test("test=collision&n=16384&d=1024&t=2", &mut twister)?;
/// assert_eq!((found.name.as_str(), found.value, found.verdict.as_str()), ("collisions", 138.0, "pass"));
/// assert!((found.p_right - 0.1805).abs() < 1e-4);
/// # Ok::<(), rnglab::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Statistic {
    /// Its name in the site's reports, such as `collisions`.
    pub name: String,
    /// The value x that was observed.
    pub value: f64,
    /// P(X ≤ x).
    pub p_left: f64,
    /// P(X ≥ x).
    pub p_right: f64,
    /// `fail` if a tail is below 10^−10, `suspect` if one is below 10^−3, and else `pass`.
    pub verdict: String,
    /// Why these parameters may mislead, named as in the site's reports; `resolution` means that the test reads past
    /// the 32 bits of a word. Trust the verdict only if this is empty.
    pub warnings: Vec<String>,
}

/// Runs one test of `lab=tests`, once, on any generator. The link has `test` and that test's keys.
///
/// Each number is `next_u32()` / 2^32. The test draws the words that it uses and no more, so `rng` goes on from there.
/// Of several statistics, the result is the one that decides the verdict: the first, unless another does worse.
///
/// ```
/// // A generator of 32 bits that is linear modulo 2 cannot fill a 64 × 64 matrix of full rank.
/// let mut xorshift = rnglab::Generator::named("xorshift32", &[])?;
/// let found = rnglab::run_test("test=rank&rows=64&columns=64&bits=32", &mut xorshift)?;
/// assert_eq!(found.verdict, "fail");
/// # Ok::<(), rnglab::Error>(())
/// ```
///
/// # Errors
/// When a key or a value is wrong, or the link names a generator, `runs` or a page of several tests. Nothing has then
/// been drawn.
pub fn run_test(link: &str, rng: &mut dyn RngCore) -> Result<Statistic, Error> {
    let wanted = |key: &str| !Settings::has_key(key) && ![Params::runs, Params::shown].contains(&key);
    let (params, context) = keys::read(link, wanted)?;
    run(&params, rng).map_err(|error| Error::said(error, &context))
}

fn run(params: &Params, rng: &mut dyn RngCore) -> error::Result<Statistic> {
    if MANY.contains(&params.test) {
        return Err(error::Error::new(Params::test, t!("library.one_test")));
    }
    let warnings = plan::warnings(params, &plan::test(params)?);
    let mut stream = Stream::over(Box::new(Words(rng)), u64::MAX);
    let outcome = Job::finish(async |job| plan::run(params, &mut stream, &job).await)?;
    let mut rows: Vec<Row> = outcome.statistics.iter().map(|statistic| Row::new(statistic, 0)).collect();
    let Row { name, statistic, p_left, p_right, verdict, .. } = rows.swap_remove(deciding(&rows));
    Ok(Statistic { name, value: statistic, p_left, p_right, verdict: verdict.to_string(), warnings })
}

/// The caller's generator, as a test reads it.
struct Words<'a>(&'a mut dyn RngCore);

impl Supply for Words<'_> {
    fn fill(&mut self, out: &mut [f64]) {
        out.fill_with(|| f64::from(self.0.next_u32()) / (1u64 << 32) as f64);
    }

    fn fill_words(&mut self, out: &mut [u32]) {
        out.fill_with(|| self.0.next_u32());
    }

    fn jump(&mut self, _steps: u64) -> bool {
        false
    }
}
