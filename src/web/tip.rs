//! What is said of the point under the pointer.

use super::dom;
use super::easel::Easel;
use crate::page::spot;
use crate::plot::Point;
use crate::text::Language;
use web_sys::Element;

/// In CSS pixels: how far a pointer reaches for a point.
pub const REACH: f64 = 16.0;

/// Lights the rows of a table that name this point, and no others.
fn light_rows(at: Option<Point>) {
    while let Some(row) = dom::find("tr[data-lit]") {
        dom::mark(&row, "data-lit", "");
    }
    let Some(selector) = at.map(|at| format!("tr[data-at='{}']:not([data-lit])", spot(at))) else { return };
    while let Some(row) = dom::find(&selector) {
        dom::mark(&row, "data-lit", "1");
    }
}

/// Shows the tip of the point that a row names, on the main figure of its view.
pub fn show_row(row: &Element, easels: &[Easel], language: &Language) -> Option<()> {
    let at = row.get_attribute("data-at")?;
    let (x, y) = at.split_once(' ')?;
    let view = row.closest(".column, .stage").ok()??;
    let easel = easels.iter().find(|easel| easel.hover.is_some() && view.contains(Some(&easel.canvas)))?;
    let ratio = f64::from(easel.canvas.width()) / easel.canvas.get_bounding_client_rect().width();
    show_tip(easel, easel.sheet.frame.pixel((x.parse().ok()?, y.parse().ok()?)), ratio, language);
    Some(())
}

pub fn hide_tip() {
    light_rows(None);
    dom::find("#tip").iter().for_each(|tip| dom::mark(tip, "hidden", "hidden"));
}

pub fn show_tip(easel: &Easel, pixel: Point, ratio: f64, language: &Language) {
    let found = easel.hover.as_ref().and_then(|hover| hover(easel.sheet.frame.pointer(pixel, REACH * ratio)));
    let (Some(found), Some(tip)) = (found, dom::find("#tip")) else { return hide_tip() };
    light_rows(Some(found.at));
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
