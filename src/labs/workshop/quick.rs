//! Six tests small enough to run at every keystroke. Each starts from the first number, so that the tests lab
//! finds the same p-value from its link.

use crate::battery::{self, Boxes, Stream, Test, Verdict};
use crate::error::Result;
use crate::job::Job;
use crate::labs::source::Source;
use crate::labs::tests::Which;
use serde::{Deserialize, Serialize};

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Quick {
    pub test: Which,
    /// Its keys in the tests lab.
    pub link: String,
    /// How many numbers it takes; when there are too few, the fewest that it could do with.
    pub numbers: usize,
    /// The smaller of its two tails.
    pub p: Option<f64>,
    pub verdict: Progress,
}

choices! {
    pub enum Progress {
        Waiting = "",
        /// It could not run, for want of numbers.
        Short = "short",
        Pass = "pass",
        Suspect = "suspect",
        Fail = "fail",
    }
}

impl From<Verdict> for Progress {
    fn from(verdict: Verdict) -> Progress {
        match verdict {
            Verdict::Pass => Progress::Pass,
            Verdict::Suspect => Progress::Suspect,
            Verdict::Fail => Progress::Fail,
        }
    }
}

/// Each test, the numbers of one observation, and the fewest and the most observations.
pub const TESTS: [(Which, usize, usize, usize); 6] = [
    (Which::Collision, 2, 50, 16_384),
    (Which::Birthday, 3, 200, 8192),
    (Which::Maximum, 6, 100, 4000),
    (Which::Autocorrelation, 1, 100, 30_000),
    (Which::Rank, 360, 50, 100),
    (Which::Complexity, 1, 500, 4000),
];

/// A test of n observations, and its other keys.
fn build(id: Which, n: usize) -> Result<(Test, String)> {
    let boxes = |d: usize, t| Boxes { d: d as u64, t, reversed: false };
    // At most 128 collisions are expected, and a quarter of a repeated spacing.
    let d = (n / 16).max(2 * n.isqrt());
    Ok(match id {
        Which::Collision => (battery::collision::test(n, boxes(d, 2)), format!("t=2&d={d}")),
        Which::Birthday => (battery::birthday::test(n, boxes(n, 3)), format!("t=3&d={n}")),
        Which::Maximum => (battery::maximum::test(n, 10, 6)?, "t=6&d=10".into()),
        Which::Autocorrelation => (battery::correlation::test(n, 1), "lag=1".into()),
        Which::Rank => (battery::rank::test(n, 60, 60, 10)?, "rows=60&columns=60&bits=10".into()),
        _ => (battery::complexity::test(n, 1), "bits=1".into()),
    })
}

/// Runs one of [`TESTS`], smaller if a file is too short for its full size.
pub async fn run(index: usize, source: &Source, job: &Job) -> Result<Quick> {
    let ((id, width, fewest, most), mut stream) = (TESTS[index], Stream::new(source));
    let n = (stream.length / width as u64).min(most as u64) as usize;
    let mut quick = Quick { test: id, numbers: n.max(fewest) * width, verdict: Progress::Short, ..Quick::default() };
    if n >= fewest {
        let (test, keys) = build(id, n)?;
        let tails = test.run(&mut stream, job).await?.statistics[0].tails();
        (quick.p, quick.verdict) = (Some(tails.least()), tails.verdict().into());
        quick.link = format!("test={id}&n={n}&{keys}");
    }
    Ok(quick)
}
