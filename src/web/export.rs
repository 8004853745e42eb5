//! Saves a figure as PNG or SVG.

use super::easel::{Easel, new_canvas, put};
use super::host;
use crate::plot::{Figure, Image, Look, Raster, svg};
use crate::text::Language;

/// The width of an exported figure, in its own units.
const WIDTH: f64 = 640.0;

/// A figure being drawn off the page, to be saved once its clouds are whole.
pub struct Export {
    easel: Easel,
    name: String,
    title: String,
}

impl Export {
    /// `name` ends in the extension that chooses the format.
    pub fn new(figure: &Figure, name: String, dark: bool, language: &Language) -> Export {
        // plotters rounds to whole pixels, so even an SVG is drawn large.
        let look = Look { dark, scale: 2.5 };
        let size = (WIDTH * look.scale, (WIDTH * look.scale / figure.aspect).round());
        Export {
            easel: Easel::new(new_canvas(), figure, size, look, language, None),
            name,
            title: language.say(&figure.sentence),
        }
    }

    /// Goes on drawing, and says whether the file has been saved.
    pub fn advance(&mut self, deadline: f64) -> bool {
        if !self.easel.paint(deadline) {
            return false;
        }
        let canvas = &self.easel.canvas;
        if self.name.ends_with("png") {
            host::save(&self.name, canvas);
            return true;
        }
        let png = |image: &Image| put(image, new_canvas()).to_data_url().unwrap_or_default();
        let rasters: Vec<&Raster> = self.easel.layers.iter().map(|layer| &layer.raster).collect();
        let document = svg::document(&self.easel.sheet, (canvas.width(), canvas.height()), &self.title, &rasters, &png);
        host::save(&self.name, &document.into());
        true
    }
}
