//! The verdict of a statistical test, in reports and on the page.

use crate::battery::Verdict;
use crate::text::Text;
use crate::view::{Block, Level};

choices!(impl Verdict { Pass = "pass", Suspect = "suspect", Fail = "fail" });

impl Block {
    /// The badge of a statistical test, with its sentence.
    pub fn outcome(verdict: Verdict, sentence: Text) -> Block {
        Block::Verdict(verdict.into(), t!(&format!("verdict.{verdict}")), sentence)
    }
}

impl From<Verdict> for Level {
    fn from(verdict: Verdict) -> Level {
        match verdict {
            Verdict::Pass => Level::Good,
            Verdict::Suspect => Level::Doubtful,
            Verdict::Fail => Level::Bad,
        }
    }
}
