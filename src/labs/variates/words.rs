//! The methods by their names in links, and the errors of laws and samplers in words.

use super::params::{Params, Way};
use crate::error::Error;
use crate::labs::source::Settings;
use crate::variates::{DrawError, KnotError, List, ListError, Search, Technique};

/// Each search with its method. Plain inversion is by the quickest.
pub const SEARCHES: [(Way, Search); 4] = [
    (Way::Inversion, Search::Indexed),
    (Way::Linear, Search::Linear),
    (Way::Binary, Search::Binary),
    (Way::Alias, Search::Alias),
];

/// The technique that a value of `method` names, unless that is convolution.
pub fn technique(way: Way) -> Option<Technique> {
    Some(match way {
        Way::Inversion => Technique::Inversion,
        Way::Linear => Technique::Search(Search::Linear),
        Way::Binary => Technique::Search(Search::Binary),
        Way::Alias => Technique::Search(Search::Alias),
        Way::Rejection => Technique::Rejection,
        Way::HitOrMiss => Technique::HitOrMiss,
        Way::Composition => Technique::Composition,
        Way::Geometric => Technique::Geometric,
        Way::BoxMuller => Technique::BoxMuller,
        Way::Convolution => return None,
    })
}

fn key(list: List) -> &'static str {
    match list {
        List::Weights => Params::weights,
        List::Values => Params::values,
        List::Means => Params::means,
        List::Sigmas => Params::sigmas,
    }
}

impl From<ListError> for Error {
    fn from(error: ListError) -> Error {
        let (list, message) = match error {
            ListError::Count { list, count, given } => (list, t!("variates.error.count", count, given)),
            ListError::OutOfRange { list, index, least, most } => (list, t!("variates.error.item", index, least, most)),
            ListError::Unsorted { index } => (List::Values, t!("variates.error.order", index)),
            ListError::NegativeWeight { index } => (List::Weights, t!("variates.error.negative_weight", index)),
            ListError::NoWeight => (List::Weights, t!("variates.error.no_weight")),
        };
        Error::new(key(list), message)
    }
}

impl From<KnotError> for Error {
    fn from(error: KnotError) -> Error {
        let message = match error {
            KnotError::TooFew => t!("variates.error.few_knots"),
            KnotError::NegativeHeight { index } => t!("variates.error.negative_height", index),
            KnotError::Unsorted { index } => t!("variates.error.unsorted", index, before = index - 1),
            KnotError::Extreme { index } => t!("variates.error.extreme", index),
            KnotError::NoArea { count } => t!("variates.error.no_area", last = count),
        };
        Error::new(Params::knots, message)
    }
}

impl From<DrawError> for Error {
    fn from(error: DrawError) -> Error {
        match error {
            DrawError::Exhausted => Error::new(Settings::data, t!("variates.error.exhausted")),
            DrawError::Stuck { made, trials, cost } => {
                Error::new(Settings::id, t!("variates.error.stuck", made, trials, cost))
            }
        }
    }
}
