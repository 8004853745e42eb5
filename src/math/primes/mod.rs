//! Primality and factoring: complete up to 2^64, with bounded effort beyond.

mod big;
mod factor;
mod primality;
mod split;

pub use big::{factor_big, factor_power_minus_one, is_proved_prime};
pub use factor::factor;
pub use primality::{is_prime, next_prime};
