//! The law of the number of collisions, followed one point at a time.
//!
//! It takes n²/2 steps, so it suits a few hundred points, where it gives the law at every n for less than the price of one.

pub struct GrowingLaw {
    boxes: f64,
    points: u64,
    /// The probability of each number of collisions, from 0.
    masses: Vec<f64>,
}

impl GrowingLaw {
    /// A mass below this changes no band, and would become a subnormal number, which is slow.
    const NEGLIGIBLE: f64 = 1e-100;

    pub fn new(boxes: f64) -> GrowingLaw {
        GrowingLaw { boxes, points: 0, masses: vec![1.0] }
    }

    /// After c collisions, `points` − c boxes are taken, and the next point collides if it falls in one.
    fn add_point(&mut self) {
        let mut arriving = 0.0;
        for (c, mass) in self.masses.iter_mut().enumerate() {
            let taken = (self.points - c as u64) as f64 / self.boxes;
            let leaving = *mass * taken;
            // A product, not a difference, so that exactly nothing stays when every box is taken.
            *mass = *mass * (1.0 - taken) + arriving;
            if *mass < Self::NEGLIGIBLE {
                *mass = 0.0;
            }
            arriving = leaving;
        }
        if arriving > Self::NEGLIGIBLE {
            self.masses.push(arriving);
        }
        self.points += 1;
    }

    /// The least and the greatest count outside which each tail is below `alpha`. `points` must never decrease.
    pub fn band(&mut self, points: u64, alpha: f64) -> (u64, u64) {
        while self.points < points {
            self.add_point();
        }
        let left_out = |masses: &mut dyn Iterator<Item = &f64>| {
            let tails = masses.scan(0.0, |tail, mass| {
                *tail += mass;
                Some(*tail)
            });
            tails.take_while(|&tail| tail < alpha).count() as u64
        };
        let most = self.masses.len() as u64 - 1;
        (left_out(&mut self.masses.iter()), most - left_out(&mut self.masses.iter().rev()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::battery::collision::Law;

    #[test]
    fn its_bands_are_those_of_the_closed_form() {
        for boxes in [4.0, 9.0, 100.0, 961.0, 1e6] {
            let mut growing = GrowingLaw::new(boxes);
            for points in (2..512).step_by(7) {
                assert_eq!(growing.band(points, 0.001), Law::new(points, boxes).band(0.001), "{points} in {boxes}");
            }
        }
    }
}
