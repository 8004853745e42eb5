//! The methods by their names in links, and the errors of laws and samplers in words.

use crate::error::Error;
use crate::variates::{DrawError, KnotError, List, ListError, Search, Technique};

/// Each search with its id. Plain inversion is by the quickest.
pub const SEARCHES: [(&str, Search); 4] =
    [("inversion", Search::Indexed), ("linear", Search::Linear), ("binary", Search::Binary), ("alias", Search::Alias)];

/// The technique that a value of `method` names, unless that is convolution.
pub fn technique(id: &str) -> Option<Technique> {
    Some(match id {
        "inversion" => Technique::Inversion,
        "linear" => Technique::Search(Search::Linear),
        "binary" => Technique::Search(Search::Binary),
        "alias" => Technique::Search(Search::Alias),
        "rejection" => Technique::Rejection,
        "hitmiss" => Technique::HitOrMiss,
        "composition" => Technique::Composition,
        "geometric" => Technique::Geometric,
        "boxmuller" => Technique::BoxMuller,
        _ => return None,
    })
}

fn key(list: List) -> &'static str {
    match list {
        List::Weights => "weights",
        List::Values => "values",
        List::Means => "means",
        List::Sigmas => "sigmas",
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
        Error::new("knots", message)
    }
}

impl From<DrawError> for Error {
    fn from(error: DrawError) -> Error {
        match error {
            DrawError::Exhausted => Error::new("data", t!("variates.error.exhausted")),
            DrawError::Stuck { made, trials, cost } => {
                Error::new("gen", t!("variates.error.stuck", made, trials, cost))
            }
        }
    }
}
