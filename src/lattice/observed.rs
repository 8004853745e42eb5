//! Planes found in the points themselves, for a generator whose recurrence is unknown or not linear.

/// The largest entry tried.
pub const REACH: i32 = 32;

/// How far from a plane a point may lie, as a share of their spacing.
const TOLERANCE: f64 = 1e-3;

/// The shortest h within reach for which h·u has the same fractional part at every point, within the tolerance, and
/// that part. Among 100 points or more, chance would not give one.
pub fn planes(points: &[[f32; 3]]) -> Option<([i32; 3], f64)> {
    let first = points.first().filter(|_| points.len() >= 100)?;
    let (mut best, mut least) = (None, i32::MAX);
    for i in 0..=REACH {
        for j in -REACH..=REACH {
            for k in -REACH..=REACH {
                let (h, norm) = ([i, j, k], i * i + j * j + k * k);
                let along = |u: &[f32; 3]| f64::from(i as f32 * u[0] + j as f32 * u[1] + k as f32 * u[2]);
                let is_whole = |x: f64| (x - x.round_ties_even()).abs() < TOLERANCE;
                let offset = along(first);
                if h > [0; 3] && norm < least && points[1..].iter().all(|u| is_whole(along(u) - offset)) {
                    (best, least) = (Some((h, if is_whole(offset) { 0.0 } else { offset - offset.floor() })), norm);
                }
            }
        }
    }
    best
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_the_planes_of_randu_and_none_in_a_good_generator() {
        let of = |id: &str| {
            let mut u = [0.0; 500];
            crate::generators::catalogue::open(id).unwrap().generator.fill(&mut u);
            planes(&u.windows(3).map(|u| [u[0], u[1], u[2]].map(|u| u as f32)).collect::<Vec<_>>())
        };
        assert_eq!(of("RANDU"), Some(([9, -6, 1], 0.0)));
        assert_eq!(of("MRG32k3a"), None);
    }
}
