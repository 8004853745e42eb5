//! Runs reports away from the page: in workers, or in slices of the page's time where workers are refused.

use super::{dom, host};
use crate::error::{Error, Result};
use crate::host::clock;
use crate::host::file::File;
use crate::labs::{Making, Report, Request, Site};
use js_sys::{Array, Function, Uint8Array};
use std::rc::{Rc, Weak};
use wasm_bindgen::prelude::*;
use web_sys::Worker;

const MAX_WORKERS: usize = 4;
/// Milliseconds that a worker may go on with abandoned work before it is ended and replaced.
const PATIENCE: f64 = 400.0;
/// Milliseconds of each frame given to work, where there are no workers.
const SLICE: f64 = 12.0;

pub type Ticket = u32;

/// One share of a task.
#[derive(Default)]
struct Lane {
    /// Whether a worker, or the page, has begun it.
    begun: bool,
    on_page: Option<Making>,
    progress: f64,
    report: Option<Report>,
    done: bool,
}

struct Task {
    ticket: Ticket,
    request: Request,
    lanes: Vec<Lane>,
    /// Whether a lane has a newer report than the owner has seen.
    fresh: bool,
    error: Option<Error>,
}

impl Task {
    /// Takes the outcome of a slice: an error or the report if the lane has ended, otherwise how far it is.
    fn record(&mut self, index: usize, result: Option<Result<Report>>, progress: f64, partial: Option<Report>) {
        let lane = &mut self.lanes[index];
        (lane.done, lane.progress) = (result.is_some(), if result.is_some() { 1.0 } else { progress });
        match result.or(partial.map(Ok)) {
            Some(Ok(report)) => (lane.report, self.fresh) = (Some(report), true),
            Some(Err(error)) => self.error = Some(error),
            None => {}
        }
    }
}

struct Hand {
    worker: Worker,
    loaded: bool,
    /// The task and lane whose slice it is working on.
    busy: Option<(Ticket, usize)>,
    abandoned_at: Option<f64>,
    file: Weak<File>,
}

pub enum News {
    /// The fraction done, and a newer partial report if there is one.
    Working(f64, Option<Report>),
    Done(Result<Report>),
}

pub struct Pool {
    /// It gives the messages of workers to [`Pool::receive`].
    listener: Function,
    tasks: Vec<Task>,
    hands: Vec<Hand>,
    refused: bool,
    tickets: Ticket,
}

fn capacity() -> usize {
    (dom::window().navigator().hardware_concurrency() as usize).clamp(2, MAX_WORKERS)
}

impl Pool {
    pub fn new(listener: Function) -> Pool {
        Pool { listener, tasks: Vec::new(), hands: Vec::new(), refused: false, tickets: 0 }
    }

    pub fn submit(&mut self, request: &Request) -> Ticket {
        self.tickets += 1;
        let shares = if self.refused { 1 } else { request.lab.shares(&request.form).clamp(1, capacity()) };
        let lanes = (0..shares).map(|_| Lane::default()).collect();
        self.tasks.push(Task { ticket: self.tickets, request: request.clone(), lanes, fresh: false, error: None });
        self.tickets
    }

    pub fn cancel(&mut self, ticket: Ticket) {
        self.tasks.retain(|task| task.ticket != ticket);
        for hand in self.hands.iter_mut().filter(|hand| hand.busy.is_some_and(|busy| busy.0 == ticket)) {
            hand.abandoned_at = Some(clock::now());
        }
    }

    /// What has become of a task. After `Done`, its ticket is void.
    pub fn news(&mut self, ticket: Ticket) -> Option<News> {
        let task = self.tasks.iter_mut().find(|task| task.ticket == ticket)?;
        let done = task.error.is_some() || task.lanes.iter().all(|lane| lane.done);
        let fresh = std::mem::take(&mut task.fresh) || done;
        let shares = task.lanes.iter().filter(|_| fresh).filter_map(|lane| lane.report.clone());
        let report = shares.reduce(|merged, other| task.request.lab.merge(&merged, &other));
        if !done {
            return Some(News::Working(
                task.lanes.iter().map(|lane| lane.progress).sum::<f64>() / task.lanes.len() as f64,
                report,
            ));
        }
        let result = task.error.take().map_or_else(|| Ok(report.expect("a finished lane has a report")), Err);
        self.cancel(ticket);
        Some(News::Done(result))
    }

    /// Does a frame's share of the work, and says whether it wants another frame.
    pub fn advance(&mut self) -> bool {
        self.hands
            .retain(|hand| !(hand.loaded && hand.abandoned_at.is_some_and(|since| clock::now() - since > PATIENCE)));
        self.dispatch();
        let mut more = self.hands.iter().any(|hand| hand.abandoned_at.is_some());
        let slice = SLICE / self.tasks.len().max(1) as f64;
        for task in &mut self.tasks {
            let mut runs = task.lanes.iter_mut().enumerate();
            let Some((index, mut making)) = runs.find_map(|(index, lane)| Some((index, lane.on_page.take()?))) else {
                continue;
            };
            let result = making.run.advance(slice);
            task.record(index, result, making.run.progress(), making.take_partial());
            task.lanes[index].on_page = (!task.lanes[index].done).then_some(making);
            more = true;
        }
        more
    }

    /// Gives each lane that waits to a free worker, the newest task first.
    pub fn dispatch(&mut self) {
        for task in self.tasks.iter_mut().rev() {
            let count = task.lanes.len();
            for (index, lane) in task.lanes.iter_mut().enumerate().filter(|lane| !lane.1.begun) {
                let one_is_near = self.hands.iter().any(|hand| hand.busy.is_none() || hand.abandoned_at.is_some());
                if !self.refused && !one_is_near && self.hands.len() < capacity() {
                    let hand = hire(&self.listener);
                    self.refused = hand.is_none();
                    self.hands.extend(hand);
                }
                if self.refused {
                    (lane.begun, lane.on_page) = (true, Some(task.request.start((index, count))));
                } else if let Some(hand) = self.hands.iter_mut().find(|hand| hand.busy.is_none()) {
                    if let Some(file) = task.request.file().filter(|file| !Rc::downgrade(file).ptr_eq(&hand.file)) {
                        let bytes = Uint8Array::from(&file.bytes[..]);
                        let message = Array::of3(&"file".into(), &file.name.as_str().into(), &bytes);
                        let _ = hand.worker.post_message_with_transfer(&message, &Array::of1(&bytes.buffer()));
                        hand.file = Rc::downgrade(file);
                    }
                    let link = task
                        .request
                        .link()
                        .only(|key| key != Site::lecture)
                        .with(Site::lang, task.request.context.code);
                    hand.post(&["start".into(), link.to_string().into(), index.into(), count.into()]);
                    (lane.begun, hand.busy) = (true, Some((task.ticket, index)));
                }
            }
        }
    }

    /// Takes a worker's message: one of those in `worker`, `["loaded"]`, or anything else for a failure.
    pub fn receive(&mut self, worker: &Worker, message: &JsValue) {
        let Some(at) = self.hands.iter().position(|hand| hand.worker == *worker) else { return };
        let (kind, hand) = (dom::text(message, "0"), &mut self.hands[at]);
        if kind == "loaded" {
            (hand.loaded, hand.abandoned_at) = (true, hand.abandoned_at.map(|_| clock::now()));
            return;
        }
        hand.abandoned_at = None;
        if let Some((ticket, index)) = hand.busy.take()
            && let Some(task) = self.tasks.iter_mut().find(|task| task.ticket == ticket)
        {
            let lab = task.request.lab;
            let bytes = || Some(dom::get(message, "1").dyn_into::<Uint8Array>().ok()?.to_vec());
            let report = || lab.decode(&bytes()?);
            let result = match kind.as_str() {
                "step" => {
                    hand.busy = Some((ticket, index));
                    hand.post(&["next".into()]);
                    None
                }
                "done" => report().map(Ok),
                "error" => bytes().and_then(|bytes| postcard::from_bytes(&bytes).ok()).map(Err),
                _ if hand.loaded => Some(Err(Error::new("link", t!("page.crashed")))),
                _ => {
                    task.lanes[index].begun = false;
                    None
                }
            };
            let partial = if kind == "step" { report() } else { None };
            task.record(index, result, dom::number(message, "2"), partial);
        }
        // A worker never gives memory back, so one that has grown large, which it says in a fourth item, is let go.
        if !["step", "done", "error"].contains(&kind.as_str())
            || hand.busy.is_none() && dom::get(message, "3").is_truthy()
        {
            self.refused |= !self.hands.remove(at).loaded;
        }
        self.dispatch();
    }
}

impl Hand {
    fn post(&self, items: &[JsValue]) {
        let _ = self.worker.post_message(&items.iter().collect::<Array>());
    }
}

impl Drop for Hand {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

fn hire(listener: &Function) -> Option<Hand> {
    let worker = host::spawn()?;
    dom::listen(&worker, "message", listener);
    dom::listen(&worker, "error", listener);
    Some(Hand { worker, loaded: false, busy: None, abandoned_at: None, file: Weak::new() })
}
