//! Shapes on any plotters backend.

use super::sheet::FONT;
use super::{Ink, Look, Point, Shape};
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

/// Draws a line, a polygon, a circle or a text. Images and clouds are for the caller, who has a faster way.
pub fn draw(backend: &mut impl DrawingBackend, shape: &Shape, look: Look) {
    let pixel = |point: &Point| (point.0.round() as i32, point.1.round() as i32);
    let colour = |ink: &Ink| {
        let [r, g, b] = look.rgb(ink.0);
        RGBAColor(r, g, b, (f64::from(ink.1) * 100.0).round() / 100.0)
    };
    let stroke = |ink: &Ink, width: f64| colour(ink).stroke_width(width.round().max(1.0) as u32);
    // Neither the canvas nor a string can refuse a shape.
    let _ = match shape {
        // A single segment goes through `draw_line`, which keeps upright and level lines sharp.
        Shape::Path { points, ink, width } if points.len() == 2 => {
            backend.draw_line(pixel(&points[0]), pixel(&points[1]), &stroke(ink, *width))
        }
        Shape::Path { points, ink, width } => backend.draw_path(points.iter().map(pixel), &stroke(ink, *width)),
        Shape::Polygon { points, ink } => backend.fill_polygon(points.iter().map(pixel), &colour(ink)),
        Shape::Circle { centre, radius, ink, filled } => {
            backend.draw_circle(pixel(centre), radius.round().max(1.0) as u32, &stroke(ink, 1.6 * look.scale), *filled)
        }
        Shape::Text { centre, text, ink, upright } => {
            let turn = if *upright { FontTransform::Rotate270 } else { FontTransform::None };
            let font = FontDesc::new(FontFamily::Name("system-ui, sans-serif"), FONT * look.scale, FontStyle::Normal);
            let style = font.transform(turn).color(&colour(ink)).pos(Pos::new(HPos::Center, VPos::Center));
            backend.draw_text(text, &style, pixel(centre))
        }
        Shape::Image(_) | Shape::Cloud(_) => Ok(()),
    };
}
