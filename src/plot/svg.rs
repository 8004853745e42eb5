//! A figure as an SVG file.

use super::{Image, Raster, Shape, Sheet, draw};
use plotters::backend::SVGBackend;

/// `rasters` are the sheet's clouds, painted, in order. Dots stay vectors; a cloud of single pixels and a grid
/// of cells are embedded through `png`, which gives a `data:` URL.
pub fn document(
    sheet: &Sheet,
    size: (u32, u32),
    title: &str,
    rasters: &[&Raster],
    png: &dyn Fn(&Image) -> String,
) -> String {
    let (width, height, look) = (size.0, size.1, sheet.look);
    let title = title.replace('&', "&amp;").replace('<', "&lt;").replace(char::is_control, " ");
    let mut out = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width} {height}\" role=\"img\">\n<title>{title}</title>\n"
    );
    let embed = |image: &Image| {
        let (area, url) = (image.area, png(image));
        format!(
            "<image x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\" preserveAspectRatio=\"none\" \
             image-rendering=\"pixelated\" href=\"{url}\"/>\n",
            area.x, area.y, area.width, area.height
        )
    };
    let mut rasters = rasters.iter();
    // plotters writes a whole document each time, so the runs of shapes between images are nested ones.
    for run in sheet.shapes.split_inclusive(|shape| matches!(shape, Shape::Image(_) | Shape::Cloud(_))) {
        let mut backend = SVGBackend::with_string(&mut out, size);
        run.iter().for_each(|shape| draw(&mut backend, shape, look));
        let mut image = String::new();
        match run.last() {
            Some(Shape::Image(cells)) => image = embed(cells),
            Some(Shape::Cloud(cloud)) => match rasters.next().map(|raster| (raster, raster.dots())) {
                Some((_, Some((radius, dots)))) => {
                    for dot in dots {
                        let centre = (sheet.frame.area.x + dot.0, sheet.frame.area.y + dot.1);
                        draw(
                            &mut backend,
                            &Shape::Circle { centre, radius, ink: cloud.tone.into(), filled: true },
                            look,
                        );
                    }
                }
                Some((raster, None)) => image = embed(&raster.image(&sheet.frame, look, cloud.tone)),
                None => {}
            },
            _ => {}
        }
        drop(backend);
        out.push_str(&image);
    }
    out + "</svg>\n"
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plot::{Align, Axis, Cloud, Figure, Look, Tone};

    #[test]
    fn text_stays_text_and_dots_stay_vectors() {
        let mut figure = Figure::square("<script>".into(), Axis::unit("u"), Axis::unit("v"));
        let cloud = Cloud::of(vec![(0.0, 0.0), (0.5, 0.5), (2.0, 0.5)], Tone::Blue);
        figure.cloud(cloud.clone());
        figure.label((0.5, 0.5), "<img src=x>".into(), Tone::Text, Align::Above);
        let sheet = Sheet::new(&figure, (400.0, 400.0), Look { dark: false, scale: 1.0 }, &Default::default());
        let mut raster = Raster::new(&sheet.frame, sheet.look, cloud.count);
        (cloud.start)()(&mut raster);
        let svg = document(&sheet, (400, 400), "<script>", &[&raster], &|_| String::new());
        assert_eq!(svg.matches("<circle").count(), 2);
        assert!(svg.contains("&lt;img src=x&gt;") && !svg.contains("<script") && !svg.contains("<img"));
    }
}
