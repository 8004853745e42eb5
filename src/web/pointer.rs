//! Mouse, finger and arrow keys on a figure, turned into its gestures and tips.

use super::app::App;
use super::easel::Easel;
use super::grip::{Grip, Pinch, distance};
use super::tip::{REACH, hide_tip, show_tip};
use super::{address, dom};
use crate::page::may_change;
use crate::plot::{Gesture, Handler};
use wasm_bindgen::prelude::*;
use web_sys::PointerEvent;

/// In CSS pixels: how far a pointer may slip and still be a tap.
const SLIP: f64 = 4.0;

impl App {
    fn easel(&self, target: &JsValue) -> Option<&Easel> {
        self.easels.iter().find(|easel| AsRef::<JsValue>::as_ref(&easel.canvas) == target)
    }

    fn gesture(&mut self, handler: &Handler, gesture: Gesture) -> bool {
        let Some(changes) = handler(gesture).filter(|changes| may_change(&self.request, changes)) else {
            return false;
        };
        self.pause();
        self.change(&changes, Some("figure"));
        true
    }

    pub fn point(&mut self, kind: &str, event: &PointerEvent, target: &JsValue) {
        let Some(easel) = self.easel(target) else { return };
        let rectangle = easel.canvas.get_bounding_client_rect();
        let ratio = f64::from(easel.canvas.width()) / rectangle.width();
        let number = |name| dom::number(event, name);
        let pixel = ((number("clientX") - rectangle.x()) * ratio, (number("clientY") - rectangle.y()) * ratio);
        let (id, reach) = (number("pointerId") as i32, REACH * ratio);
        let (handler, frame) = (easel.gesture.clone(), easel.sheet.frame.clone());
        let held = self.grip.pointers.iter().position(|pointer| pointer.0 == id);
        let zooms = easel.zooms;
        match (kind, handler, held) {
            // The plain wheel always scrolls a host page. A trackpad's pinch comes with Ctrl.
            ("wheel", Some(handler), _)
                if event.ctrl_key() || event.meta_key() || easel.draggable && !address::framed() =>
            {
                let amount = number("deltaY") * if number("deltaMode") == 0.0 { 1.0 } else { 30.0 };
                if self.gesture(
                    &handler,
                    Gesture::Zoom(frame.pointer(pixel, reach), libm::exp(-amount.clamp(-60.0, 60.0) / 100.0)),
                ) {
                    event.prevent_default();
                }
            }
            ("pointerdown", handler, _) if event.button() == 0 => {
                show_tip(easel, pixel, ratio, &self.language());
                let Some(handler) = handler else { return };
                // Capture brings the release here, even when it happens outside the frame.
                let _ = easel.canvas.set_pointer_capture(id);
                if event.is_primary() {
                    self.address.end_gesture();
                    self.grip = Grip::default();
                }
                self.grip.pointers.push((id, pixel));
                self.grip.origin = event.is_primary().then(|| (handler.clone(), frame.clone(), pixel));
                self.grip.pinch = self.grip.spread().filter(|_| zooms).map(|start| Pinch { handler, frame, start });
            }
            ("pointermove", Some(_), Some(at)) if event.buttons() != 0 => {
                self.grip.pointers[at].1 = pixel;
                if let Some((pinch, (middle, apart))) = self.grip.pinch.clone().zip(self.grip.spread()) {
                    let [from, to] = [pinch.start.0, middle].map(|pixel| pinch.frame.pointer(pixel, reach));
                    self.gesture(&pinch.handler, Gesture::Pinch(from, to, apart / pinch.start.1));
                } else if let Some((handler, frame, origin)) = self.grip.origin.clone() {
                    self.grip.moved |= distance(origin, pixel) > SLIP * ratio;
                    if self.grip.moved {
                        self.gesture(
                            &handler,
                            Gesture::Drag(frame.pointer(origin, reach), frame.pointer(pixel, reach)),
                        );
                    }
                }
            }
            ("pointermove" | "pointerup" | "pointercancel" | "lostpointercapture", _, Some(at)) => {
                let mut grip = std::mem::take(&mut self.grip);
                // A finger that stays down can be one of the next pinch.
                grip.pointers.remove(at);
                self.grip.pointers = grip.pointers;
                if let Some((handler, frame, _)) = grip.origin.filter(|_| kind == "pointerup" && !grip.moved) {
                    self.gesture(&handler, Gesture::Tap(frame.pointer(pixel, reach)));
                }
                self.address.end_gesture();
            }
            ("pointermove", ..) => show_tip(easel, pixel, ratio, &self.language()),
            ("pointerout", ..) if event.pointer_type() == "mouse" => hide_tip(),
            _ => {}
        }
    }

    /// Arrow keys drag a focused figure, and `+` and `-` zoom it.
    pub fn nudge_figure(&mut self, target: &JsValue, key: &str) -> bool {
        let Some((Some(handler), frame)) = self.easel(target).map(|easel| (easel.gesture.clone(), &easel.sheet.frame))
        else {
            return false;
        };
        let area = frame.area;
        let at = |dx: f64, dy: f64| {
            frame.pointer((area.x + area.width * (0.5 + dx), area.y + area.height * (0.5 + dy)), REACH)
        };
        let centre = at(0.0, 0.0);
        let gesture = match key {
            "ArrowLeft" => Gesture::Drag(centre, at(-0.05, 0.0)),
            "ArrowRight" => Gesture::Drag(centre, at(0.05, 0.0)),
            "ArrowUp" => Gesture::Drag(centre, at(0.0, -0.05)),
            "ArrowDown" => Gesture::Drag(centre, at(0.0, 0.05)),
            "+" | "=" => Gesture::Zoom(centre, 2.0),
            "-" => Gesture::Zoom(centre, 0.5),
            _ => return false,
        };
        let moved = self.gesture(&handler, gesture);
        self.address.hold_key();
        moved
    }
}
