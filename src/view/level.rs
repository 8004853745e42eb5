//! How good a result is.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Level {
    Good,
    Doubtful,
    Bad,
    Neutral,
}
