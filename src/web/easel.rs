//! One canvas and the figure on it. Clouds are plotted a slice at a time, so that none freezes the page.

use super::dom;
use crate::host::clock;
use crate::plot::{Area, Figure, Handler, Hover, Image, Look, Painter, Point, Raster, Shape, Sheet, draw};
use crate::text::Language;
use plotters_canvas::CanvasBackend;
use wasm_bindgen::Clamped;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

/// A cloud, as far as it has been plotted.
pub struct Layer {
    name: String,
    pub raster: Raster,
    painter: Option<Painter>,
    picture: Option<(HtmlCanvasElement, Area)>,
}

pub struct Easel {
    pub canvas: HtmlCanvasElement,
    pub sheet: Sheet,
    pub layers: Vec<Layer>,
    pub hover: Option<Hover>,
    pub gesture: Option<Handler>,
    pub draggable: bool,
    pub zooms: bool,
    drawn: bool,
}

// The browser frees canvases late: a new one for each grid of each frame would keep the garbage collector busy during a drag.
thread_local!(static SCRATCH: HtmlCanvasElement = new_canvas());

pub fn new_canvas() -> HtmlCanvasElement {
    dom::document().create_element("canvas").unwrap_throw().unchecked_into()
}

fn context(canvas: &HtmlCanvasElement) -> CanvasRenderingContext2d {
    canvas.get_context("2d").ok().flatten().unwrap_throw().unchecked_into()
}

fn resize(canvas: &HtmlCanvasElement, width: u32, height: u32) {
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    }
}

/// Puts an image's pixels on a canvas, one for one.
pub fn put(image: &Image, canvas: HtmlCanvasElement) -> HtmlCanvasElement {
    resize(&canvas, image.columns as u32, (image.pixels.len() / image.columns) as u32);
    if let Ok(data) = ImageData::new_with_u8_clamped_array(Clamped(image.pixels.as_flattened()), image.columns as u32) {
        let _ = context(&canvas).put_image_data(&data, 0.0, 0.0);
    }
    canvas
}

impl Easel {
    /// `size` is in device pixels. The clouds of the canvas's `last` figure are kept where they have not changed.
    pub fn new(
        canvas: HtmlCanvasElement,
        figure: &Figure,
        size: Point,
        look: Look,
        language: &Language,
        last: Option<Easel>,
    ) -> Easel {
        resize(&canvas, size.0 as u32, size.1 as u32);
        let sheet = Sheet::new(figure, size, look, language);
        let same_frame = last.as_ref().is_some_and(|last| last.sheet.frame == sheet.frame && last.sheet.look == look);
        let mut old = last.map(|last| last.layers).unwrap_or_default().into_iter();
        let mut layers = Vec::new();
        for shape in &sheet.shapes {
            let Shape::Cloud(cloud) = shape else { continue };
            layers.push(match old.next() {
                Some(layer) if same_frame && !cloud.name.is_empty() && layer.name == cloud.name => layer,
                other => {
                    let (raster, picture) =
                        (Raster::new(&sheet.frame, look, cloud.count), other.and_then(|layer| layer.picture));
                    Layer { name: cloud.name.clone(), raster, painter: Some((cloud.start)()), picture }
                }
            });
        }
        let (hover, gesture) = (figure.hover.clone(), figure.gesture.clone());
        Easel { canvas, sheet, layers, hover, gesture, draggable: figure.draggable, zooms: figure.zooms, drawn: false }
    }

    /// Plots until the deadline, draws, and says whether the figure is whole.
    pub fn paint(&mut self, deadline: f64) -> bool {
        if self.drawn {
            return true;
        }
        let (look, context) = (self.sheet.look, context(&self.canvas));
        let Some(mut backend) = CanvasBackend::with_canvas_object(self.canvas.clone()) else { return true };
        context.set_line_join("round");
        context.set_image_smoothing_enabled(false);
        let show = |picture: &HtmlCanvasElement, area: Area| {
            let _ = context.draw_image_with_html_canvas_element_and_dw_and_dh(
                picture,
                area.x,
                area.y,
                area.width,
                area.height,
            );
        };
        let mut layers = self.layers.iter_mut();
        for shape in &self.sheet.shapes {
            match shape {
                Shape::Image(image) => SCRATCH.with(|scratch| show(&put(image, scratch.clone()), image.area)),
                Shape::Cloud(cloud) => {
                    let Some(layer) = layers.next() else { continue };
                    if let Some(painter) = &mut layer.painter {
                        let mut more = painter(&mut layer.raster);
                        while more && clock::now() < deadline {
                            more = painter(&mut layer.raster);
                        }
                        layer.painter.take_if(|_| !more);
                        let image = layer.raster.image(&self.sheet.frame, look, cloud.tone);
                        layer.picture = Some((
                            put(&image, layer.picture.take().map_or_else(new_canvas, |picture| picture.0)),
                            image.area,
                        ));
                    }
                    layer.picture.iter().for_each(|(picture, area)| show(picture, *area));
                }
                _ => draw(&mut backend, shape, look),
            }
        }
        self.drawn = self.layers.iter().all(|layer| layer.painter.is_none());
        self.drawn
    }
}
