//! The main panel: a method at work on the generator's first uniforms.

use super::checks::x_axis;
use super::report::Report;
use super::{editor, inversion, model, pictures};
use crate::labs::carry;
use crate::labs::source::Source;
use crate::link::{Link, Params};
use crate::plot::{Axis, Figure};
use crate::text::format::significant;
use crate::variates::{Continuous, Law, Method, Search};
use crate::view::{Act, Block, Button, View, Zone};

/// The most uniforms that a picture reads.
const MAX_UNIFORMS: usize = 20_000;

/// What every picture draws from.
pub struct Scene<'a> {
    pub law: &'a Law,
    pub report: &'a Report,
    /// Those of each trial in turn; there is at least one trial.
    pub uniforms: Vec<f64>,
    pub trials: usize,
    /// Whether the student is going through the trials one by one, so that the last deserves a word.
    pub stepping: bool,
    /// A uniform set by hand.
    pub chosen: Option<f64>,
}

impl Scene<'_> {
    /// An empty figure over the values of X.
    pub fn figure(&self, y: Axis) -> Figure {
        let x = match self.law {
            Law::Continuous(Continuous::Piecewise(law)) => editor::figure(law, 1.0).x,
            _ => x_axis(self.law, self.report).0,
        };
        Figure::new(String::new(), x, y, 1.25)
    }
}

pub fn panel(view: &mut View, params: &Params, source: &Source, law: &Law, method: Method, report: &Report) {
    let (usual, most) = match method {
        Method::Inversion(_) | Method::Search(..) | Method::Sum(..) => (20, 200),
        Method::BoxMuller(_) => (10_000, 10_000),
        _ => (1500, 10_000),
    };
    let supply = source.length.unwrap_or(u64::MAX).min(MAX_UNIFORMS as u64) as usize / method.width();
    let most = ((params.usize("n") as f64 * method.trials()) as usize).min(most).min(supply).max(1);
    let upto = params.usize("upto");
    let trials = (if upto > 0 { upto } else { usual }).min(most);
    let mut uniforms = vec![0.0; trials * method.width()];
    source.generator.fork().fill(&mut uniforms);
    let chosen = params.has("u").then(|| params.real("u"));
    let scene = Scene { law, report, uniforms, trials, stepping: upto > 0, chosen };

    let mut figure = match method {
        Method::Inversion(_) => inversion::through_f(&scene, None),
        Method::Search(law, Search::Alias) => inversion::alias(&scene, law),
        Method::Search(_, search) => inversion::through_f(&scene, Some(search)),
        Method::Rejection(law, hat) => pictures::rejection(&scene, law, hat),
        Method::Composition(table, parts) => pictures::composition(&scene, table, parts),
        Method::Geometric(law) => pictures::geometric(&scene, law),
        Method::BoxMuller(normal) => pictures::box_muller(&scene, method, normal),
        Method::Sum(terms, term) => pictures::convolution(&scene, terms, term),
    };
    let mut blocks = Vec::new();
    let mut aside = match method {
        Method::Search(..) => {
            t!("variates.cost.search", mean = report.comparisons / report.n.max(1) as f64, n = report.n)
        }
        Method::Inversion(_) => t!("variates.inversion.how"),
        _ => t!("variates.cost", mean = report.uniforms / report.n.max(1) as f64, n = report.n),
    };
    if let Law::Continuous(Continuous::Piecewise(law)) = law {
        if matches!(method, Method::Inversion(_)) {
            let mut density = editor::figure(law, 1.0);
            (density.aspect, figure.aspect) = (2.8, 2.4);
            density.x.label.clear();
            editor::finish(&mut density, law);
            blocks.push(Block::Picture(density));
        } else {
            editor::finish(&mut figure, law);
        }
        aside = t!("variates.knots.how", mean = significant(law.moments().0, 5));
    }

    let next = Link::default().with("upto", upto % most + 1);
    let mut buttons = vec![
        Button::new("variates.play", Act::Play("upto", most as f64, (most as f64 / 100.0).max(3.0))),
        Button::new("variates.step", Act::Set(if chosen.is_some() { next.with("u", "") } else { next })),
    ];
    if upto > 0 || chosen.is_some() {
        buttons.push(Button::new("variates.reset", Act::Set(Link::of("upto=&u="))));
    }
    if matches!(method, Method::BoxMuller(_)) {
        buttons.push(Button::new("variates.pairs", Act::Open(carry(params, "explorer"))));
    }
    blocks.extend([Block::Figure(figure), Block::Buttons(buttons), Block::Aside(aside)]);
    view.panel("method", &model::title(params.text("method"), law), Zone::Main, blocks);
}
