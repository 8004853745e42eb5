//! The worker's side: one slice of a report for each message from the page.
//!
//! The page sends `["start", link, index, count]`, `["next"]` or `["file", name, bytes]`. The first two are
//! answered with `["step", partial JSON or "", progress]`, `["done", JSON]` or `["error", key, message]`.

use crate::error::Result;
use crate::host::{attachment, clock};
use crate::job::Run;
use crate::json::Json;
use crate::labs::Request;
use crate::link::Link;
use js_sys::{Array, Uint8Array};
use std::cell::RefCell;
use wasm_bindgen::prelude::*;

/// In milliseconds: how long stale work can go on, and how often progress is told.
const SLICE: f64 = 40.0;

thread_local!(static RUN: RefCell<Option<Run<Result<Json>>>> = const { RefCell::new(None) });

/// Answers a message from the page.
#[wasm_bindgen]
pub fn work(message: &Array) -> Option<Array> {
    let text = |i| message.get(i).as_string().unwrap_or_default();
    let number = |i| message.get(i).as_f64().unwrap_or_default() as usize;
    let mut run = match (text(0).as_str(), RUN.take()) {
        ("start", _) => Request::new(&Link::of(&text(1))).start((number(2), number(3))),
        ("next", run) => run?,
        _ => {
            attachment::set(text(1), message.get(2).unchecked_into::<Uint8Array>().to_vec());
            return None;
        }
    };
    let end = clock::now() + SLICE;
    let (kind, first, second): (_, String, JsValue) = loop {
        match run.advance(end - clock::now()) {
            Some(Ok(report)) => break ("done", report.to_string(), JsValue::NULL),
            Some(Err(error)) => break ("error", error.key, error.message.into()),
            None if clock::now() < end => {}
            None => {
                let step = (
                    "step",
                    run.take_partial().map(|partial| partial.to_string()).unwrap_or_default(),
                    run.progress().into(),
                );
                RUN.set(Some(run));
                break step;
            }
        }
    };
    Some(Array::of3(&kind.into(), &first.into(), &second))
}
