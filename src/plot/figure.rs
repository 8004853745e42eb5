//! A figure: marks in data coordinates, and what the pointer does to them.
//!
//! Sizes are in CSS pixels, before the projector's enlargement. Marks are drawn in the order given and cut
//! at the frame; one with a coordinate that is not finite is left out.

use super::geometry::{Point, Pointer};
use super::{Axis, Cloud, Ink, Tone};
use crate::link::Link;
use crate::text::Text;
use std::rc::Rc;

/// Which way a label extends from its point.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Align {
    Centre,
    Left,
    Right,
    Above,
    Below,
}

pub enum Mark {
    Line { points: Vec<Point>, ink: Ink, width: f64, dashed: bool },
    Arrow { from: Point, to: Point, ink: Ink },
    Polygon { points: Vec<Point>, ink: Ink },
    Dots { points: Vec<Point>, ink: Ink, radius: f64, filled: bool },
    Label { at: Point, text: Text, ink: Ink, align: Align, room: Option<Point> },
    Cells { from: Point, to: Point, columns: usize, inks: Vec<Ink> },
    Cloud(Cloud),
}

/// What is said of the point under the pointer. The text may have several lines.
pub struct Tip {
    pub at: Point,
    pub text: Text,
}

/// Something done to a figure. Throughout a drag or a pinch, the figure on which it began is the one that answers.
#[derive(Clone, Copy, Debug)]
pub enum Gesture {
    Tap(Pointer),
    /// From where the pointer went down to where it is. An arrow key is a short drag from the centre.
    Drag(Pointer, Pointer),
    /// The wheel, or `+` and `-`; above 1 it magnifies.
    Zoom(Pointer, f64),
    /// On a figure that `zooms`: where the point between two fingers began, where it is, and how many times
    /// further apart they are.
    Pinch(Pointer, Pointer, f64),
}

/// Answers a gesture with the keys that it changes.
pub type Handler = Rc<dyn Fn(Gesture) -> Option<Link>>;

pub type Hover = Rc<dyn Fn(Pointer) -> Option<Tip>>;

pub struct Figure {
    /// One plain sentence: the text alternative, and the caption when the figure stands in a `Block::Figure`.
    pub sentence: Text,
    pub x: Axis,
    pub y: Axis,
    /// Width over height.
    pub aspect: f64,
    /// Whether the frame is exactly square, as a unit square must be.
    pub square: bool,
    pub marks: Vec<Mark>,
    pub legend: Vec<(Ink, Text)>,
    pub hover: Option<Hover>,
    pub gesture: Option<Handler>,
    /// Whether a finger drags the figure instead of scrolling the page.
    pub draggable: bool,
    /// Whether it answers a pinch. Over any other figure, a pinch zooms the page.
    pub zooms: bool,
}

impl Figure {
    /// A chart, with light grid lines.
    pub fn new(sentence: Text, x: Axis, y: Axis, aspect: f64) -> Figure {
        let (marks, legend) = (Vec::new(), Vec::new());
        Figure {
            sentence,
            x,
            y,
            aspect,
            square: false,
            marks,
            legend,
            hover: None,
            gesture: None,
            draggable: false,
            zooms: false,
        }
    }

    /// A square frame without grid lines.
    pub fn square(sentence: Text, x: Axis, y: Axis) -> Figure {
        Figure { square: true, ..Figure::new(sentence, x, y, 1.0) }
    }

    fn push(&mut self, mark: Mark) {
        self.marks.push(mark);
    }

    pub fn line(&mut self, points: Vec<Point>, ink: impl Into<Ink>, width: f64) {
        self.push(Mark::Line { points, ink: ink.into(), width, dashed: false });
    }

    pub fn dashes(&mut self, points: Vec<Point>, ink: impl Into<Ink>) {
        self.push(Mark::Line { points, ink: ink.into(), width: 1.4, dashed: true });
    }

    /// The graph of `f` across the x axis.
    pub fn curve(&mut self, f: &dyn Fn(f64) -> f64, ink: Tone) {
        let points = (0..=240).map(|i| self.x.value(f64::from(i) / 240.0)).map(|x| (x, f(x))).collect();
        self.line(points, ink, 2.0);
    }

    pub fn vertical(&mut self, x: f64, ink: Tone) {
        self.dashes(vec![(x, self.y.from), (x, self.y.to)], ink);
    }

    pub fn horizontal(&mut self, y: f64, ink: Tone) {
        self.dashes(vec![(self.x.from, y), (self.x.to, y)], ink);
    }

    /// The lines that cut the unit square into so many parts across and upward, where they could be told apart.
    pub fn grid(&mut self, parts: [usize; 2]) {
        for (parts, upright) in parts.into_iter().zip([true, false]).filter(|side| side.0 <= 128) {
            for at in (1..parts).map(|i| i as f64 / parts as f64) {
                let ends = if upright { [(at, 0.0), (at, 1.0)] } else { [(0.0, at), (1.0, at)] };
                self.line(ends.into(), Tone::Muted.alpha(0.4), 1.0);
            }
        }
    }

    pub fn arrow(&mut self, from: Point, to: Point, ink: impl Into<Ink>) {
        self.push(Mark::Arrow { from, to, ink: ink.into() });
    }

    pub fn polygon(&mut self, points: Vec<Point>, ink: impl Into<Ink>) {
        self.push(Mark::Polygon { points, ink: ink.into() });
    }

    /// A filled rectangle, from two opposite corners.
    pub fn rectangle(&mut self, from: Point, to: Point, ink: impl Into<Ink>) {
        self.polygon(vec![from, (to.0, from.1), to, (from.0, to.1)], ink);
    }

    /// A histogram: bars of equal width from x = `from` to x = `to`.
    pub fn bars(&mut self, from: f64, to: f64, heights: &[f64], ink: Ink) {
        let width = (to - from) / heights.len() as f64;
        let gap = if heights.len() <= 64 { 0.06 } else { 0.0 };
        for (i, &height) in heights.iter().enumerate().filter(|bar| *bar.1 != 0.0) {
            let edge = |offset: f64| from + (i as f64 + offset) * width;
            self.rectangle((edge(gap), 0.0), (edge(1.0 - gap), height), ink);
        }
    }

    /// A few hundred dots at most: more belong in a [`Cloud`].
    pub fn dots(&mut self, points: Vec<Point>, ink: impl Into<Ink>, radius: f64) {
        self.push(Mark::Dots { points, ink: ink.into(), radius, filled: true });
    }

    pub fn rings(&mut self, points: Vec<Point>, ink: impl Into<Ink>, radius: f64) {
        self.push(Mark::Dots { points, ink: ink.into(), radius, filled: false });
    }

    /// Text beside a point, moved if need be to stay on the canvas.
    pub fn label(&mut self, at: Point, text: Text, ink: impl Into<Ink>, align: Align) {
        self.push(Mark::Label { at, text, ink: ink.into(), align, room: None });
    }

    /// Text centred on a point, left out unless it fits in a width and height given in data units. In the
    /// text's own tone it gets a pale backing, to be read over points.
    pub fn label_within(&mut self, at: Point, room: Point, text: Text, ink: impl Into<Ink>) {
        self.push(Mark::Label { at, text, ink: ink.into(), align: Align::Centre, room: Some(room) });
    }

    /// A grid of coloured cells, row by row from the corner `from` to the corner `to`: a bit matrix, a heat map.
    pub fn cells(&mut self, from: Point, to: Point, columns: usize, inks: Vec<Ink>) {
        self.push(Mark::Cells { from, to, columns, inks });
    }

    pub fn cloud(&mut self, cloud: Cloud) {
        self.push(Mark::Cloud(cloud));
    }

    /// Adds an entry to the legend, above the frame.
    pub fn key(&mut self, ink: impl Into<Ink>, text: Text) {
        self.legend.push((ink.into(), text));
    }

    pub fn on_hover(&mut self, hover: impl Fn(Pointer) -> Option<Tip> + 'static) {
        self.hover = Some(Rc::new(hover));
    }

    /// Whatever a gesture does must also be possible from a field or a button.
    pub fn on_gesture(&mut self, draggable: bool, handler: impl Fn(Gesture) -> Option<Link> + 'static) {
        self.draggable = draggable;
        self.gesture = Some(Rc::new(handler));
    }
}
