//! What a lab is given to compute with.

use super::context::Context;
use crate::host::clock;
use crate::job::Job;
use std::cell::Cell;
use std::ops::Deref;
use std::rc::Rc;

/// How often a live picture is worth refreshing, in milliseconds.
const REFRESH: f64 = 100.0;

/// A [`Job`] that can also show a report of type `R` before it is whole.
pub struct Task<R> {
    job: Job,
    pub context: Context,
    show: Rc<dyn Fn(R)>,
    shown_at: Rc<Cell<f64>>,
}

impl<R: 'static> Task<R> {
    pub fn new(job: Job, context: Context, show: impl Fn(R) + 'static) -> Self {
        Task { job, context, show: Rc::new(show), shown_at: Rc::new(Cell::new(clock::now())) }
    }

    /// Offers what is known so far, to be drawn while the work goes on.
    pub fn show(&self, partial: &R)
    where
        R: Clone,
    {
        if self.job.is_sliced() {
            self.shown_at.set(clock::now());
            (self.show)(partial.clone());
        }
    }

    /// Whether enough time has passed for another [`Task::show`] to be worth building.
    pub fn wants_partial(&self) -> bool {
        self.job.is_sliced() && clock::now() - self.shown_at.get() >= REFRESH
    }

    /// A task whose progress from 0 to 1 covers `from..to` of this one's.
    pub fn span(&self, from: f64, to: f64) -> Self {
        Task { job: self.job.span(from, to), ..self.part(|whole| whole) }
    }

    /// The task of one part of the report, from which `whole` makes the rest.
    pub fn part<P>(&self, whole: impl Fn(P) -> R + 'static) -> Task<P> {
        let (job, context, show) = (self.job.clone(), self.context.clone(), self.show.clone());
        Task { job, context, show: Rc::new(move |part| show(whole(part))), shown_at: self.shown_at.clone() }
    }

    /// The same, with an empty part shown at once, for a view that can draw much with no result.
    pub fn begin<P: Clone + Default + 'static>(&self, whole: fn(P) -> R) -> Task<P> {
        let task = self.part(whole);
        task.show(&P::default());
        task
    }
}

impl<R> Deref for Task<R> {
    type Target = Job;

    fn deref(&self) -> &Job {
        &self.job
    }
}
