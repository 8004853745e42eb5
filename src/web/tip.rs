//! What is said of the point under the pointer.

use super::dom;
use super::easel::Easel;
use crate::plot::Point;
use crate::text::Language;

/// In CSS pixels: how far a pointer reaches for a point.
pub const REACH: f64 = 16.0;

pub fn hide_tip() {
    dom::find("#tip").iter().for_each(|tip| dom::mark(tip, "hidden", "hidden"));
}

pub fn show_tip(easel: &Easel, pixel: Point, ratio: f64, language: &Language) {
    let found = easel.hover.as_ref().and_then(|hover| hover(easel.sheet.frame.pointer(pixel, REACH * ratio)));
    let (Some(found), Some(tip)) = (found, dom::find("#tip")) else { return hide_tip() };
    let (at, canvas) = (easel.sheet.frame.pixel(found.at), easel.canvas.get_bounding_client_rect());
    let (x, y) = (canvas.x() + at.0 / ratio, canvas.y() + at.1 / ratio);
    // The text slides along its ring so as to stay in the window, and goes under it near the top.
    let along = 100.0 * x / f64::from(dom::root().client_width().max(1));
    let (left, top) = (x + dom::number(&dom::window(), "scrollX"), y + dom::number(&dom::window(), "scrollY"));
    dom::style(&tip, &format!("left:{left}px;top:{top}px;--along:-{along}%"));
    dom::mark(&tip, "class", if y < 110.0 { "under" } else { "" });
    tip.first_child().iter().for_each(|text| text.set_text_content(Some(&language.say(&found.text))));
    dom::mark(&tip, "hidden", "");
}
