//! Why a program is refused.

use num_bigint::BigUint;

/// Why a text and a seed make no program.
#[derive(Clone, Debug, PartialEq)]
pub enum CompileError {
    /// The text is at fault. Lines and columns count from 1.
    Text { line: usize, column: usize, cause: Cause },
    /// The seed is neither one integer, nor one for each of the `count` values of the state.
    SeedCount { count: usize, given: usize },
    /// A first value of this variable is not from 0 to 2^`bits` − 1.
    SeedRange { variable: String, bits: u64 },
}

/// What is wrong at one place of a program.
#[derive(Clone, Debug, PartialEq)]
pub enum Cause {
    /// More characters than this.
    TooLong(usize),
    /// This cannot stand here.
    Unexpected(String),
    /// The statement stops short.
    Unfinished,
    /// This sign is missing.
    Expected(&'static str),
    /// A keyword such as `while`: a program is one step.
    ControlFlow(String),
    /// Not a size from `u1` to `u128`.
    BadSize,
    /// More brackets, signs and powers than this enclose one another.
    TooDeep(usize),
    /// One expression chains more operators than this.
    TooTall(usize),
    /// What follows `mod` can be read in two ways.
    AmbiguousModulus,
    /// This variable already has another size.
    TwoSizes(String),
    /// u is never assigned.
    NoOutput,
    /// Nothing carries over from one step to the next.
    NoState,
    /// The state has more variables than this.
    TooManyVariables(usize),
    /// This constant is read before it is assigned.
    AssignedTooLate(String),
    /// This variable is never assigned.
    UnknownVariable(String),
    /// No function has this name and that many arguments.
    UnknownFunction(String),
    /// It is not a constant integer that fits its variable.
    BadInitialValue,
    /// Only the newest value of a variable can be assigned.
    AssignsPast,
    /// Not n − k, with a constant k from 0 to this.
    BadIndex(usize),
    /// An integer is needed.
    Fraction,
    /// A divisor or a modulus is not a positive constant.
    BadDivisor,
    /// `^` is a power, and seems meant as the exclusive or of C.
    CaretAsXor,
    /// Not a constant integer.
    BadExponent,
    /// A modular inverse has no modulus.
    NegativePower,
    /// Not a constant from 2 to 2^64 − 1.
    BadInverseModulus,
    /// The word to rotate has no size from 1 to 128 bits.
    UnsizedRotation,
    /// The count may leave the range from 0 to this.
    BadShift(usize),
    /// One step takes more than this.
    TooManyOperations(usize),
    /// A value may have more bits than this.
    TooLarge(usize),
    /// This variable may grow without bound.
    Unbounded(String),
    /// This variable may become negative.
    Negative(String),
    /// u may be negative.
    NegativeOutput,
    /// u may be as large as `reach`, which is 1 or more; its numerator is below `divisor`.
    LargeOutput { reach: f64, divisor: BigUint },
}

/// A cause, and the character at which it stands.
#[derive(Debug)]
pub struct Fault {
    pub at: usize,
    pub cause: Cause,
}

pub type Checked<T> = Result<T, Fault>;

pub fn fail<T>(at: usize, cause: Cause) -> Checked<T> {
    Err(Fault { at, cause })
}

impl Fault {
    /// The same, by line and column of the program's text.
    pub fn located(self, text: &str) -> CompileError {
        let (line, column) = text.chars().take(self.at).fold((1, 1), |(line, column), c| match c {
            '\n' => (line + 1, 1),
            _ => (line, column + 1),
        });
        CompileError::Text { line, column, cause: self.cause }
    }
}
