//! Means, variances, Student intervals and the least-squares line.

use super::special::student_quantile;

/// The mean and variance of the values seen so far, by Welford's updates, which do not cancel.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Tally {
    count: f64,
    mean: f64,
    /// The sum of squared deviations from the mean.
    squares: f64,
}

impl Tally {
    /// The tally of a slice, in two passes: quicker than adding its values one by one.
    pub fn of(values: &[f64]) -> Self {
        let Some(&origin) = values.first() else { return Self::default() };
        let count = values.len() as f64;
        let mean = origin + values.iter().map(|x| x - origin).sum::<f64>() / count;
        Self { count, mean, squares: values.iter().map(|x| (x - mean) * (x - mean)).sum() }
    }

    pub fn add(&mut self, x: f64) {
        self.merge(&Self { count: 1.0, mean: x, squares: 0.0 });
    }

    /// Takes in all that another tally has seen.
    pub fn merge(&mut self, other: &Self) {
        let gap = other.mean - self.mean;
        let share = other.count / (self.count + other.count).max(1.0);
        self.squares += other.squares + gap * self.count * share * gap;
        self.mean += gap * share;
        self.count += other.count;
    }

    pub fn count(&self) -> u64 {
        self.count as u64
    }

    pub fn mean(&self) -> f64 {
        self.mean
    }

    /// The sample variance, with n − 1 below; 0 for fewer than two values.
    pub fn variance(&self) -> f64 {
        self.squares / (self.count - 1.0).max(1.0)
    }

    /// Half the width of Student's interval for the mean, at a level such as 0.95; infinite for fewer than two values.
    pub fn half_width(&self, level: f64) -> f64 {
        if self.count < 2.0 {
            return f64::INFINITY;
        }
        student_quantile(self.count - 1.0, 0.5 + 0.5 * level) * (self.variance() / self.count).sqrt()
    }

    /// The ends of that interval.
    pub fn interval(&self, level: f64) -> (f64, f64) {
        let half = self.half_width(level);
        (self.mean - half, self.mean + half)
    }
}

/// The least-squares line through points (x, y), as (slope, intercept); none unless two x differ.
pub fn fit_line(points: &[(f64, f64)]) -> Option<(f64, f64)> {
    let (mut xs, mut ys) = (Tally::default(), Tally::default());
    for &(x, y) in points {
        xs.add(x);
        ys.add(y);
    }
    let slope = points.iter().map(|(x, y)| (x - xs.mean) * (y - ys.mean)).sum::<f64>() / xs.squares;
    slope.is_finite().then_some((slope, ys.mean - slope * xs.mean))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_large_offset_does_not_spoil_the_variance() {
        let values = [4.0, 7.0, 13.0, 16.0].map(|x| x + 1e9);
        let mut added = Tally::default();
        values.iter().for_each(|&x| added.add(x));
        let mut merged = Tally::of(&values[..1]);
        merged.merge(&Tally::of(&[]));
        merged.merge(&Tally::of(&values[1..]));
        for tally in [added, merged, Tally::of(&values)] {
            assert_eq!((tally.count(), tally.mean(), tally.variance()), (4, 1e9 + 10.0, 30.0));
        }
    }

    #[test]
    fn the_interval_is_students() {
        // scipy.stats.t.interval(0.95, 3, 10, sqrt(7.5))
        let (low, high) = Tally::of(&[4.0, 7.0, 13.0, 16.0]).interval(0.95);
        assert!((low - 1.284_512).abs() < 1e-5 && (high - 18.715_488).abs() < 1e-5, "{low} {high}");
        assert_eq!(Tally::of(&[1.0]).half_width(0.95), f64::INFINITY);
    }

    #[test]
    fn a_line_needs_two_abscissas() {
        assert_eq!(fit_line(&[(0.0, 1.0), (1.0, 4.0), (2.0, 5.0)]).map(|line| line.0), Some(2.0));
        assert_eq!(fit_line(&[(1.0, 1.0), (3.0, 5.0)]), Some((2.0, -1.0)));
        assert_eq!(fit_line(&[(1.0, 1.0), (1.0, 2.0)]), None);
    }
}
