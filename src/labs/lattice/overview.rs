//! What this lab finds of a generator, in brief, for the explorer.

use super::cube;
use super::params::{Params, Set};
pub use super::spectral::grade;
use super::spectral::{self, Row};
use super::subject::Subject;
use crate::error::Result;
use crate::job::Job;
use crate::json::{self, Digits};
use crate::labs::source::{Settings, Source};
use crate::lattice::MAX_DIMENSION;
use crate::link::{Declared, Link};
use crate::view::Level;
use num_bigint::{BigInt, BigUint};
use num_traits::Zero;
use serde::{Deserialize, Serialize};
use serde_with::serde_as;

/// The usual last dimension of the spectral test.
pub const DIMENSIONS: usize = 8;
/// Past this order, reaching four tied indices or more takes too long for an overview.
const MAX_TIED_ORDER: usize = 128;

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Overview {
    /// The last dimension tested; 0 without a lattice.
    pub up_to: usize,
    /// Whether the lattice is that of the seed's cycle, by which a modulus 2^e with c = 0 is judged.
    pub one_cycle: bool,
    /// None where any value can follow any other.
    pub pairs: Option<Planes>,
    /// Beyond pairs: the triples if they are poor, since they can be seen, or else those of least merit.
    pub weakest: Option<Planes>,
    /// The least of all.
    pub merit: Option<f64>,
}

#[serde_as]
#[derive(Clone, Serialize, Deserialize)]
pub struct Planes {
    pub indices: Vec<json::Integer>,
    #[serde_as(as = "Digits")]
    pub count: BigInt,
    pub distance: f64,
    /// None for planes that were found in the points, with no theory.
    pub merit: Option<f64>,
    /// The view of this lab that shows them, and whether it has them edge-on.
    pub link: String,
    pub edge_on: bool,
}

impl Planes {
    pub fn level(&self) -> Level {
        self.merit.map_or(Level::Bad, |merit| grade(merit).0)
    }

    pub fn are_successive(&self) -> bool {
        self.indices.iter().zip(0u32..).all(|(index, i)| index.value == BigUint::from(i))
    }

    fn new(row: &Row, link: &Link, camera: Option<Link>) -> Planes {
        let (mut link, edge_on) = (link.clone(), camera.is_some());
        link.apply(&camera.unwrap_or_default());
        let Row { indices, planes: count, distance, merit, .. } = row.clone();
        Planes { indices, count, distance, merit, link: link.to_string(), edge_on }
    }
}

impl Overview {
    pub async fn of(generator: &Settings, source: &Source, job: &Job) -> Result<Overview> {
        let subject = Subject::of(source);
        let subject = subject.as_ref();
        let (order, one_cycle) =
            subject.map_or((0, false), |subject| (subject.recurrence.a.len(), subject.has_cycle()));
        let mut link = generator.carry("lattice");
        if one_cycle {
            link = link.with(Params::set, Set::Cycle);
        }
        // Up to its order, a recurrence has every point of the grid.
        if (DIMENSIONS..MAX_DIMENSION).contains(&order) {
            link = link.with(Params::t, order + 1);
        }
        let params = Params::from_link(&link)?;
        let report = spectral::report(&params, Some(source), subject, job).await?;

        // Numbers with few values lie on planes across one axis, which is no fault.
        let is_oblique = report.cube.dual_vector.iter().filter(|h| !h.is_zero()).count() > 1;
        let triples = is_oblique.then(|| Planes::new(&report.cube, &link, cube::edge_on(&params, &report)));
        let planes = |row: &Row| (!row.grid).then(|| Planes::new(row, &link, None));
        let mut beyond: Vec<Planes> =
            triples.into_iter().chain(report.spectral.iter().skip(2).filter_map(planes)).collect();
        let tied = spectral::tied_indices(&params, subject).filter(|tied| tied.len() > 3 && order <= MAX_TIED_ORDER);
        if let Some(tied) = tied.filter(|_| !report.spectral.is_empty()) {
            let link =
                link.clone().with(Params::indices, tied.iter().map(BigUint::to_string).collect::<Vec<_>>().join(","));
            let report = spectral::report(&Params::from_link(&link)?, None, subject, job).await?;
            beyond.extend(report.spectral.iter().map(|row| Planes::new(row, &link, None)));
        }

        let pairs = report.spectral.first().and_then(planes);
        let merit = pairs.iter().chain(&beyond).filter_map(|planes| planes.merit).reduce(f64::min);
        let weaker = |kept: Planes, next: Planes| {
            let can_be_seen = kept.indices.len() == 3 && kept.level() == Level::Bad;
            if next.merit < kept.merit && !can_be_seen { next } else { kept }
        };
        let up_to = report.spectral.last().map_or(0, |row| row.indices.len());
        Ok(Overview { up_to, one_cycle, pairs, weakest: beyond.into_iter().reduce(weaker), merit })
    }
}
