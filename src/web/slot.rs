//! One view on the page, current or pinned: what is asked of it, the work under way, and its last good picture.

use super::pool::{News, Pool, Ticket};
use crate::error::{Error, Result};
use crate::job::Run;
use crate::labs::{Report, Request};
use crate::link::Link;
use crate::page::{Shown, Status};

/// Milliseconds that a report may take on the page before it goes to a worker.
const PAGE_TIME: f64 = 6.0;
/// Milliseconds of each frame given to reading a file or to skipping.
const PREPARING_TIME: f64 = 12.0;

#[derive(Default)]
pub struct Slot {
    request: Option<Request>,
    /// What the report, made or in the making, depends on.
    identity: Link,
    /// Whether `shown` is of that report rather than of an earlier one.
    current: bool,
    ticket: Option<Ticket>,
    /// The page's own reading of a large file, or its long skip, beside the worker's. The report waits for it, since
    /// the view draws from it.
    preparing: Option<Run<()>>,
    /// Whether this frame has already given its time to an attempt at the report.
    attempted: bool,
    progress: f64,
    stopped: bool,
    pub shown: Option<Shown>,
    pub error: Option<Error>,
}

pub enum Attempt {
    Done(Result<Report>),
    /// The pool has the work; this much is known so far.
    Handed(Ticket, Option<Report>),
}

/// Works on the page for a moment, and leaves the report to the pool if that is not enough.
pub fn attempt(request: &Request, pool: &mut Pool) -> Attempt {
    let mut making = request.start((0, 1));
    match making.run.advance(PAGE_TIME) {
        Some(result) => Attempt::Done(result),
        None => Attempt::Handed(pool.submit(request), making.take_partial()),
    }
}

impl Slot {
    pub fn status(&self) -> Status {
        match (self.ticket, self.stopped) {
            (Some(_), _) => Status::Running(self.progress),
            (None, true) => Status::Stopped,
            (None, false) => Status::Idle,
        }
    }

    /// Shows another request, computing only if its report differs. Stale work is dropped.
    pub fn want(&mut self, request: Request, pool: &mut Pool) {
        let identity = request.identity();
        self.shown.take_if(|shown| shown.request.lab.id() != request.lab.id());
        self.request = Some(request.clone());
        if identity == self.identity && self.error.is_none() {
            if let Some(shown) = self.shown.as_ref().filter(|_| self.current) {
                self.draw(shown.report.clone(), shown.whole);
            }
            return;
        }
        self.stop(pool);
        (self.identity, self.current, self.stopped, self.progress, self.error) = (identity, false, false, 0.0, None);
        // Until the new report is drawn, the old one answers no exercise and goes to no host.
        self.shown.iter_mut().for_each(|shown| shown.whole = false);
        match attempt(&request, pool) {
            Attempt::Done(result) => self.finish(result),
            Attempt::Handed(ticket, partial) => {
                (self.ticket, self.preparing) = (Some(ticket), request.start_preparing());
                self.attempted = true;
                partial.into_iter().for_each(|partial| self.draw(partial, false));
            }
        }
    }

    pub fn stop(&mut self, pool: &mut Pool) {
        if let Some(ticket) = self.ticket.take() {
            pool.cancel(ticket);
            (self.stopped, self.preparing) = (true, None);
        }
    }

    /// Whether the picture is of earlier parameters than those being computed.
    pub fn is_outdated(&self) -> bool {
        !self.current && self.error.is_none()
    }

    /// Makes the next request compute, even if it is the same.
    pub fn invalidate(&mut self) {
        self.identity = Link::default();
    }

    /// Does a frame's share of preparing, and says whether it wants another frame.
    pub fn advance(&mut self) -> bool {
        if !std::mem::take(&mut self.attempted) {
            self.preparing.take_if(|preparing| preparing.advance(PREPARING_TIME).is_some());
        }
        self.preparing.is_some()
    }

    /// Takes the news of its work, and says whether there was any.
    pub fn collect(&mut self, pool: &mut Pool) -> bool {
        if let Some((preparing, request)) = self.preparing.as_ref().zip(self.request.as_ref()) {
            let progress = (100.0 * request.preparing_share() * preparing.progress()).floor() / 100.0;
            return std::mem::replace(&mut self.progress, progress) != progress;
        }
        match self.ticket.and_then(|ticket| pool.news(ticket)) {
            Some(News::Working(progress, Some(partial))) => {
                self.progress = progress;
                self.draw(partial, false);
            }
            Some(News::Working(progress, None)) => return std::mem::replace(&mut self.progress, progress) != progress,
            Some(News::Done(result)) => {
                self.ticket = None;
                self.finish(result);
            }
            None => return false,
        }
        true
    }

    fn finish(&mut self, result: Result<Report>) {
        match result {
            Ok(report) => self.draw(report, true),
            Err(error) => self.error = Some(error),
        }
    }

    fn draw(&mut self, report: Report, whole: bool) {
        let Some(request) = self.request.clone() else { return };
        match request.view(&report) {
            Ok(view) => (self.shown, self.current) = (Some(Shown { request, report, whole, view }), true),
            Err(error) => self.error = Some(error),
        }
    }
}
