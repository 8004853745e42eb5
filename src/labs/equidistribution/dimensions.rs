//! The dimension at each resolution against its bound, and the resolution gaps of families of index sets.

use super::params::{Params, Tab};
use super::polynomial;
use super::report::{Family, Report};
use crate::equidistribution::Space;
use crate::equidistribution::projection::{Rows, resolution, scattered_sets};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::link::Link;
use crate::plot::{Axis, Figure, Point, Tip, Tone};
use crate::text::Show;
use crate::view::{Act, Block, Cell, Level, Table, View, Zone};
use num_traits::ToPrimitive;

const MAX_DIMENSION: usize = 50_000;
const MAX_SPAN: usize = 32;

impl Family {
    fn add(&mut self, gap: usize, t: usize, indices: Vec<usize>) {
        (self.sets, self.sum) = (self.sets + 1, self.sum + gap);
        if gap > self.worst_gap {
            (self.worst_gap, self.worst_t, self.worst_indices) = (gap, t, indices);
        }
    }
}

/// The span of each family.
pub fn spans(params: &Params, report: &Report) -> Result<Vec<usize>> {
    if params.sets.is_empty() {
        return Ok(vec![report.k.min(MAX_DIMENSION), 16, 8]);
    }
    let limit = |i: usize| if i == 0 { MAX_DIMENSION } else { MAX_SPAN };
    let spans = params.sets.iter().enumerate().map(|(i, span)| span.to_usize().filter(|&span| span <= limit(i)));
    spans
        .collect::<Option<_>>()
        .ok_or_else(|| Error::new(Params::sets, t!("equi.bad_sets", first = MAX_DIMENSION, other = MAX_SPAN)))
}

pub async fn gaps(spans: &[usize], space: &Space, report: &Report, job: &Job) -> Vec<Family> {
    let mut families = vec![Family { span: spans[0], ..Family::default() }];
    (1..=spans[0]).for_each(|t| families[0].add(report.best_resolution(t) - report.resolution(t), t, Vec::new()));
    let (mut source, mut outputs) = (Rows::new(space), Vec::new());
    for (&span, t) in spans[1..].iter().zip(2..) {
        while outputs.len() < span {
            outputs.push(source.at(outputs.len() as u64, report.w as u32));
            job.tick(0.0).await;
        }
        let (mut family, sets) = (Family { size: Some(t), span, ..Family::default() }, scattered_sets(t, span));
        let count = sets.len() as f64;
        for set in sets {
            let rows: Vec<_> = set.iter().map(|&index| outputs[index].as_slice()).collect();
            family.add(report.best_resolution(t) - resolution(&rows), t, set);
            job.tick(family.sets as f64 / count).await;
        }
        families.push(family);
    }
    families
}

fn chart(report: &Report) -> Figure {
    let (k, w, dimensions) = (report.k, report.w, report.dimension_by_resolution.clone());
    let short = dimensions.iter().zip(1..).filter(|&(&t, l)| t < k / l).count();
    let sentence = match report.delta1 {
        None => t!("equi.working"),
        Some(0) => t!("equi.chart.best"),
        Some(_) => t!("equi.chart.short", short, w),
    };
    let x = Axis::linear(0.5, w as f64 + 0.5, t!("equi.chart.resolution")).whole();
    let low = dimensions.last().map_or(k / w, |&t| t).max(1) as f64 * 0.7;
    let y =
        if k <= 64 { Axis::linear(0.0, k as f64 * 1.05, "").whole() } else { Axis::log(2, low, k as f64 * 1.3, "") };
    let mut figure = Figure::new(sentence, x, y, 1.25);
    figure.y.label = t!("equi.chart.dimension");
    let bounds: Vec<Point> = (1..=w).map(|l| (l as f64, (k / l) as f64)).collect();
    let points: Vec<Point> = dimensions.iter().zip(1..).map(|(&t, l)| (f64::from(l), t as f64)).collect();
    for (bound, point) in bounds.iter().zip(&points).filter(|pair| pair.0 != pair.1) {
        figure.rectangle((point.0 - 0.3, point.1), (point.0 + 0.3, bound.1), Tone::Red.alpha(0.6));
    }
    figure.line(bounds, Tone::Orange, 2.0);
    figure.dots(points, Tone::Blue, 4.0);
    figure.key(Tone::Blue, t!("equi.chart.reached"));
    figure.key(Tone::Orange, t!("equi.chart.bound"));
    figure.key(Tone::Red.alpha(0.6), t!("equi.chart.gap"));
    figure.on_hover(move |pointer| {
        let l = (pointer.x + 0.5).max(1.0) as usize;
        let t = *dimensions.get(l - 1)?;
        Some(Tip { at: (l as f64, t as f64), text: t!("equi.chart.tip", l, t, bound = k / l) })
    });
    figure
}

fn gap_table(report: &Report) -> Table {
    let mut table =
        Table::new(t!("equi.gaps.sum", sum = report.gap_sum.map_or("…".into(), |sum| sum.show())), "equi.gaps.head", 3);
    for family in &report.gaps {
        let (t, span) = (family.worst_t, family.span);
        let indices = family.worst_indices.iter().map(usize::to_string).collect::<Vec<_>>().join(",");
        let link = Link::clearing(&[Params::sets])
            .with(Params::view, Tab::Boxes)
            .with(Params::t, t)
            .with(Params::indices, &indices);
        let worst = match family.size {
            _ if t == 0 => Cell::text("—".into()),
            None => Cell::text(format!("t\u{a0}=\u{a0}{t}").into()).act(Act::Set(link)),
            Some(_) => Cell::text(format!("{{{indices}}}").into()).act(Act::Set(link)),
        };
        let name =
            family.size.map_or_else(|| t!("equi.gaps.successive", span), |size| t!("equi.gaps.scattered", size, span));
        table.rows.push(vec![Cell::text(name), Cell::integer(&family.sum), worst]);
    }
    table
}

pub fn panels(view: &mut View, report: &Report) {
    let delta1 = report.delta1.map_or("…".into(), |delta1| delta1.show());
    let facts = [("k", report.k.show()), ("w", report.w.show()), ("N₁", report.n1.show()), ("Δ₁", delta1)];
    let blocks = vec![
        Block::Figure(chart(report)),
        Block::Facts(facts.into_iter().map(|(name, value)| (name.into(), value)).collect()),
    ];
    view.panel("dimensions", "equi.chart", Zone::Main, blocks);
    polynomial::panel(view, report, true);

    view.chosen
        .set(Params::sets, &report.gaps.iter().map(|family| family.span.to_string()).collect::<Vec<_>>().join(","));
    view.panel(
        "gaps",
        "equi.gaps",
        Zone::Side,
        vec![Block::Table(gap_table(report)), Block::Controls(vec![Params::sets])],
    );

    let mut table = Table::new(t!("equi.chart"), "equi.chart.head", 4);
    for (t, l) in report.dimension_by_resolution.iter().zip(1..) {
        let bound = report.k / l;
        let gap = Cell::integer(&(bound - t)).level(if bound == *t { Level::Good } else { Level::Bad });
        table.rows.push(vec![Cell::integer(&l), Cell::integer(t), Cell::integer(&bound), gap]);
    }
    view.panel("resolutions", "equi.chart.table", Zone::Below, vec![Block::Table(table)]);
}
