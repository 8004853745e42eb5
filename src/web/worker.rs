//! The worker's side: one slice of a report for each message from the page.
//!
//! The page sends `["start", link, index, count]`, `["next"]` or `["file", name, bytes]`. The first two are answered
//! with `["step", partial report or null, progress]`, `["done", report]` or `["error", error]`. A report is
//! the bytes of `AnyLab::encode`, and an error is in postcard's format too.

use crate::error::Error;
use crate::host::clock;
use crate::labs::{AnyLab, Context, Making, Report, Request};
use crate::link::Link;
use js_sys::{Array, Uint8Array};
use std::cell::RefCell;
use wasm_bindgen::prelude::*;

/// In milliseconds: how long stale work can go on, and how often progress is told.
const SLICE: f64 = 40.0;

#[derive(Default)]
struct Worker {
    context: Context,
    work: Option<(&'static dyn AnyLab, Making)>,
}

// The browser calls in with each message, and the work must outlast the call.
thread_local!(static WORKER: RefCell<Worker> = RefCell::default());

/// Answers a message from the page.
#[wasm_bindgen]
pub fn work(message: &Array) -> Option<Array> {
    WORKER.with_borrow_mut(|worker| worker.answer(message))
}

fn encoded(error: &Error) -> JsValue {
    let bytes = postcard::to_allocvec(error).expect("an error has no flattened field");
    Uint8Array::from(&bytes[..]).into()
}

impl Worker {
    fn answer(&mut self, message: &Array) -> Option<Array> {
        let text = |i| message.get(i).as_string().unwrap_or_default();
        let number = |i| message.get(i).as_f64().unwrap_or_default() as usize;
        let (lab, making) = match (text(0).as_str(), self.work.take()) {
            ("start", _) => {
                let request = Request::new(&Link::of(&text(1)), &self.context);
                (request.lab, request.start((number(2), number(3))))
            }
            ("next", work) => work?,
            _ => {
                self.context = self.context.with_file(text(1), message.get(2).unchecked_into::<Uint8Array>().to_vec());
                return None;
            }
        };
        Some(self.advance(lab, making))
    }

    fn advance(&mut self, lab: &'static dyn AnyLab, mut making: Making) -> Array {
        let bytes = |report: Report| JsValue::from(Uint8Array::from(&lab.encode(&report)[..]));
        let end = clock::now() + SLICE;
        let (kind, first, second) = loop {
            match making.run.advance(end - clock::now()) {
                Some(Ok(report)) => break ("done", bytes(report), JsValue::NULL),
                Some(Err(error)) => break ("error", encoded(&error), JsValue::NULL),
                None if clock::now() < end => {}
                None => {
                    let step =
                        ("step", making.take_partial().map_or(JsValue::NULL, bytes), making.run.progress().into());
                    self.work = Some((lab, making));
                    break step;
                }
            }
        };
        Array::of3(&kind.into(), &first, &second)
    }
}
