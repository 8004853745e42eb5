//! The race out of a state with a single 1.

use super::params::Params;
use super::report::{Curve, Report};
use crate::equidistribution::escape::Escape;
use crate::error::Result;
use crate::generators::Structure;
use crate::generators::f2::Linear;
use crate::labs::source;
use crate::labs::task::Task;
use crate::plot::{Axis, Figure, Tone};
use crate::text::Text;
use crate::view::{Block, View, Zone};
use std::rc::Rc;

const RIVALS: [&str; 2] = ["MT19937", "WELL19937a"];
const MARKS: u32 = 300;
/// A generator has escaped when its moving average reaches this.
const ESCAPED: f64 = 0.49;

/// The chosen generator joins the race unless it is a toy, or already in it.
pub async fn run(
    params: &Params,
    name: &str,
    chosen: Rc<dyn Linear>,
    report: &mut Report,
    task: &Task<Report>,
) -> Result<()> {
    let mut runners = Vec::new();
    for id in RIVALS {
        if let Structure::F2(linear) = source::named(&format!("gen={id}"))?.numbers.structure {
            runners.push((id, linear));
        }
    }
    runners.extend((report.k >= 32 && !RIVALS.contains(&name)).then_some((name, chosen)));
    let mut races = Vec::new();
    for (name, linear) in runners {
        let (states, race) = (linear.state_bits(), Escape::new(linear, params.starts));
        report.escape.push(Curve { name: name.into(), starts: race.starts(), states, ..Curve::default() });
        races.push(race);
    }
    let (last, window) = (params.n, params.window);
    let marks: Vec<u64> =
        (0..=MARKS).map(|i| libm::pow(last as f64, f64::from(i) / f64::from(MARKS)).round() as u64).collect();
    let mut stops: Vec<u64> = marks.iter().flat_map(|&mark| [mark, mark.saturating_sub(window)]).collect();
    stops.sort_unstable();
    stops.dedup();
    task.show(report);
    task.heavy().await;
    for stop in stops {
        for (race, curve) in races.iter_mut().zip(&mut report.escape) {
            while !race.advance(stop as usize) {
                task.tick(stop as f64 / last as f64).await;
            }
            if marks.contains(&stop) {
                let mean = race.mean(stop.saturating_sub(window) as usize, stop as usize);
                curve.means.push((stop as usize, mean));
                curve.escaped = curve.escaped.or((mean >= ESCAPED).then_some(stop as usize));
            }
        }
        if task.wants_partial() {
            task.show(report);
        }
        task.tick(stop as f64 / last as f64).await;
    }
    Ok(())
}

pub fn panel(view: &mut View, params: &Params, report: &Report) {
    let x = Axis::log(10, 1.0, params.n as f64, t!("equi.escape.steps"));
    let mut figure = Figure::new(Text::EMPTY, x, Axis::linear(0.0, 0.6, t!("equi.escape.mean")), 2.05);
    figure.horizontal(0.5, Tone::Muted);
    let mut sentences = Vec::new();
    for (curve, tone) in report.escape.iter().zip([Tone::Red, Tone::Blue, Tone::Purple]) {
        figure.line(curve.means.iter().map(|&(n, mean)| (n as f64, mean)).collect(), tone, 2.0);
        figure.key(tone, curve.name.clone().into());
        let reached = curve.escaped.or(curve.means.last().map(|last| last.0)).unwrap_or(0);
        // The marks are some 5 % apart, so two digits are all that is known.
        let unit = 10usize.pow(reached.checked_ilog10().unwrap_or(0).saturating_sub(1));
        let key = if curve.escaped.is_some() { "equi.escape.out" } else { "equi.escape.in" };
        sentences.push(t!(key, name = curve.name, n = reached / unit * unit));
    }
    figure.sentence = Text::join(sentences, " ");
    let (starts, states) = report.escape.first().map_or((0, 0), |curve| (curve.starts, curve.states));
    let method = t!("equi.escape.method", starts, states, window = params.window);
    let blocks = vec![
        Block::Figure(figure),
        Block::Controls(vec![Params::starts, Params::window, Params::n]),
        Block::Aside(method),
    ];
    view.panel("escape", "equi.escape", Zone::Main, blocks);
}
