//! Long work, written once as an `async fn` and run in three ways: straight through by the command,
//! in a worker by the site, or in slices of the page's time where workers are refused.

use crate::host::clock;
use std::cell::Cell;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

/// Work under way.
pub type Work<T> = Pin<Box<dyn Future<Output = T>>>;

/// The handle through which work reports progress and lets itself be paused, moved or stopped.
///
/// The site starts all work on the page, and starts it again in a worker if it outlasts a few milliseconds.
/// So work must call [`Job::tick`] every few milliseconds, or [`Job::heavy`] before it goes longer without.
#[derive(Clone)]
pub struct Job {
    shared: Rc<Shared>,
    from: f64,
    width: f64,
}

struct Shared {
    deadline: Cell<f64>,
    progress: Cell<f64>,
    heavy: Cell<bool>,
    share: (usize, usize),
}

impl Job {
    /// Records the fraction done, and pauses if this slice of time is used up. It reads the clock: call it
    /// once a block, not once a number.
    pub fn tick(&self, done: f64) -> Pause {
        self.shared.progress.set(self.from + self.width * done.clamp(0.0, 1.0));
        Pause(self.is_sliced() && clock::now() >= self.shared.deadline.get())
    }

    /// Says that what follows is too slow for the page, which then hands over to a worker at once.
    pub fn heavy(&self) -> Pause {
        Pause(!self.shared.heavy.replace(true))
    }

    /// Whether the work pauses now and then, so that someone may be watching it.
    pub fn is_sliced(&self) -> bool {
        self.shared.deadline.get().is_finite()
    }

    /// A handle whose progress from 0 to 1 covers `from..to` of this one's.
    pub fn span(&self, from: f64, to: f64) -> Job {
        Job { shared: self.shared.clone(), from: self.from + self.width * from, width: self.width * (to - from) }
    }

    /// `(i, count)`: this is the i-th, from 0, of `count` workers given the same link. Each leaves empty
    /// in its report what the others do.
    pub fn share(&self) -> (usize, usize) {
        self.shared.share
    }

    /// Runs work to its end, without pausing.
    pub fn finish<T>(work: impl AsyncFnOnce(Job) -> T) -> T {
        let mut work = std::pin::pin!(work(Job::new((0, 1))));
        loop {
            if let Poll::Ready(value) = work.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
                return value;
            }
        }
    }

    fn new(share: (usize, usize)) -> Job {
        let shared =
            Shared { deadline: Cell::new(f64::INFINITY), progress: Cell::new(0.0), heavy: Cell::new(false), share };
        Job { shared: Rc::new(shared), from: 0.0, width: 1.0 }
    }
}

/// A point at which work may be suspended. It does nothing unless awaited.
#[must_use]
pub struct Pause(bool);

impl Future for Pause {
    type Output = ();

    fn poll(mut self: Pin<&mut Self>, _: &mut Context<'_>) -> Poll<()> {
        if std::mem::take(&mut self.0) { Poll::Pending } else { Poll::Ready(()) }
    }
}

/// Work that its owner advances one slice at a time. Dropping it stops the work.
pub struct Run<T> {
    job: Job,
    work: Work<T>,
}

impl<T> Run<T> {
    pub fn new(share: (usize, usize), work: impl FnOnce(Job) -> Work<T>) -> Self {
        let job = Job::new(share);
        Run { work: work(job.clone()), job }
    }

    /// Works until the end, the first [`Job::heavy`], or the first tick after `millis`.
    pub fn advance(&mut self, millis: f64) -> Option<T> {
        self.job.shared.deadline.set(clock::now() + millis);
        match self.work.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Ready(value) => Some(value),
            Poll::Pending => None,
        }
    }

    pub fn progress(&self) -> f64 {
        self.job.shared.progress.get()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    async fn count(job: Job) -> u32 {
        job.heavy().await;
        job.span(0.5, 1.0).tick(0.5).await;
        7
    }

    #[test]
    fn work_pauses_where_it_says() {
        let mut run = Run::new((0, 1), |job| Box::pin(count(job)));
        assert_eq!(run.advance(1e9), None);
        assert_eq!(run.advance(0.0), None);
        assert_eq!(run.progress(), 0.75);
        assert_eq!(run.advance(0.0), Some(7));
        assert_eq!(Job::finish(count), 7);
    }
}
