//! What the site computes for a link.

use super::error::Error;
use crate::labs::{Context, Request};
use crate::link::Link;

/// The report of a link, as JSON. The link may be a whole URL.
///
/// ```
/// let report = rnglab::report("lab=explorer&m=101&a=12")?;
/// assert!(report.contains(r#""period": "100""#));
/// assert_eq!(rnglab::report("m=0").unwrap_err().key, "m");
/// # Ok::<(), rnglab::Error>(())
/// ```
///
/// # Errors
/// When a value is unreadable or out of range. The message is in the link's `lang`, or else in English.
pub fn report(link: &str) -> Result<String, Error> {
    let context = Context::built_in();
    let request = Request::new(&Link::parse(link).map_err(|error| Error::said(error, &context))?, &context);
    let report = request.report().map_err(|error| Error::said(error, &request.context))?;
    Ok(format!("{:#}", request.publish(&report)))
}
