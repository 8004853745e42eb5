//! Help in choosing a: the best and the worst multipliers of full period, and the good ones along the slider.

use super::params::Params;
use super::period::Judgement;
use super::report::{Multipliers, Report};
use crate::generators::{Lcg, Structure};
use crate::job::Job;
use crate::labs::context::Memory;
use crate::labs::lattice::overview::{DIMENSIONS, grade};
use crate::labs::source::{Gen, Settings};
use crate::lattice::multipliers::{Rated, Survey};
use crate::lattice::spectral::cycle_modulus;
use crate::link::Link;
use crate::view::{Act, Block, Button, Level, View, Zone};

/// Up to this modulus every multiplier is rated; past it, about this many candidates are.
const EXHAUSTIVE: u128 = 1 << 14;
const SAMPLE: u64 = 4096;
/// Up to this modulus, the search is quick enough for the page.
const QUICK: u128 = 32;

/// A search, which depends on the modulus and on whether there is an increment, and not on a.
pub struct Search {
    m: u128,
    lattice: u128,
    c: u64,
}

impl Search {
    pub fn of(structure: &Structure) -> Option<Search> {
        let &Structure::Lcg(lcg) = structure else { return None };
        // A multiplier of full period is odd, whatever the present one is.
        let lattice = cycle_modulus(&Lcg { a: 1, ..lcg }).unwrap_or(lcg.m);
        Some(Search { m: lcg.m, lattice, c: lcg.c.min(1) })
    }

    fn name(&self) -> String {
        format!("m={}&c={}", self.m, self.c)
    }

    pub fn recall(&self, memory: &Memory) -> Option<Multipliers> {
        memory.recall(&self.name()).map(|found| Multipliers::clone(&found))
    }

    pub async fn run(&self, memory: &Memory, job: &Job) -> Multipliers {
        if let Some(found) = self.recall(memory) {
            return found;
        }
        if self.m > QUICK {
            job.heavy().await;
        }
        let tries = if self.m <= EXHAUSTIVE { self.m as u64 } else { SAMPLE };
        let (mut survey, mut good) = (Survey::new(self.m, self.lattice, self.c, DIMENSIONS, false, tries), Vec::new());
        while survey.next < survey.steps {
            survey.step(|rated| good.extend((grade(rated.merit).0 == Level::Good).then_some(rated.a)));
            job.tick(survey.next as f64 / survey.steps as f64).await;
        }
        good.retain(|_| survey.exhaustive);
        good.sort_unstable();
        let (best, worst) = (survey.best.first().copied(), survey.worst.first().copied());
        let (count, exhaustive) = (survey.count as usize, survey.exhaustive);
        Multipliers::clone(
            &memory.keep(&self.name(), Multipliers { name: self.name(), count, exhaustive, best, worst, good }),
        )
    }
}

pub fn panel(
    view: &mut View,
    params: &Params,
    structure: &Structure,
    report: &Report,
    period: &Judgement,
    memory: &Memory,
) {
    let Structure::Lcg(lcg) = structure else { return };
    let Some(found) = &report.multipliers else {
        return view.panel(
            "multipliers",
            "explorer.choose",
            Zone::Form,
            vec![Block::Aside(t!("explorer.choose.searching"))],
        );
    };
    // A worker may have found them, and the page must not ask again at each move of a.
    memory.recall_or(&found.name, || found.clone());
    let is_typed = params.generator.id == Gen::Lcg;
    let keys = match is_typed {
        true => Link::default(),
        false => Link::default().with(Settings::id, Gen::Lcg).with(Settings::m, lcg.m).with(Settings::c, lcg.c),
    };
    let button = |label: &str, rated: Option<Rated>| {
        let a = rated?.a;
        Some(Button { label: t!(label, a = a.to_string()), act: Act::Set(keys.clone().with(Settings::a, a)) })
    };
    let best = if found.exhaustive { "explorer.choose.best" } else { "explorer.choose.best_found" };
    let worst = if found.exhaustive { "explorer.choose.worst" } else { "explorer.choose.worst_found" };
    let buttons = [button(best, found.best), button(worst, found.worst)].into_iter().flatten().collect();
    let key = if found.exhaustive { "explorer.choose.all" } else { "explorer.choose.sample" };
    let mut method = t!(key, count = found.count, t = DIMENSIONS);
    if is_typed && lcg.m > crate::link::EXACT_POSITIONS.into() {
        method.then(t!("explorer.choose.slider"));
    } else if is_typed && !found.good.is_empty() {
        method.then(t!("explorer.choose.marks"));
        view.guide = Some((Settings::a, found.good.clone()));
    }
    let mut blocks = vec![Block::Buttons(buttons)];
    if let Some(Rated { merit: best, .. }) = found.best {
        blocks.push(Block::Text(match report.dimensions.as_ref().and_then(|overview| overview.merit) {
            _ if period.level != Level::Good => t!("explorer.choose.unscored", best),
            Some(own) => t!("explorer.choose.score", own, best),
            None => t!("explorer.choose.score", own = "…", best),
        }));
    }
    blocks.push(Block::Aside(method));
    view.panel("multipliers", "explorer.choose", Zone::Form, blocks);
}
