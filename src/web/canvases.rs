//! Keeps an easel on each canvas of the page, at that canvas's size.

use super::app::{App, Stale};
use super::easel::Easel;
use super::{dom, embed};
use crate::labs::Theme;
use crate::page::Address;
use crate::plot::{Look, Point};
use crate::view::Block;
use wasm_bindgen::JsCast;
use web_sys::Element;

/// The size of the page's text outside projector mode. In it, figures grow as the text does.
const USUAL_FONT: f64 = 14.0;

/// The canvases that can be seen, with their sizes in device pixels. A hidden one has no size, and waits for one.
fn visible() -> Vec<(Element, Point)> {
    let Ok(list) = dom::document().query_selector_all("canvas[data-figure]:not(details:not([open]) *)") else {
        return Vec::new();
    };
    let ratio = dom::window().device_pixel_ratio();
    let sized = |canvas: Element| {
        let size =
            ((f64::from(canvas.client_width()) * ratio).round(), (f64::from(canvas.client_height()) * ratio).round());
        (size.0 >= 8.0 && size.1 >= 8.0).then_some((canvas, size))
    };
    (0..list.length()).filter_map(|i| sized(list.item(i)?.unchecked_into())).collect()
}

impl App {
    pub fn is_dark(&self) -> bool {
        let theme = self.request.site.theme;
        theme == Theme::Dark || theme == Theme::Auto && dom::matches("(prefers-color-scheme: dark)")
    }

    pub fn block(&self, (slot, index): Address) -> Option<&Block> {
        self.slots.get(slot)?.shown.as_ref()?.view.blocks().get(index).copied()
    }

    pub fn set_easels(&mut self) {
        let mut old = std::mem::take(&mut self.easels);
        let mut look = Look { dark: self.is_dark(), scale: dom::window().device_pixel_ratio() };
        if self.request.site.projector {
            let style = dom::window().get_computed_style(&dom::root()).ok().flatten();
            let font = style.and_then(|style| dom::text(&style, "fontSize").trim_end_matches("px").parse().ok());
            look.scale *= font.unwrap_or(USUAL_FONT) / USUAL_FONT;
        }
        for (canvas, size) in visible() {
            let last = old.iter().position(|easel| **easel.canvas == canvas).map(|at| old.remove(at));
            let address = canvas.get_attribute("data-figure").unwrap_or_default();
            let address = address.split_once(' ').and_then(|(slot, index)| slot.parse().ok().zip(index.parse().ok()));
            if let Some(figure) = address.and_then(|address| self.block(address)?.figure()) {
                let easel = Easel::new(canvas.unchecked_into(), figure, size, look, &self.language(), last);
                self.easels.push(easel);
            }
        }
    }

    pub fn resized(&mut self) {
        let canvases = visible();
        let fits = |(easel, (_, size)): (&Easel, &(Element, Point))| {
            *size == (easel.canvas.width().into(), easel.canvas.height().into())
        };
        if canvases.len() != self.easels.len() || !self.easels.iter().zip(&canvases).all(fits) {
            self.spoil(Stale::Canvases);
        }
        embed::tell_height();
    }
}
