//! For tests: what a link gives.

use super::context::Context;
use super::lab::Lab;
use super::request::Request;
use crate::error::Result;
use crate::link::Link;
use crate::view::View;
use serde_json::Value;

pub fn request(link: &str) -> Request {
    Request::new(&Link::of(link), &Context::built_in())
}

/// The report of a link that is within this lab.
pub fn typed<L: Lab>(link: &str) -> Result<L::Report> {
    Ok(request(&format!("lab={}&{link}", L::ID)).report()?.of::<L>().clone())
}

/// The same as users get it.
pub fn published<L: Lab>(link: &str) -> Result<Value> {
    Ok(L::publish(&typed::<L>(link)?, &request(link).context.language()))
}

pub fn view(link: &str) -> View {
    let request = request(link);
    request.view(&request.report().unwrap()).unwrap()
}
