//! The WELL generators of Panneton, L'Ecuyer and Matsumoto (2006). Their equidistribution is the best possible or
//! close to it, but like all F₂-linear generators they fail tests of linear complexity.

#[inline(always)]
fn left(x: u32, shift: u32) -> u32 {
    x ^ x << shift
}

#[inline(always)]
fn right(x: u32, shift: u32) -> u32 {
    x ^ x >> shift
}

/// Takes the state (v₀, …, vᵣ₋₁), which `x` holds backwards, to (e, c, v₁, …, vᵣ₋₂) and outputs e. `rule` gives
/// (e, c) from v₀, the three words at `taps`, and the last two.
#[inline(always)]
fn slide(x: &mut [u32], out: &mut [u32], r: usize, taps: [usize; 3], rule: impl Fn([u32; 6]) -> (u32, u32)) {
    let mut newest = x[r - 1];
    for (n, y) in out.iter_mut().enumerate() {
        let v = &mut x[n..][..r];
        (newest, v[r - 1]) = rule([newest, v[r - 1 - taps[0]], v[r - 1 - taps[1]], v[r - 1 - taps[2]], v[1], v[0]]);
        *y = newest;
    }
    x[r - 1 + out.len()] = newest;
}

pub fn well512(x: &mut [u32], out: &mut [u32]) {
    slide(x, out, 16, [13, 9, 9], |[v0, v13, v9, _, _, last]| {
        let (a, b) = (left(v0, 16) ^ left(v13, 15), right(v9, 11));
        let c = a ^ b;
        (left(last, 2) ^ left(a, 18) ^ b << 28 ^ c ^ (c << 5 & 0xda44_2d24), c)
    });
}

pub fn well1024(x: &mut [u32], out: &mut [u32]) {
    slide(x, out, 32, [3, 24, 10], |[v0, v3, v24, v10, _, last]| {
        let (a, b) = (v0 ^ right(v3, 8), left(v24, 19) ^ left(v10, 14));
        (left(last, 11) ^ left(a, 7) ^ left(b, 13), a ^ b)
    });
}

pub fn well19937(x: &mut [u32], out: &mut [u32]) {
    slide(x, out, 624, [70, 179, 449], |[v0, v70, v179, v449, before, last]| {
        let (a, b) = (left(v0, 25) ^ right(v70, 27), v179 >> 9 ^ right(v449, 1));
        let z = last & 0x8000_0000 | before & 0x7fff_ffff;
        (z ^ left(a, 9) ^ left(b, 21) ^ right(a ^ b, 21), a ^ b)
    });
}

pub fn well44497(x: &mut [u32], out: &mut [u32]) {
    slide(x, out, 1391, [23, 481, 229], |[v0, v23, v481, v229, before, last]| {
        let (a, b) = (left(v0, 24) ^ right(v23, 30), left(v481, 10) ^ v229 << 26);
        let z = last & 0xffff_8000 | before & 0x7fff;
        let q = b.rotate_left(9) & 0xfbff_ffff ^ (b >> 17 & 1).wrapping_neg() & 0xb729_fcec;
        (z ^ right(a, 20) ^ q ^ a ^ b, a ^ b)
    });
}
