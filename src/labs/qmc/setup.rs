//! The point set that a link names, with whatever the link leaves to the lab.

use super::params::{Function, Params, Points, Tab};
use crate::error::{Error, Note, Result};
use crate::link::Link;
use crate::math::modular::gcd;
use crate::qmc::{Family, PointSet, Randomization, Sample, boxes, primes, search};
use crate::text::Text;
use crate::text::format::excerpt;
use num_bigint::BigInt;
use num_integer::Integer;
use std::rc::Rc;

/// The digits of a typed matrix, enough for base 67.
pub const DIGITS: &str = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ-_~*:";

pub struct Setup {
    pub family: Family,
    pub name: Text,
    /// 2 for the families that have none, or several.
    pub base: u32,
    pub dim: usize,
    pub n: usize,
    pub how: Randomization,
    /// Of a lattice rule; empty until it has been searched for, if the link has none.
    pub vector: Vec<u32>,
    /// Typed entries, by coordinate, row and column.
    pub matrices: Vec<Vec<Vec<u32>>>,
    /// The coordinates on the two axes, from 0.
    pub axes: [usize; 2],
}

impl Setup {
    pub fn new(params: &Params) -> Result<Setup> {
        let (view, points) = (params.view, params.points);
        let family = match points {
            Points::Sobol => Family::Sobol,
            Points::Net => Family::Net,
            Points::Halton => Family::Halton,
            Points::Lattice => Family::Lattice,
            Points::Korobov => Family::Korobov,
            Points::Faure | Points::Niederreiter => Family::Niederreiter,
        };
        let given = params.vector.len();
        let dim = params.dim.unwrap_or(match params.integrand {
            _ if given > 0 => given,
            Function::High => 32,
            Function::Asian => 12,
            _ if view == Tab::Projections => 6,
            _ => 2,
        });
        if (1..dim).contains(&given) {
            return Err(Error::new(Params::vector, t!("qmc.error.vector", given, dim)));
        }
        let least_base = if points == Points::Faure { dim as u32 } else { 2 };
        let base = params.base.map(|base| base.0).or_else(|| primes().find(|&p| p >= least_base)).unwrap_or(2);
        if base < least_base {
            return Err(Error::new(Params::base, t!("qmc.error.faure", dim)));
        }
        // Few enough points to be told apart, where they are to be looked at one by one.
        let most: u32 =
            if view == Tab::Integration || view == Tab::Compare && family != Family::Net { 4096 } else { 256 };
        let n = params.n.unwrap_or(base.pow(most.ilog(base).max(2)) as usize);

        let residue = |x: &BigInt| u32::try_from(x.mod_floor(&n.into())).unwrap_or_default();
        let vector = match &params.a {
            Some(a) => search::korobov_vector(residue(a), n, dim),
            None => params.vector.iter().take(dim).map(residue).collect(),
        };
        let how = match params.randomize {
            Some(how) => how,
            None if view != Tab::Integration => Randomization::None,
            None if family.is_lattice() => Randomization::Baker,
            None => Randomization::Nested,
        };
        if params.shift.iter().any(|u| !(0.0..1.0).contains(u)) {
            return Err(Error::new(Params::shift, t!("qmc.error.shift")));
        }
        let matrices = read_matrices(&params.matrices, base)?;
        let axes = [params.x, params.y].map(|j| j.clamp(1, dim) - 1);
        Ok(Setup { family, name: t!(&format!("qmc.points.{points}")), base, dim, n, how, vector, matrices, axes })
    }

    /// Whether one pass over the points is too long for the page.
    pub fn is_large(&self) -> bool {
        self.n * self.dim > 1 << 15
    }

    pub fn set(&self) -> PointSet {
        if self.family.is_lattice() {
            return PointSet::lattice(&self.vector, self.n);
        }
        let mut set = PointSet::digital(self.family, self.base, self.dim, self.n);
        set.overwrite(&self.matrices);
        set
    }

    pub fn sample(&self, params: &Params) -> Result<Rc<Sample>> {
        Ok(Rc::new(Sample::new(self.set(), self.how, &params.shift, params.seed, params.progress)))
    }

    /// Whether the points are the first of a digital sequence or net in one base.
    pub fn has_base(&self) -> bool {
        !self.family.is_lattice() && self.family != Family::Halton
    }

    pub fn chosen(&self) -> Link {
        let vector: Vec<String> = self.vector.iter().map(u32::to_string).collect();
        let sizes = Link::default().with(Params::base, self.base).with(Params::dim, self.dim).with(Params::n, self.n);
        let rule =
            sizes.with(Params::a, vector.get(1).map_or("1", String::as_str)).with(Params::vector, vector.join(","));
        rule.with(Params::randomize, self.how)
    }

    pub fn formula(&self) -> Vec<String> {
        let (n, b) = (self.n, self.base);
        match (self.family, &self.vector[..]) {
            (Family::Halton, _) => vec![r"i = \sum_r a_r p_j^r".into(), r"u_{i,j} = \sum_r a_r p_j^{-r-1}".into()],
            (_, []) => vec![
                format!(r"\mathbf{{y}} = C_j\,\mathbf{{a}}_i \bmod {b}"),
                format!(r"u_{{i,j}} = y_1/{b} + y_2/{b}^2 + \cdots"),
            ],
            (_, vector) => {
                let mut shown: Vec<String> = vector.iter().take(3).map(u32::to_string).collect();
                shown.extend((vector.len() > 3).then(|| "…".into()));
                vec![format!(r"\mathbf{{u}}_i = \frac{{i}}{{{n}}} ({}) \bmod 1", shown.join(r",\,"))]
            }
        }
    }

    pub fn notes(&self, params: &Params) -> Vec<Note> {
        let (n, base, mut notes) = (self.n, self.base, Vec::new());
        if self.has_base() && boxes::exponent(n, base).is_none() {
            let below = u64::from(base).pow(n.ilog(base as usize));
            notes.push(Note::new(Params::n, t!("qmc.note.power", n, base, below, above = below * u64::from(base))));
        }
        let factors = self.vector.iter().map(|&a| gcd(a.into(), n as u128) as usize);
        if let Some((j, factor)) = factors.enumerate().find(|pair| pair.1 > 1) {
            let key = if self.family == Family::Korobov { Params::a } else { Params::vector };
            notes.push(Note::new(key, t!("qmc.note.factor", j = j + 1, factor, values = n / factor)));
        }
        for (key, j) in [(Params::x, params.x), (Params::y, params.y)] {
            if j > self.dim && params.link.get(key).is_some() {
                notes.push(Note::new(key, t!("qmc.note.coordinate", dim = self.dim)));
            }
        }
        notes
    }
}

/// Matrices are separated by commas, and their rows by slashes; an entry is one character.
fn read_matrices(text: &str, base: u32) -> Result<Vec<Vec<Vec<u32>>>> {
    let (mut matrices, limit) = (Vec::new(), (1u64 << 52).ilog(base.into()) as usize);
    for matrix in text.split(',') {
        let mut rows = Vec::new();
        for row in matrix.split_terminator('/') {
            let digit = |c: char| DIGITS[..base as usize].find(c).map(|digit| digit as u32);
            let digits = row.chars().filter(|c| *c != ' ').map(digit).collect::<Option<Vec<u32>>>();
            rows.push(
                digits.ok_or_else(|| Error::new(Params::matrices, t!("qmc.error.digits", row = excerpt(row), base)))?,
            );
        }
        if rows.len() > limit || matrices.len() == 64 {
            return Err(Error::new(Params::matrices, t!("qmc.error.rows", limit)));
        }
        matrices.push(rows);
    }
    Ok(matrices)
}
