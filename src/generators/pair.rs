//! Two doubles at a time: WebAssembly's vector instructions, and a twin for everywhere else.

pub use implementation::*;

#[cfg(target_arch = "wasm32")]
mod implementation {
    use core::arch::wasm32::*;
    pub use core::arch::wasm32::{f64x2_add as add, f64x2_mul as mul, f64x2_splat as splat, f64x2_sub as sub};

    pub type Pair = v128;

    #[inline(always)]
    pub fn join(x: f64, y: f64) -> Pair {
        f64x2(x, y)
    }

    #[inline(always)]
    pub fn split(pair: Pair) -> [f64; 2] {
        [f64x2_extract_lane::<0>(pair), f64x2_extract_lane::<1>(pair)]
    }

    /// `value` where x < y, and 0 elsewhere.
    #[inline(always)]
    pub fn if_less(x: Pair, y: Pair, value: Pair) -> Pair {
        v128_and(f64x2_lt(x, y), value)
    }

    /// ⌊2^32 u⌋ of four uniforms.
    #[inline(always)]
    pub fn words(u: &[f64; 4]) -> [u32; 4] {
        // Adding 2^52 moves an integer to the low bits, with none of the range checks of a cast.
        let low = |x, y| add(f64x2_floor(mul(join(x, y), splat(4_294_967_296.0))), splat(4_503_599_627_370_496.0));
        let words = i32x4_shuffle::<0, 2, 4, 6>(low(u[0], u[1]), low(u[2], u[3]));
        [
            u32x4_extract_lane::<0>(words),
            u32x4_extract_lane::<1>(words),
            u32x4_extract_lane::<2>(words),
            u32x4_extract_lane::<3>(words),
        ]
    }
}

#[cfg(not(target_arch = "wasm32"))]
mod implementation {
    pub type Pair = [f64; 2];

    #[inline(always)]
    pub fn join(x: f64, y: f64) -> Pair {
        [x, y]
    }

    #[inline(always)]
    pub fn split(pair: Pair) -> [f64; 2] {
        pair
    }

    #[inline(always)]
    pub fn splat(x: f64) -> Pair {
        [x, x]
    }

    #[inline(always)]
    pub fn add(x: Pair, y: Pair) -> Pair {
        [x[0] + y[0], x[1] + y[1]]
    }

    #[inline(always)]
    pub fn sub(x: Pair, y: Pair) -> Pair {
        [x[0] - y[0], x[1] - y[1]]
    }

    #[inline(always)]
    pub fn mul(x: Pair, y: Pair) -> Pair {
        [x[0] * y[0], x[1] * y[1]]
    }

    /// `value` where x < y, and 0 elsewhere.
    #[inline(always)]
    pub fn if_less(x: Pair, y: Pair, value: Pair) -> Pair {
        let masked = |x: f64, y: f64, value: f64| f64::from_bits(value.to_bits() & u64::from(x < y).wrapping_neg());
        [masked(x[0], y[0], value[0]), masked(x[1], y[1], value[1])]
    }

    /// ⌊2^32 u⌋ of four uniforms.
    #[inline(always)]
    pub fn words(u: &[f64; 4]) -> [u32; 4] {
        u.map(|u| (u * 4_294_967_296.0) as i64 as u32)
    }
}
