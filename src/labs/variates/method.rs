//! The main panel: a method at work on the generator's first uniforms.

use super::params::Params;
use super::report::Report;
use super::scene::Scene;
use super::{editor, inversion, model, pictures};
use crate::labs::source::Source;
use crate::link::Link;
use crate::text::Text;
use crate::text::format::significant;
use crate::variates::{Continuous, Law, Method, Search};
use crate::view::{Act, Block, Button, View, Zone};

/// The most uniforms that a picture reads.
const MAX_UNIFORMS: usize = 20_000;

pub fn panel(view: &mut View, params: &Params, source: &Source, law: &Law, method: Method, report: &Report) {
    let (usual, most) = match method {
        Method::Inversion(_) | Method::Search(..) | Method::Sum(..) => (20, 200),
        Method::BoxMuller(_) => (10_000, 10_000),
        _ => (1500, 10_000),
    };
    let supply = source.length.unwrap_or(u64::MAX).min(MAX_UNIFORMS as u64) as usize / method.width();
    let most = ((params.n as f64 * method.trials()) as usize).min(most).min(supply).max(1);
    let upto = params.upto.unwrap_or(0);
    let trials = (if upto > 0 { upto } else { usual }).min(most);
    let mut uniforms = vec![0.0; trials * method.width()];
    source.generator.fork().fill(&mut uniforms);
    let chosen = params.u;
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
            density.x.label = Text::EMPTY;
            editor::finish(&mut density, law);
            blocks.push(Block::Picture(density));
        } else {
            editor::finish(&mut figure, law);
        }
        aside = t!("variates.knots.how", mean = significant(law.moments().0, 5));
    }

    let next = Link::default().with(Params::upto, upto % most + 1);
    let mut buttons = vec![
        Button::new("variates.play", Act::Play(Params::upto, most as f64, (most as f64 / 100.0).max(3.0))),
        Button::new("variates.step", Act::Set(if chosen.is_some() { next.with(Params::u, "") } else { next })),
    ];
    if upto > 0 || chosen.is_some() {
        buttons.push(Button::new("variates.reset", Act::Set(Link::clearing(&[Params::upto, Params::u]))));
    }
    if matches!(method, Method::BoxMuller(_)) {
        buttons.push(Button::new("variates.pairs", Act::Open(params.generator.carry("explorer"))));
    }
    blocks.extend([Block::Figure(figure), Block::Buttons(buttons), Block::Aside(aside)]);
    view.panel("method", &model::title(params.method, law), Zone::Main, blocks);
}
