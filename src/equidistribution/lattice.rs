//! The dimension of equidistribution at every resolution, by lattice reduction over F₂[z].
//!
//! The ℓ high bits of the outputs y₁, y₂, … make a vector of series Σ yₙ z⁻ⁿ. These vectors and those of polynomials
//! form a lattice, and if a reduced basis has degrees −d₁, …, −d_ℓ, the bits of t successive outputs have rank
//! Σ min(t, dⱼ) (Couture and L'Ecuyer). As in Harase's method, a vector is held as the state that generates it, the
//! reduction is Mulders and Storjohann's, and the basis for ℓ bits is the start of that for ℓ − 1.

use super::Space;
use crate::job::Job;
use crate::math::f2::Bits;

/// z^(−depth) (lead + y₁ z⁻¹ + y₂ z⁻² + …), where the yₙ are the outputs from `state`.
#[derive(Default)]
struct Vector {
    depth: usize,
    lead: u64,
    state: Bits,
}

/// The dⱼ of each resolution ℓ, from 1 to w.
#[derive(Clone, Default)]
pub struct Minima(Vec<Vec<usize>>);

impl Minima {
    pub async fn of(space: &Space, job: &Job) -> Minima {
        let w = space.linear.output_bits() as usize;
        // Throughout, the first 1 in the lead of basis[j] is bit j, so the leads are independent: it is reduced.
        let mut basis: Vec<Vector> = (0..w).map(|j| Vector { lead: 1 << 63 >> j, ..Vector::default() }).collect();
        let mut waiting: Vec<Vector> =
            space.chains.iter().map(|chain| Vector { state: chain.0.clone(), ..Vector::default() }).collect();
        let mut minima = vec![Vec::new(); w];
        let mut work = 0.0;
        while !basis.is_empty() {
            while let Some(mut vector) = waiting.pop() {
                while !absorb(space, &mut basis, &mut vector) {
                    // It takes about w k moves in all.
                    work += f64::from(MOVES);
                    job.tick(work / (work + (basis.len() * space.k) as f64)).await;
                }
            }
            minima[basis.len() - 1] = basis.iter().map(|vector| vector.depth).collect();
            waiting.extend(basis.pop());
        }
        Minima(minima)
    }

    /// t_ℓ for ℓ = 1, …, w: the most successive outputs that are equidistributed to ℓ bits.
    pub fn dimensions(&self) -> Vec<usize> {
        self.0.iter().map(|depths| depths.iter().copied().min().unwrap_or(0)).collect()
    }

    /// Δ₁ for k bits of state: how far those dimensions fall short of ⌊k/ℓ⌋, in all.
    pub fn delta1(&self, k: usize) -> usize {
        self.dimensions().iter().zip(1..).map(|(t, l)| k / l - t).sum()
    }

    /// The rank of the ℓ high bits of t successive outputs.
    pub fn rank(&self, resolution: u32, t: usize) -> usize {
        let depths = self.0.get((resolution as usize).wrapping_sub(1));
        depths.map_or(0, |depths| depths.iter().map(|&depth| depth.min(t)).sum())
    }
}

/// Moves between two looks at the clock.
const MOVES: u32 = 1024;

/// Reduces `vector` against the basis for a while. True once nothing is left of it.
fn absorb(space: &Space, basis: &mut [Vector], vector: &mut Vector) -> bool {
    for _ in 0..MOVES {
        if let Some(pivot) = basis.get_mut(vector.lead.leading_zeros() as usize) {
            if vector.depth > pivot.depth {
                std::mem::swap(vector, pivot);
            }
            vector.lead ^= pivot.lead;
            vector.state.add(&pivot.state);
        } else if vector.depth >= space.k || vector.state.is_zero() {
            // The depths of a basis add up to k at most, so only zero lies deeper.
            return true;
        } else {
            space.linear.run(&mut vector.state, std::slice::from_mut(&mut vector.lead));
            vector.depth += 1;
        }
    }
    false
}
