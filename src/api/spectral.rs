//! The spectral test of a recurrence.

use super::error::Error;
use super::keys;
use crate::error;
use crate::job::Job;
use crate::labs::Context;
use crate::labs::lattice::params::Params;
use crate::labs::lattice::spectral;
use crate::labs::lattice::subject::Subject;
use crate::labs::source::{self, Settings};
use crate::lattice::spectral::MAX_MODULUS_BITS;
use crate::link::Declared;

/// What the spectral test finds in one dimension.
///
/// ```
/// let plane = &rnglab::spectral_test("m=101&a=12&t=2")?[0];
/// assert_eq!((plane.dimension, plane.nu_squared.as_str()), (2, "89"));
/// assert_eq!(plane.distance, 1.0 / 89f64.sqrt());
/// # Ok::<(), rnglab::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Spectral {
    /// How many outputs make a point.
    pub dimension: usize,
    /// ν², the squared length of the shortest dual vector: exact, and in decimal since it can pass 2^128.
    pub nu_squared: String,
    /// 1/ν, the widest gap between parallel hyperplanes that cover the points.
    pub distance: f64,
    /// ν over that of the best lattice known with as many points: near 1 is good, and near 0 is poor.
    pub merit: f64,
}

/// The spectral test of a link's generator, in dimensions 2 to `t` (8 by default, 24 at most).
///
/// With `indices=`, there is one result, for those outputs. `set=cycle` is as in `lab=lattice`.
///
/// ```
/// // RANDU's triples lie on the planes 9x − 6y + z ∈ ℤ.
/// let results = rnglab::spectral_test("gen=RANDU&t=3")?;
/// assert_eq!(results[1].nu_squared, (9 * 9 + 6 * 6 + 1).to_string());
/// assert_eq!(rnglab::spectral_test("gen=MT19937").unwrap_err().key, "gen");
/// # Ok::<(), rnglab::Error>(())
/// ```
///
/// # Errors
/// When a key or a value is wrong, or the generator is not a linear recurrence with a modulus of up to 500 bits.
pub fn spectral_test(link: &str) -> Result<Vec<Spectral>, Error> {
    let wanted = |key: &str| Settings::has_key(key) || [Params::t, Params::indices, Params::set].contains(&key);
    let (params, context) = keys::read(link, wanted)?;
    results(&params, &context).map_err(|error| Error::said(error, &context))
}

fn results(params: &Params, context: &Context) -> error::Result<Vec<Spectral>> {
    let subject = Subject::of(&source::open(&params.generator, context)?);
    let report = Job::finish(async |job| spectral::report(params, None, subject.as_ref(), &job).await)?;
    if report.spectral.is_empty() {
        return Err(error::Error::new(Settings::id, t!("library.no_lattice", limit = MAX_MODULUS_BITS)));
    }
    let result = |row: &spectral::Row| Spectral {
        dimension: row.indices.len(),
        nu_squared: row.nu_squared.to_string(),
        distance: row.distance,
        merit: row.merit.expect("the test gives each of its rows a merit"),
    };
    Ok(report.spectral.iter().map(result).collect())
}
