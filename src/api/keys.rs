//! Reads the parameters of a call, which are written as a link.

use super::error::Error;
use crate::error;
use crate::labs::{Context, Site};
use crate::link::{Declared, Form, Link};
use crate::text::format::excerpt;

/// The parameters, and a context in the link's language.
///
/// The site only notes a key that it does not use. A program has nobody to read a note, so here such a key is
/// refused, as is one that is not `wanted`.
pub fn read<P: Declared>(link: &str, wanted: fn(&str) -> bool) -> Result<(P, Context), Error> {
    let english = Context::built_in();
    let link = Link::parse(link).map_err(|error| Error::said(error, &english))?;
    let context = english.speaking(link.get(Site::lang).unwrap_or_default());
    let (form, errors) = Form::read(P::declared(), &link);
    let is_used = |key: &str| key == Site::lang || wanted(key) && form.param(key).is_some();
    let unused = link.pairs().map(|(key, _)| key).find(|key| !is_used(key));
    let unused = unused.map(|key| error::Error::new(key, t!("link.unknown", key = excerpt(key))));
    match errors.into_iter().next().or(unused) {
        Some(error) => Err(Error::said(error, &context)),
        None => Ok((P::from_form(&form), context)),
    }
}
