//! The opening view: the set beside as many points of MT19937, and the discrepancy of both.

use super::params::Params;
use super::picture;
use super::setup::Setup;
use crate::error::{Error, Result};
use crate::generators::Generator;
use crate::host::clock;
use crate::labs::source;
use crate::labs::task::Task;
use crate::plot::{Cloud, Tone};
use crate::qmc::discrepancy::{self, Measure};
use crate::view::{Block, Cell, Table, View, Zone};
use serde::{Deserialize, Serialize};

/// The report lists whole points, up to this many coordinates in all.
const LISTED: usize = 1 << 18;
/// The most coordinates that a timing holds in memory.
const TIMED: usize = 1 << 24;

#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Discrepancy {
    /// As SciPy's `L2-star`.
    l2_star: f64,
    centred: f64,
    /// As SciPy's `CD`.
    centred_squared: f64,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Report {
    discrepancy: Option<Discrepancy>,
    /// Of the first n disjoint tuples of MT19937, from its default seed.
    random_discrepancy: Option<Discrepancy>,
    /// With `time=1`: how long it took to make all the points.
    milliseconds: Option<f64>,
    points: Vec<Vec<f64>>,
}

fn twister() -> Result<Box<dyn Generator>> {
    Ok(source::named("gen=MT19937")?.numbers.generator)
}

pub async fn report(params: &Params, setup: &Setup, task: &Task<Report>) -> Result<Report> {
    let (n, dim, mut report) = (setup.n, setup.dim, Report::default());
    if params.time {
        if n * dim > TIMED {
            return Err(Error::new(Params::time, t!("qmc.error.time", limit = TIMED)));
        }
        let start = clock::now();
        let sample = setup.sample(params)?;
        let columns: Vec<Vec<f64>> = (0..dim).map(|j| sample.column(j, 0, n)).collect();
        report.milliseconds = Some(clock::now() - start);
        std::hint::black_box(columns);
    }
    let (sample, listed, mut columns) = (setup.sample(params)?, n.min(LISTED / dim), Vec::new());
    let measured = n <= discrepancy::limit(dim);
    for j in 0..dim {
        columns.push(sample.column(j, 0, if measured { n } else { listed }));
        task.tick(0.0).await;
    }
    report.points = (0..listed).map(|i| columns.iter().map(|column| column[i]).collect()).collect();
    if measured {
        let mut tuples = vec![0.0; n * dim];
        twister()?.fill(&mut tuples);
        let random = (0..dim).map(|j| tuples.iter().skip(j).step_by(dim).copied().collect()).collect();
        for (i, columns) in [columns, random].iter().enumerate() {
            let mut squares = [0.0; 2];
            for (l, measure) in [Measure::Star, Measure::Centred].into_iter().enumerate() {
                let done = (2 * i + l) as f64 / 4.0;
                task.tick(done).await;
                squares[l] = measure.squared(columns, &task.span(done, done + 0.25)).await;
            }
            *if i == 0 { &mut report.discrepancy } else { &mut report.random_discrepancy } = Some(roots(squares));
        }
    }
    Ok(report)
}

fn roots([star, centred]: [f64; 2]) -> Discrepancy {
    Discrepancy { l2_star: star.sqrt(), centred: centred.sqrt(), centred_squared: centred }
}

pub fn panels(view: &mut View, params: &Params, setup: &Setup, report: &Report) -> Result<()> {
    let (n, dim, [x, y], twister) = (setup.n, setup.dim, setup.axes, twister()?);
    let mut random = picture::square(setup, t!("qmc.random", n));
    let mut cloud = Cloud::new(n, Tone::Muted, move || {
        let (mut generator, mut left) = (twister.fork(), n);
        Box::new(move |raster| {
            let mut tuples = vec![0.0; left.min(picture::SLICE) * dim];
            generator.fill(&mut tuples);
            tuples.chunks(dim).for_each(|tuple| raster.plot(tuple[x], tuple[y]));
            left = left.saturating_sub(picture::SLICE);
            left > 0
        })
    });
    cloud.name = format!("{n} {dim} {x} {y}");
    random.cloud(cloud);
    let mut figure = picture::frame(params, setup);
    picture::draw(&mut figure, params, setup, &setup.sample(params)?);
    // The pair shares its height with the tabs and the row under it.
    (random.aspect, figure.aspect) = (1.1, 1.1);

    let limit = discrepancy::limit(dim);
    let mut blocks = vec![
        Block::Row(vec![Block::Figure(random), Block::Figure(figure)]),
        Block::Row(vec![picture::animations(params, setup), picture::coordinates(params, setup)]),
        Block::Text(match (&report.discrepancy, &report.random_discrepancy) {
            (Some(own), Some(random)) => t!("qmc.discrepancy.both", own = own.l2_star, random = random.l2_star, dim),
            _ if n > limit => t!("qmc.discrepancy.limit", limit, dim),
            _ => t!("qmc.discrepancy.waiting"),
        }),
    ];
    blocks.extend(report.milliseconds.map(|milliseconds| Block::Text(t!("qmc.timed", n, dim, milliseconds))));
    view.panel("points", "qmc.view.compare", Zone::Main, blocks);

    let expected = roots([Measure::Star, Measure::Centred].map(|measure| measure.expected(n, dim)));
    let mut table = Table::new(t!("qmc.discrepancy.table"), "qmc.discrepancy.head", 4);
    let names = [setup.name.clone(), "MT19937".into(), t!("qmc.discrepancy.expected")];
    for (name, found) in names.into_iter().zip([report.discrepancy, report.random_discrepancy, Some(expected)]) {
        let values = found.map_or([f64::NAN; 3], |found| [found.l2_star, found.centred, found.centred_squared]);
        table.rows.push([Cell::text(name)].into_iter().chain(values.map(|value| Cell::real(value, 4))).collect());
    }
    let blocks = vec![Block::Table(table), Block::Aside(t!("qmc.discrepancy.aside"))];
    view.panel("discrepancy", "qmc.discrepancy", Zone::Below, blocks);
    Ok(())
}
