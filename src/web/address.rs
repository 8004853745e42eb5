//! The link in the address bar, and the browser's history.

use super::dom::{self, window};
use crate::host::clock;
use wasm_bindgen::JsValue;

/// Browsers refuse, or ignore, more than about 100 changes of address in 10 to 30 seconds.
const BURST: f64 = 20.0;
const MILLIS_A_CHANGE: f64 = 400.0;
/// A change of address can take a whole frame, so during these gestures it waits for their end or for a pause.
const CONTINUOUS: [&str; 3] = ["slider", "figure", "motion"];
const PAUSE: f64 = 250.0;

#[derive(Default)]
pub struct Address {
    /// The control whose gesture made the newest entry of the history, while that gesture lasts.
    gesture: Option<String>,
    /// The newest fragment of that gesture, if it is not yet written.
    pending: Option<String>,
    /// When it may be.
    due: f64,
    /// The time at which the recent changes will have been paid for.
    owed_until: f64,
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

impl Address {
    /// Records a change. Those of one gesture, named by its control, make one entry, so Back undoes a whole drag.
    pub fn change(&mut self, fragment: String, gesture: Option<&str>) {
        if gesture.is_some() && self.gesture.as_deref() == gesture {
            let continuous = gesture.is_some_and(|gesture| CONTINUOUS.contains(&gesture));
            (self.pending, self.due) = (Some(fragment), if continuous { clock::now() + PAUSE } else { 0.0 });
            return self.catch_up();
        }
        self.end_gesture();
        self.gesture = gesture.map(String::from);
        self.write(&fragment, true);
    }

    pub fn end_gesture(&mut self) {
        self.gesture = None;
        self.flush();
    }

    /// Writes the pending change now.
    pub fn flush(&mut self) {
        if let Some(fragment) = self.pending.take() {
            self.write(&fragment, false);
        }
    }

    /// The address was changed from outside.
    pub fn forget(&mut self) {
        (self.gesture, self.pending) = (None, None);
    }

    pub fn is_behind(&self) -> bool {
        self.pending.is_some()
    }

    /// Writes the pending change, if it is due and browsers will take another.
    pub fn catch_up(&mut self) {
        let affordable = self.owed_until - clock::now() < BURST * MILLIS_A_CHANGE;
        if let Some(fragment) = self.pending.take_if(|_| affordable && clock::now() >= self.due) {
            self.write(&fragment, false);
        }
    }

    fn write(&mut self, fragment: &str, new_entry: bool) {
        let Ok(history) = window().history() else { return };
        let now = clock::now();
        self.owed_until = self.owed_until.clamp(now, now + BURST * MILLIS_A_CHANGE) + MILLIS_A_CHANGE;
        let url = format!("{}#{fragment}", base());
        // A frame shares its host's history, so it adds nothing to it. A sandbox may refuse either call.
        let _ = if new_entry && !framed() {
            history.push_state_with_url(&JsValue::NULL, "", Some(&url))
        } else {
            history.replace_state_with_url(&JsValue::NULL, "", Some(&url))
        };
    }
}
