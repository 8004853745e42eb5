//! The link in the address bar, and the browser's history.

use super::dom::{self, window};
use crate::host::clock;
use js_sys::Function;
use wasm_bindgen::JsValue;

/// Browsers refuse, or ignore, more than about 100 changes of address in 10 to 30 seconds. So each change runs up
/// a debt, which time pays off.
const MILLIS_A_CHANGE: f64 = 400.0;
/// The debt, in changes, past which one waits. Those within a gesture leave room for those that begin or end one.
const BURST: f64 = 70.0;
const BURST_IN_GESTURE: f64 = 20.0;
/// A change of address can take a whole frame, so during these gestures it waits for their end or for a pause.
const CONTINUOUS: [&str; 3] = ["slider", "figure", "motion"];
const PAUSE: f64 = 250.0;
/// Milliseconds before a change that the browser did not take is tried again.
const RETRY: f64 = 1000.0;

#[derive(Default)]
pub struct Address {
    /// The control whose gesture made the newest entry of the history, while that gesture lasts.
    gesture: Option<String>,
    /// Whether a key that is held down makes that gesture.
    key_held: bool,
    /// The view's fragment, until the address has it.
    pending: Option<Pending>,
    /// Whether the next write makes an entry. Gestures that come too fast to have one each share it.
    owes_entry: bool,
    /// The time at which the recent changes will have been paid for.
    owed_until: f64,
    timer: i32,
}

struct Pending {
    fragment: String,
    /// The time before which it is not written.
    due: f64,
    burst: f64,
}

pub fn fragment() -> String {
    dom::text(&window().location(), "hash")
}

/// The page's URL, without its fragment.
pub fn base() -> String {
    dom::text(&window().location(), "href").split('#').next().unwrap_or_default().into()
}

pub fn framed() -> bool {
    dom::get(&window(), "parent") != JsValue::from(window())
}

fn is_written(wanted: &str) -> bool {
    fragment().trim_start_matches('#') == wanted
}

impl Address {
    /// Records a change. Those of one gesture, named by its control, make one entry, so Back undoes a whole drag.
    pub fn change(&mut self, fragment: String, gesture: Option<&str>) {
        if let Some(gesture) = gesture.filter(|_| self.gesture.as_deref() == gesture) {
            let due = if CONTINUOUS.contains(&gesture) { clock::now() + PAUSE } else { 0.0 };
            self.pending = Some(Pending { fragment, due, burst: BURST_IN_GESTURE });
        } else {
            self.flush();
            (self.gesture, self.owes_entry) = (gesture.map(String::from), true);
            self.pending = Some(Pending { fragment, due: 0.0, burst: BURST });
        }
        self.catch_up();
    }

    pub fn end_gesture(&mut self) {
        (self.gesture, self.key_held) = (None, false);
        self.flush();
    }

    /// A key that moves a control is down: the gesture lasts until it is released.
    pub fn hold_key(&mut self) {
        self.key_held = true;
    }

    pub fn release_key(&mut self) {
        if self.key_held {
            self.end_gesture();
        }
    }

    /// A control says that its change is over, as a slider does at each repeat of a key.
    pub fn commit(&mut self) {
        if !self.key_held {
            self.end_gesture();
        }
    }

    /// The address was changed from outside.
    pub fn forget(&mut self) {
        (self.gesture, self.pending, self.owes_entry) = (None, None, false);
    }

    /// Writes the pending change if it can. While one remains, `wake` is called when it is time to try again.
    pub fn keep_up(&mut self, wake: &Function) {
        self.catch_up();
        window().clear_timeout_with_handle(self.timer);
        if let Some(pending) = &self.pending {
            self.timer = dom::after(self.wait(pending).ceil() as i32, wake);
        }
    }

    /// Writes the pending change without waiting for a pause.
    fn flush(&mut self) {
        if let Some(pending) = self.pending.as_mut().filter(|pending| pending.burst < BURST) {
            (pending.due, pending.burst) = (0.0, BURST);
        }
        self.catch_up();
    }

    /// Milliseconds until a change is due and browsers will take it.
    fn wait(&self, pending: &Pending) -> f64 {
        pending.due.max(self.owed_until - pending.burst * MILLIS_A_CHANGE) - clock::now()
    }

    fn catch_up(&mut self) {
        if self.pending.as_ref().is_some_and(|pending| self.wait(pending) > 0.0) {
            return;
        }
        let Some(Pending { fragment, .. }) = self.pending.take() else { return };
        if is_written(&fragment) {
            return;
        }
        self.write(&fragment);
        // Chromium ignores a change without a word, so only the address tells whether it was taken.
        if is_written(&fragment) {
            self.owes_entry = false;
        } else {
            self.pending = Some(Pending { fragment, due: clock::now() + RETRY, burst: BURST });
        }
    }

    fn write(&mut self, fragment: &str) {
        let Ok(history) = window().history() else { return };
        let now = clock::now();
        self.owed_until = self.owed_until.clamp(now, now + BURST * MILLIS_A_CHANGE) + MILLIS_A_CHANGE;
        let url = format!("{}#{fragment}", base());
        // A frame shares its host's history, so it adds nothing to it. A sandbox may refuse either call.
        let _ = if self.owes_entry && !framed() {
            history.push_state_with_url(&JsValue::NULL, "", Some(&url))
        } else {
            history.replace_state_with_url(&JsValue::NULL, "", Some(&url))
        };
    }
}
