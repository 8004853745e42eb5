//! A random walk that steps up for a 1 and down for a 0, and five statistics whose laws Feller derives.

use super::classes::{Histograms, binomial};
use super::error::Result;
use super::measure::Measure;
use super::stream::batch;
use super::{Stream, Test};

/// The steps taken from each number.
pub const BITS: usize = 30;
/// The steps taken at once, from a table. Even, and a divisor of `BITS`.
const STRIDE: usize = 6;
/// From this height, a stride cannot reach zero.
const FAR: i32 = STRIDE as i32 + 2;

/// What a stride adds to a walk.
#[derive(Clone, Copy, Default)]
struct Stride {
    rise: i8,
    peak: i8,
    /// Steps spent above zero, returns to zero and changes of sign, in 10 bits each.
    counts: u32,
}

/// n walks of 30t steps, t ≤ 32, by their steps up (H), maximum (M), time above zero (J), returns to zero (R)
/// and changes of sign (C).
pub fn test(n: usize, t: usize) -> Result<Test> {
    let (length, half) = (BITS * t, BITS * t / 2);
    let fair = |steps: usize, ups: usize| binomial(steps, 0.5, ups);
    let laws: [&dyn Fn(usize) -> f64; 5] = [
        &|y| fair(length, y),
        &|y| fair(length, (length + y).div_ceil(2)),
        &|y| if y % 2 == 0 { fair(y, y / 2) * fair(length - y, half - y / 2) } else { 0.0 },
        &|y| fair(length - y, half),
        &|y| 2.0 * fair(length - 1, half + y),
    ];
    let chances = laws.iter().flat_map(|law| (0..=length).map(law)).collect();
    let table: Vec<Stride> = (0..(FAR as usize + 1) << (STRIDE + 1)).map(stride).collect();

    let count = move |stream: &mut Stream, left, counts: &mut [u32]| {
        let walks = batch(t, left);
        for words in stream.digits(walks * t, 1 << BITS).chunks_exact(t) {
            // A step before the first, the opposite of it, keeps the start from counting as a change of sign.
            let (mut height, mut peak, mut sums, mut last) = (0i32, 0, 0, !words[0] >> (BITS - 1) & 1);
            for &word in words {
                let steps = last << BITS | word;
                for shift in (0..BITS / STRIDE).rev() {
                    let row = (height.clamp(-FAR, FAR) + FAR) as usize / 2;
                    let stride = table[row * (2 << STRIDE) + (steps >> (shift * STRIDE)) as usize % (2 << STRIDE)];
                    peak = peak.max(height + i32::from(stride.peak));
                    (height, sums) = (height + i32::from(stride.rise), sums + stride.counts);
                }
                last = word & 1;
            }
            let values = [(length as i32 + height) as u32 / 2, peak as u32, sums % 1024, sums >> 10 & 1023, sums >> 20];
            values.iter().enumerate().for_each(|(i, &value)| counts[i * (length + 1) + value as usize] += 1);
        }
        walks
    };
    let names = &[Measure::WalkH, Measure::WalkM, Measure::WalkJ, Measure::WalkR, Measure::WalkC];
    let body = Histograms::new(names, n, chances, Box::new(count))?;
    Ok(Test::new(Box::new(body), n, t as f64, BITS as f64).costing(4.0 * t as f64 + 2e4 / n as f64))
}

/// The entry of the table for an even height, the step before the stride, and the stride's own steps.
fn stride(index: usize) -> Stride {
    let start = 2 * (index >> (STRIDE + 1)) as i32 - FAR;
    let (mut height, mut stride) = (start, Stride::default());
    for bit in (0..STRIDE).rev() {
        let (up, was_up) = (index >> bit & 1, index >> (bit + 1) & 1);
        let next = height + 2 * up as i32 - 1;
        let (above, back, across) = (height + next > 0, next == 0, height == 0 && up == was_up);
        stride.counts += u32::from(above) | u32::from(back) << 10 | u32::from(across) << 20;
        stride.rise = (next - start) as i8;
        stride.peak = stride.peak.max(stride.rise);
        height = next;
    }
    stride
}
