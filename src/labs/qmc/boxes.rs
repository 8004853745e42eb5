//! Elementary boxes: the counts of one shape, the evenness of every shape, and the t-value.

use super::params::{Params, Tab};
use super::picture;
use super::setup::Setup;
use crate::error::{Error, Result};
use crate::labs::task::Task;
use crate::link::Link;
use crate::plot::{Axis, Figure, Gesture, Tone};
use crate::qmc::{Randomization, Sample, boxes};
use crate::text::format::superscript;
use crate::text::{Show, Text};
use crate::view::{Block, Level, View, Zone};
use serde::{Deserialize, Serialize};

/// The most boxes that are counted, and the most whose counts are reported and drawn.
const COUNTED: u64 = 1 << 20;
const DRAWN: usize = 1 << 14;
/// The most coordinates of a net whose t-value over all dimensions is computed.
const WHOLE: usize = 1 << 23;

/// The boxes that cut the two axes into b^q1 and b^q2 parts, with their least and greatest counts.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Shape {
    pub q1: u32,
    pub q2: u32,
    pub least: u32,
    pub most: u32,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Report {
    pub boxes: Option<Shape>,
    /// Of those boxes, row by row from the bottom.
    counts: Vec<u32>,
    /// Every shape that has at most n boxes.
    shapes: Vec<Shape>,
    /// By counting the points shown.
    projection_t_value: Option<usize>,
    /// Over all dimensions, of a digital net that is plain or digitally randomised.
    pub t_value: Option<usize>,
}

/// Into how many parts a shape cuts each axis, unless that makes more than `limit` boxes.
fn parts(bases: [u32; 2], q: [u32; 2], limit: u64) -> Option<[usize; 2]> {
    let (across, up) = (u64::from(bases[0]).checked_pow(q[0])?, u64::from(bases[1]).checked_pow(q[1])?);
    (across.checked_mul(up)? <= limit).then_some([across as usize, up as usize])
}

fn bases(setup: &Setup, sample: &Sample) -> [u32; 2] {
    setup.axes.map(|j| sample.set.axes[j].base())
}

/// The shape in the link, or else one of some 64 boxes, and its parts.
fn chosen(params: &Params, setup: &Setup, bases: [u32; 2]) -> Result<([u32; 2], [usize; 2])> {
    let side = (setup.n as u32).isqrt().min(9);
    let q = [(params.q1, bases[0]), (params.q2, bases[1])].map(|(q, base)| q.unwrap_or(side.ilog(base).max(1)));
    let refusal =
        || Error::new(if q[0] > q[1] { Params::q1 } else { Params::q2 }, t!("qmc.error.boxes", limit = COUNTED));
    Ok((q, parts(bases, q, COUNTED).ok_or_else(refusal)?))
}

/// For the view of the construction, only the t-values.
pub async fn report(params: &Params, setup: &Setup, task: &Task<Report>) -> Result<Report> {
    let sample = setup.sample(params)?;
    let (bases, mut report, all_shapes) = (bases(setup, &sample), Report::default(), params.view == Tab::Boxes);
    let (q, grid) = chosen(params, setup, bases)?;
    let [x, y] = setup.axes.map(|j| sample.column(j, 0, setup.n));
    let count = |[q1, q2]: [u32; 2], [across, up]: [usize; 2]| {
        let counts = boxes::counts(&x, &y, across, up);
        let (least, most) = counts.iter().fold((u32::MAX, 0), |(least, most), &c| (least.min(c), most.max(c)));
        (Shape { q1, q2, least, most }, counts)
    };
    if all_shapes {
        let (shape, counts) = count(q, grid);
        (report.boxes, report.counts) = (Some(shape), if counts.len() <= DRAWN { counts } else { Vec::new() });
        task.show(&report);
        for q in (0..21 * 21).map(|i| [i / 21, i % 21]) {
            if let Some(grid) = parts(bases, q, setup.n as u64) {
                task.tick(f64::from(q[0]) / 21.0).await;
                report.shapes.push(count(q, grid).0);
            }
        }
    }
    task.tick(1.0).await;
    if bases[0] == bases[1] && setup.axes[0] != setup.axes[1] {
        report.projection_t_value = boxes::t_value(&x, &y, bases[0]);
    }
    let kept = !matches!(setup.how, Randomization::Shift | Randomization::Baker) && params.progress == 1.0;
    if kept && setup.n * setup.dim <= WHOLE {
        report.t_value = boxes::net_t_value(&sample.set);
    }
    Ok(report)
}

/// What the t-values say, or why there is none.
pub fn t_verdicts(setup: &Setup, sample: &Sample, report: &Report) -> Vec<Block> {
    let ([base, other], dim) = (bases(setup, sample), setup.dim);
    let Some(k) = boxes::exponent(setup.n, base).filter(|_| base == other) else {
        return vec![Block::Aside(t!("qmc.t.none"))];
    };
    let verdict = |key, t: usize| {
        let level = if t == 0 {
            Level::Good
        } else if 2 * t <= k {
            Level::Neutral
        } else {
            Level::Doubtful
        };
        let (boxes, each) = (base.pow((k - t) as u32), base.pow(t as u32));
        Block::Verdict(level, format!("t = {t}").into(), t!(key, t, k, dim, base, boxes, each))
    };
    let mut blocks = Vec::new();
    if setup.axes[0] != setup.axes[1] {
        blocks.push(report.projection_t_value.map_or(Block::Text("t = …".into()), |t| verdict("qmc.t.projection", t)));
    }
    if dim != 2 || blocks.is_empty() {
        blocks.extend(report.t_value.map(|t| verdict("qmc.t.whole", t)));
        blocks.extend((setup.n * dim > WHOLE).then(|| Block::Aside(t!("qmc.t.limit", limit = WHOLE))));
    }
    blocks
}

impl Shape {
    /// Equal counts; counts as close as n allows; or neither.
    fn evenness(&self) -> (Level, Tone, &'static str) {
        match self.most - self.least {
            0 => (Level::Good, Tone::Green, "qmc.boxes.equal"),
            1 => (Level::Neutral, Tone::Blue, "qmc.boxes.close"),
            _ => (Level::Doubtful, Tone::Orange, "qmc.boxes.uneven"),
        }
    }

    fn range(&self) -> Text {
        if self.least == self.most { self.least.show() } else { format!("{}–{}", self.least, self.most).into() }
    }
}

pub fn panels(view: &mut View, params: &Params, setup: &Setup, report: &Report) -> Result<()> {
    let sample = setup.sample(params)?;
    let (q, [across, up]) = chosen(params, setup, bases(setup, &sample))?;
    view.chosen.apply(&Link::default().with(Params::q1, q[0]).with(Params::q2, q[1]));

    let mut figure = picture::frame(params, setup);
    let (mean, size) = (setup.n as f64 / (across * up) as f64, (1.0 / across as f64, 1.0 / up as f64));
    let ink = |&count: &u32| match f64::from(count) - mean {
        ..=-1.0 => Tone::Red.alpha(0.2),
        1.0.. => Tone::Purple.alpha(0.3),
        _ => Tone::Green.alpha(0.1),
    };
    figure.cells((0.0, 0.0), (1.0, 1.0), across, report.counts.iter().map(ink).collect());
    figure.grid([across, up]);
    picture::draw(&mut figure, params, setup, &sample);
    // Among many boxes, only the counts that are off are worth the points that their labels hide.
    let labelled = |count: u32| across * up <= 64 && count != 1 || (f64::from(count) - mean).abs() >= 1.0;
    for (i, count) in report.counts.iter().enumerate().filter(|(_, count)| across * up <= 1024 && labelled(**count)) {
        let centre = (((i % across) as f64 + 0.5) * size.0, ((i / across) as f64 + 0.5) * size.1);
        figure.label_within(centre, size, count.show(), Tone::Text);
    }
    figure.key(Tone::Red.alpha(0.3), t!("qmc.boxes.few"));
    figure.key(Tone::Green.alpha(0.2), t!("qmc.boxes.fair"));
    figure.key(Tone::Purple.alpha(0.4), t!("qmc.boxes.many"));
    let blocks = vec![Block::Figure(figure), picture::animations(params, setup), picture::coordinates(params, setup)];
    view.panel("points", "qmc.boxes", Zone::Main, blocks);

    let verdict = report.boxes.as_ref().map_or(Block::Text("…".into()), |shape| {
        let (level, _, word) = shape.evenness();
        let key = if shape.least == shape.most { "qmc.boxes.each" } else { "qmc.boxes.range" };
        Block::Verdict(level, t!(word), t!(key, across, up, least = shape.least, most = shape.most))
    });
    let chart = chart(report.shapes.clone(), q, bases(setup, &sample).map(|base| (setup.n as u32).ilog(base)));
    let mut blocks = vec![Block::Controls(vec![Params::q1, Params::q2]), verdict, Block::Figure(chart)];
    blocks.extend(t_verdicts(setup, &sample, report));
    view.panel("shapes", "qmc.shapes", Zone::Side, blocks);
    Ok(())
}

/// One cell for each shape, with its counts.
fn chart(shapes: Vec<Shape>, current: [u32; 2], finest: [u32; 2]) -> Figure {
    let axis = |last: u32, label| Axis::linear(-0.5, f64::from(last) + 0.5, label).whole();
    let mut figure = Figure::new(t!("qmc.shapes.sentence"), axis(finest[0], "q₁"), axis(finest[1], "q₂"), 1.15);
    for shape in &shapes {
        let (x, y, tone) = (f64::from(shape.q1), f64::from(shape.q2), shape.evenness().1);
        let opacity = if [shape.q1, shape.q2] == current { 0.8 } else { 0.28 };
        figure.rectangle((x - 0.47, y - 0.47), (x + 0.47, y + 0.47), tone.alpha(opacity));
        // Three digits do not fit in a cell on a projector.
        let power = shape.least == shape.most && shape.most > 99 && shape.most.is_power_of_two();
        let label = if power { text!["2", superscript(shape.most.ilog2().into())] } else { shape.range() };
        figure.label_within((x, y), (1.0, 1.0), label, Tone::Text);
    }
    for most in 0..3 {
        let (_, tone, word) = Shape { most, ..Shape::default() }.evenness();
        figure.key(tone.alpha(0.4), t!(word));
    }
    figure.on_gesture(false, move |gesture| {
        let Gesture::Tap(at) = gesture else { return None };
        let tapped = |shape: &&Shape| (f64::from(shape.q1), f64::from(shape.q2)) == (at.x.round(), at.y.round());
        shapes.iter().find(tapped).map(|shape| Link::default().with(Params::q1, shape.q1).with(Params::q2, shape.q2))
    });
    figure
}
