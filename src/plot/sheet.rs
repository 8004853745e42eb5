//! Lays a figure out in device pixels.

use super::figure::Mark;
use super::geometry::{Area, Frame, Image};
use super::{Align, Axis, Cloud, Figure, Ink, Look, Point, Tone, clip};
use crate::text::{Language, Text};

pub enum Shape {
    Path { points: Vec<Point>, ink: Ink, width: f64 },
    Polygon { points: Vec<Point>, ink: Ink },
    Circle { centre: Point, radius: f64, ink: Ink, filled: bool },
    Text { centre: Point, text: String, ink: Ink, upright: bool },
    Image(Image),
    Cloud(Cloud),
}

/// The size of all text on a figure, before scaling.
pub const FONT: f64 = 12.0;

/// A figure as shapes, in drawing order.
pub struct Sheet {
    pub frame: Frame,
    pub shapes: Vec<Shape>,
    pub look: Look,
    size: Point,
}

impl Sheet {
    pub fn new(figure: &Figure, size: Point, look: Look, language: &Language) -> Sheet {
        let frame = Frame {
            area: Area { x: 0.0, y: 0.0, width: size.0, height: size.1 },
            x: figure.x.clone(),
            y: figure.y.clone(),
        };
        let mut sheet = Sheet { frame, shapes: Vec::new(), look, size };
        sheet.shapes.push(Shape::Polygon { points: sheet.frame.area.corners(), ink: Tone::Paper.into() });
        let top = sheet.legend(&figure.legend, language);
        sheet.axes(figure.square, top, language);
        figure.marks.iter().for_each(|mark| sheet.mark(mark, language));
        sheet
    }

    fn em(&self) -> f64 {
        FONT * self.look.scale
    }

    /// On the wide side, since fonts differ and SVG cannot measure them.
    fn text_width(&self, text: &str) -> f64 {
        let width = |c: char| {
            if " .,:;il’\u{a0}\u{202f}".contains(c) {
                0.32
            } else if ('⁰'..='ₜ').contains(&c) {
                0.42
            } else {
                0.62
            }
        };
        text.chars().map(width).sum::<f64>() * self.em()
    }

    fn text(&mut self, at: Point, text: &str, ink: Ink, align: Align) {
        let half = (self.text_width(text) / 2.0, self.em() * 0.6);
        let gap = self.em() * 0.35;
        let (dx, dy) = match align {
            Align::Centre => (0.0, 0.0),
            Align::Left => (-half.0 - gap, 0.0),
            Align::Right => (half.0 + gap, 0.0),
            Align::Above => (0.0, -half.1 - gap),
            Align::Below => (0.0, half.1 + gap),
        };
        let centre =
            ((at.0 + dx).min(self.size.0 - half.0).max(half.0), (at.1 + dy).min(self.size.1 - half.1).max(half.1));
        self.shapes.push(Shape::Text { centre, text: text.into(), ink, upright: false });
    }

    /// Gives the height that the legend takes.
    fn legend(&mut self, entries: &[(Ink, Text)], language: &Language) -> f64 {
        let em = self.em();
        let (mut x, mut bottom) = (self.size.0, 0.0);
        for (ink, text) in entries {
            let text = &language.say(text);
            let width = self.text_width(text) + 2.0 * em;
            if x + width > self.size.0 + em {
                (x, bottom) = (0.5 * em, bottom + 1.35 * em);
            }
            let swatch = Area { x, y: bottom - em, width: 0.75 * em, height: 0.75 * em };
            self.shapes.push(Shape::Polygon { points: swatch.corners(), ink: *ink });
            self.text((x + 0.7 * em, bottom - 0.6 * em), text, Tone::Text.into(), Align::Right);
            x += width;
        }
        bottom
    }

    fn axes(&mut self, square: bool, top: f64, language: &Language) {
        let (em, x, y) = (self.em(), self.frame.x.clone(), self.frame.y.clone());
        let room = |axis: &Axis, ticks: f64| match () {
            () if axis.is_bare() => 0.4 * em,
            () => ticks + if axis.label.is_empty() { 0.0 } else { 1.4 * em },
        };
        let top = top + if y.is_bare() { 0.4 } else { 0.7 } * em;
        let height = self.size.1 - top - room(&x, 1.7 * em);
        let y_marks = y.marks((height / (2.3 * em)).min(7.0) as usize, language);
        let widest = |marks: &[(f64, String)]| marks.iter().map(|mark| self.text_width(&mark.1)).fold(0.0, f64::max);
        let left = room(&y, widest(&y_marks) + 0.8 * em);
        let width = self.size.0 - left - if x.is_bare() { 0.4 } else { 0.9 } * em;
        let side = if square { width.min(height) } else { f64::INFINITY };
        let (slack, width, height) =
            ((width - side).max(0.0) / 2.0, width.min(side).max(4.0), height.min(side).max(4.0));
        let area = Area { x: (left + slack).round(), y: top.round(), width: width.floor(), height: height.floor() };

        let fits = |marks: &Vec<(f64, String)>| (widest(marks) + em) * (marks.len() as f64 - 1.0) <= width;
        let x_marks = [8, 5, 4, 3, 2]
            .into_iter()
            .map(|most| x.marks(most, language))
            .find(fits)
            .unwrap_or_else(|| x.marks(1, language));
        self.frame.area = area;
        let (muted, grid, tick) = (Tone::Muted.into(), Tone::Muted.alpha(0.16), 0.3 * em);
        let bottom = area.y + area.height;
        for (marks, across) in [(x_marks, true), (y_marks, false)] {
            for (value, text) in marks {
                let at = self.frame.pixel(if across { (value, y.from) } else { (x.from, value) });
                if !clip::inside(area.grown(1.0), at) {
                    continue;
                }
                let (outer, far) = if across {
                    ((at.0, bottom + tick), (at.0, area.y))
                } else {
                    ((area.x - tick, at.1), (area.x + area.width, at.1))
                };
                self.hairline(vec![at, outer], muted);
                if !square {
                    self.hairline(vec![at, far], grid);
                }
                self.text(
                    if across { at } else { outer },
                    &text,
                    muted,
                    if across { Align::Below } else { Align::Left },
                );
            }
        }
        if !(x.is_bare() && y.is_bare()) {
            let mut border = area.corners();
            border.push(border[0]);
            self.hairline(border, Tone::Muted.alpha(0.6));
        }
        self.text(
            (area.x + area.width / 2.0, bottom + 2.3 * em),
            &language.say(&x.label),
            Tone::Text.into(),
            Align::Centre,
        );
        let centre = (slack + 0.7 * em, area.y + area.height / 2.0);
        self.shapes.push(Shape::Text { centre, text: language.say(&y.label), ink: Tone::Text.into(), upright: true });
    }

    fn hairline(&mut self, points: Vec<Point>, ink: Ink) {
        self.shapes.push(Shape::Path { points, ink, width: self.look.scale });
    }

    fn pixels(&self, points: &[Point]) -> Vec<Point> {
        points.iter().map(|&point| self.frame.pixel(point)).collect()
    }

    fn mark(&mut self, mark: &Mark, language: &Language) {
        let (area, scale) = (self.frame.area, self.look.scale);
        match mark {
            Mark::Line { points, ink, width, dashed } => self.line(&self.pixels(points), *ink, width * scale, *dashed),
            Mark::Arrow { from, to, ink } => {
                let (from, to) = (self.frame.pixel(*from), self.frame.pixel(*to));
                let length = libm::hypot(to.0 - from.0, to.1 - from.1);
                let head = (10.0 * scale).min(length / 2.0) / length;
                let (dx, dy) = ((to.0 - from.0) * head, (to.1 - from.1) * head);
                let neck = (to.0 - dx, to.1 - dy);
                self.line(&[from, neck], *ink, 2.0 * scale, false);
                let points =
                    vec![to, (neck.0 - 0.45 * dy, neck.1 + 0.45 * dx), (neck.0 + 0.45 * dy, neck.1 - 0.45 * dx)];
                self.shapes.push(Shape::Polygon { points: clip::polygon(area.grown(4.0 * scale), points), ink: *ink });
            }
            Mark::Polygon { points, ink } => {
                self.shapes.push(Shape::Polygon { points: clip::polygon(area, self.pixels(points)), ink: *ink });
            }
            Mark::Dots { points, ink, radius, filled } => {
                for centre in self.pixels(points).into_iter().filter(|&centre| clip::inside(area, centre)) {
                    self.shapes.push(Shape::Circle { centre, radius: radius * scale, ink: *ink, filled: *filled });
                }
            }
            Mark::Label { at, text, ink, align, room } => {
                let (centre, text) = (self.frame.pixel(*at), &language.say(text));
                let fits = room.is_none_or(|room| {
                    let corner = self.frame.pixel((at.0 + room.0, at.1 + room.1));
                    (corner.0 - centre.0).abs() >= self.text_width(text) + 2.0 * scale
                        && (corner.1 - centre.1).abs() >= 0.8 * self.em()
                });
                if fits && clip::inside(area.grown(1.0), centre) {
                    if room.is_some() && ink.0 == Tone::Text {
                        let (width, height) = (self.text_width(text), self.em());
                        let backing = Area { x: centre.0 - width / 2.0, y: centre.1 - height * 0.55, width, height };
                        self.shapes.push(Shape::Polygon {
                            points: backing.grown(scale).corners(),
                            ink: Tone::Paper.alpha(0.7),
                        });
                    }
                    // A label that would run into the y axis's ticks goes to the other side of its point.
                    let cramped =
                        matches!(align, Align::Left) && centre.0 - self.text_width(text) - self.em() / 2.0 < area.x;
                    self.text(
                        centre,
                        text,
                        *ink,
                        if cramped && !self.frame.y.is_bare() { Align::Right } else { *align },
                    );
                }
            }
            Mark::Cells { from, to, columns, inks } => {
                self.cells(self.frame.pixel(*from), self.frame.pixel(*to), *columns, inks)
            }
            Mark::Cloud(cloud) => self.shapes.push(Shape::Cloud(cloud.clone())),
        }
    }

    fn line(&mut self, points: &[Point], ink: Ink, width: f64, dashed: bool) {
        let mut runs: Vec<Vec<Point>> = Vec::new();
        let (dash, mut travelled) = (5.0 * self.look.scale, 0.0);
        let area = self.frame.area;
        for (from, to) in points.windows(2).filter_map(|pair| clip::segment(area, pair[0], pair[1])) {
            let length = libm::hypot(to.0 - from.0, to.1 - from.1);
            let pieces = if dashed { (length / self.look.scale).ceil().clamp(1.0, 1e4) } else { 1.0 };
            let at = |i: f64| {
                if i == pieces {
                    to
                } else {
                    (from.0 + (to.0 - from.0) * i / pieces, from.1 + (to.1 - from.1) * i / pieces)
                }
            };
            for i in (0..pieces as u32).map(f64::from) {
                travelled += length / pieces;
                match runs.last_mut() {
                    _ if dashed && (travelled / dash) as u32 % 2 == 1 => {}
                    Some(run) if run.last() == Some(&at(i)) => run.push(at(i + 1.0)),
                    _ => runs.push(vec![at(i), at(i + 1.0)]),
                }
            }
        }
        self.shapes.extend(runs.into_iter().map(|points| Shape::Path { points, ink, width }));
    }

    fn cells(&mut self, from: Point, to: Point, columns: usize, inks: &[Ink]) {
        let rows = inks.len() / columns.max(1);
        let corners = clip::polygon(self.frame.area, vec![from, (to.0, from.1), to, (from.0, to.1)]);
        if rows == 0 || columns == 0 || corners.is_empty() {
            return;
        }
        let bound =
            |pick: fn(f64, f64) -> f64| corners.iter().fold(corners[0], |a, b| (pick(a.0, b.0), pick(a.1, b.1)));
        let (low, high) = (bound(f64::min), bound(f64::max));
        let area = Area {
            x: low.0.round(),
            y: low.1.round(),
            width: high.0.round() - low.0.round(),
            height: high.1.round() - low.1.round(),
        };
        // An uncut grid keeps one pixel a cell, and the backend stretches it; a cut one is sampled at each pixel.
        let uncut = clip::inside(self.frame.area, from) && clip::inside(self.frame.area, to);
        let sample = |start: f64, size: f64, from: f64, to: f64, cells: usize| -> Vec<usize> {
            let count = if uncut { cells.min(size as usize) } else { size as usize };
            let cell = |i: usize| {
                ((start + (i as f64 + 0.5) * size / count as f64 - from) / (to - from) * cells as f64) as usize
            };
            (0..count).map(|i| cell(i).min(cells - 1)).collect()
        };
        let across = sample(area.x, area.width, from.0, to.0, columns);
        let mut pixels = Vec::new();
        for row in sample(area.y, area.height, from.1, to.1, rows) {
            pixels.extend(across.iter().map(|column| self.look.rgba(inks[row * columns + column])));
        }
        if !pixels.is_empty() {
            self.shapes.push(Shape::Image(Image { area, columns: across.len(), pixels }));
        }
    }
}
