//! The breaking point: the least n at which a test rejects an LCG, against its period.

use super::params::{Params, Which};
use super::plan;
use crate::battery::{Stream, Verdict};
use crate::error::Result;
use crate::labs::source::{Source, named};
use crate::labs::task::Task;
use crate::link::Link;
use crate::math::tally::fit_line;
use crate::plot::{Align, Axis, Figure, Tone};
use crate::view::{Act, Block, Cell, Table, View, Zone};
use libm::{exp2, log2, pow};
use serde::{Deserialize, Serialize};

/// Primes just under 2^14, 2^16, …, and multipliers with a good lattice up to dimension 8: L'Ecuyer's, as listed
/// in TestU01's `LCGGood.par`.
const FAMILY: [(u64, u64); 12] = [
    (16381, 572),
    (65521, 17364),
    (262139, 92717),
    (1048573, 380985),
    (4194301, 914334),
    (16777213, 6423135),
    (67108859, 26590841),
    (268435399, 31792125),
    (1073741789, 5122456),
    (4294967291, 1588635695),
    (17179869143, 5295517759),
    (68719476731, 49865143810),
];

pub const TESTS: [Which; 3] = [Which::Collision, Which::Birthday, Which::Pairs];

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Series {
    pub test: Which,
    /// The period of each LCG, and the n that rejects it.
    pub points: Vec<(f64, f64)>,
    /// K and γ in n ≈ K ρ^γ, by least squares on the logarithms.
    pub fit: Option<(f64, f64)>,
    /// The largest n tried on the link's own generator, and whether that rejects it.
    pub own: Option<(f64, bool)>,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Report {
    pub series: Vec<Option<Series>>,
}

/// The generators up to the link's largest, as links, with their periods.
pub fn family(params: &Params) -> Vec<(String, f64)> {
    let members = FAMILY[..params.largest / 2 - 6].iter();
    members.map(|&(m, a)| (format!("gen=lcg&m={m}&a={a}&seed=12345"), (m - 1) as f64)).collect()
}

pub async fn report(params: &Params, own: &Source, task: &Task<Report>) -> Result<Report> {
    let (family, (share, count)) = (family(params), task.share());
    let mut report = Report { series: TESTS.iter().map(|_| None).collect() };
    task.heavy().await;
    for i in (share..TESTS.len()).step_by(count) {
        let mut series = Series { test: TESTS[i], ..Series::default() };
        for member in 0..=family.len() {
            let done = (i as f64 + member as f64 / (family.len() + 1) as f64) / TESTS.len() as f64;
            let lcg = family.get(member).map(|(link, _)| named(link)).transpose()?;
            // The link's own generator is tried up to four times as far as the family's strongest held.
            let limit = if lcg.is_some() {
                1e9
            } else {
                series.points.iter().fold(0.0, |most, point| (4.0 * point.1).max(most))
            };
            let (n, rejected) = search(TESTS[i], lcg.as_ref().unwrap_or(own), limit, &task.span(done, done)).await;
            match family.get(member) {
                Some(&(_, period)) => series.points.extend(rejected.then_some((period, n))),
                None => series.own = Some((n, rejected)),
            }
            let logarithms: Vec<_> = series.points.iter().map(|&(period, n)| (log2(period), log2(n))).collect();
            series.fit = fit_line(&logarithms).map(|(slope, intercept)| (exp2(intercept), slope));
            report.series[i] = Some(series.clone());
            task.show(&report);
        }
    }
    Ok(report)
}

/// Tries n = 2^6, 2^6.25, … from the same seed, until the test fails, n passes the limit or a file runs out.
async fn search(test: Which, source: &Source, limit: f64, task: &Task<Report>) -> (f64, bool) {
    let mut tried = 0.0;
    for n in (24..).map(|quarter| exp2(f64::from(quarter) / 4.0).round()).take_while(|&n| n <= limit) {
        let Ok(params) = plan::read(&format!("test={test}&n={n}")) else { break };
        let Ok(outcome) = plan::run(&params, &mut Stream::new(source), task).await else { break };
        if outcome.statistics.iter().any(|statistic| statistic.tails().verdict() == Verdict::Fail) {
            return (n, true);
        }
        tried = n;
    }
    (tried, false)
}

pub fn panels(view: &mut View, params: &Params, source: &Source, report: &Report) {
    let family = family(params);
    let (first, last) = (family[0].1 / 2.0, family[family.len() - 1].1 * 2.0);
    let x = Axis::log(2, first, last, t!("tests.axis.period"));
    let y = Axis::log(2, 64.0, 32.0 * last.sqrt(), t!("tests.axis.breaking"));
    let mut figure = Figure::new(t!("tests.breaking.chart"), x, y, 1.15);
    let law =
        |(factor, exponent): (f64, f64)| [first, last].map(|period| (period, factor * pow(period, exponent))).to_vec();
    for (exponent, text) in [(0.5, "16 √ρ"), (1.0 / 3.0, "16 ∛ρ")] {
        let line = law((16.0, exponent));
        figure.label((4.0 * first, 18.0 * pow(4.0 * first, exponent)), text.into(), Tone::Orange, Align::Above);
        figure.dashes(line, Tone::Orange);
    }
    let mut fits = Table::new(t!("tests.breaking.fits"), "tests.breaking.head", 3);
    let mut all = Table::new(t!("tests.breaking.table"), "tests.breaking.family", 2);
    all.rows = FAMILY[..family.len()].iter().map(|(m, a)| vec![Cell::integer(m), Cell::integer(a)]).collect();
    let mut own = Vec::new();
    for (i, tone) in [Tone::Blue, Tone::Purple, Tone::Green].into_iter().enumerate() {
        let series = report.series.get(i).cloned().flatten().unwrap_or_default();
        let name = t!(&format!("tests.test.{}", TESTS[i]));
        figure.line(series.fit.map(law).unwrap_or_default(), tone.alpha(0.6), 1.5);
        figure.dots(series.points.clone(), tone, 4.0);
        figure.key(tone, name.clone());
        let (factor, exponent) = series.fit.unwrap_or((f64::NAN, f64::NAN));
        fits.rows.push(vec![Cell::text(name.clone()), Cell::real(factor, 3), Cell::real(exponent, 3)]);
        all.head.push(Cell::text(name.clone()));
        for (row, (link, period)) in all.rows.iter_mut().zip(&family) {
            row.push(series.points.iter().find(|point| point.0 == *period).map_or(
                Cell::text("…".into()),
                |(_, n)| {
                    Cell::integer(n).act(Act::Open(Link::of(&format!("lab=tests&{link}&test={}&n={n}", TESTS[i]))))
                },
            ));
        }
        let holds =
            |(n, rejected)| t!(if rejected { "tests.breaking.breaks" } else { "tests.breaking.holds" }, n = n as usize);
        own.push((name, series.own.map_or("…".into(), holds)));
    }
    view.panel("breaking", "tests.test.breaking", Zone::Main, vec![Block::Figure(figure)]);
    let blocks = vec![
        Block::Math(r"n_0 \approx K \rho^\gamma".into()),
        Block::Table(fits),
        Block::Aside(t!("tests.breaking.note")),
    ];
    view.panel("fit", "tests.breaking.fit", Zone::Side, blocks);
    view.panel("result", "tests.breaking.own", Zone::Side, vec![Block::Text(source.name.clone()), Block::Facts(own)]);
    view.panel("family", "tests.details", Zone::Below, vec![Block::Table(all)]);
}
