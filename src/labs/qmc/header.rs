//! What every view's report starts with.

use super::setup::Setup;
use crate::job::Job;
use crate::qmc::search;
use serde::{Deserialize, Serialize};

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Header {
    pub n: usize,
    pub dim: usize,
    /// Of a lattice rule, with its weighted P₂.
    pub vector: Option<Vec<u32>>,
    pub p2: Option<f64>,
    /// If the vector was searched for: how many candidates were tried, and how many there are.
    pub search: Option<(usize, usize)>,
}

impl Header {
    /// Gives a lattice rule its vector, if the link has none.
    pub async fn of(setup: &mut Setup, job: &Job) -> Header {
        let mut header = Header { n: setup.n, dim: setup.dim, ..Header::default() };
        if !setup.family.is_lattice() {
            return header;
        }
        if setup.vector.is_empty() {
            let found = search::search(setup.family, setup.n, setup.dim, job).await;
            (setup.vector, header.search) = (found.vector, Some((found.tried, found.candidates)));
        }
        if setup.is_large() {
            job.heavy().await;
        }
        Header { p2: Some(search::criterion(&setup.vector, setup.n)), vector: Some(setup.vector.clone()), ..header }
    }
}
