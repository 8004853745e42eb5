//! Four 32-bit words at once. The site is built for size, so the compiler does not vectorise loops by itself.

#[cfg(target_arch = "wasm32")]
mod target {
    use core::arch::wasm32::*;

    #[derive(Clone, Copy)]
    pub struct Lanes(v128);

    impl Lanes {
        #[inline(always)]
        pub fn new([a, b, c, d]: [u32; 4]) -> Lanes {
            // As two halves, which load in two instructions rather than four.
            Lanes(u64x2(u64::from(a) | u64::from(b) << 32, u64::from(c) | u64::from(d) << 32))
        }

        #[inline(always)]
        pub fn words(self) -> [u32; 4] {
            let x = self.0;
            [
                u32x4_extract_lane::<0>(x),
                u32x4_extract_lane::<1>(x),
                u32x4_extract_lane::<2>(x),
                u32x4_extract_lane::<3>(x),
            ]
        }

        #[inline(always)]
        pub fn xor(self, other: Lanes) -> Lanes {
            Lanes(v128_xor(self.0, other.0))
        }

        #[inline(always)]
        pub fn and(self, mask: u32) -> Lanes {
            Lanes(v128_and(self.0, u32x4_splat(mask)))
        }

        #[inline(always)]
        pub fn left(self, shift: u32) -> Lanes {
            Lanes(u32x4_shl(self.0, shift))
        }

        #[inline(always)]
        pub fn right(self, shift: u32) -> Lanes {
            Lanes(u32x4_shr(self.0, shift))
        }

        #[inline(always)]
        pub fn ones_if_odd(self) -> Lanes {
            Lanes(i32x4_shr(u32x4_shl(self.0, 31), 31))
        }
    }
}

#[cfg(not(target_arch = "wasm32"))]
mod target {
    #[derive(Clone, Copy)]
    pub struct Lanes([u32; 4]);

    impl Lanes {
        #[inline(always)]
        fn each(f: impl Fn(usize) -> u32) -> Lanes {
            Lanes([f(0), f(1), f(2), f(3)])
        }

        #[inline(always)]
        pub fn new(words: [u32; 4]) -> Lanes {
            Lanes(words)
        }

        #[inline(always)]
        pub fn words(self) -> [u32; 4] {
            self.0
        }

        #[inline(always)]
        pub fn xor(self, other: Lanes) -> Lanes {
            Lanes::each(|i| self.0[i] ^ other.0[i])
        }

        #[inline(always)]
        pub fn and(self, mask: u32) -> Lanes {
            Lanes::each(|i| self.0[i] & mask)
        }

        #[inline(always)]
        pub fn left(self, shift: u32) -> Lanes {
            Lanes::each(|i| self.0[i].wrapping_shl(shift))
        }

        #[inline(always)]
        pub fn right(self, shift: u32) -> Lanes {
            Lanes::each(|i| self.0[i].wrapping_shr(shift))
        }

        #[inline(always)]
        pub fn ones_if_odd(self) -> Lanes {
            Lanes::each(|i| (self.0[i] & 1).wrapping_neg())
        }
    }
}

pub use target::Lanes;
