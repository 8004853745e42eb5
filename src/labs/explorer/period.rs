//! The period, and what keeps it from being the longest.

use super::params::Params;
use super::report::Report;
use crate::generators::{Lcg, Period, Structure};
use crate::labs::source::{Gen, Settings, Source};
use crate::lattice::period::{Condition, full_period, next_full_period_multiplier};
use crate::math::primes::next_prime;
use crate::text::format::{compact, fixed, superscript};
use crate::text::{Show, Text};
use crate::view::{Block, Button, Level, View, Zone};

pub fn panel(view: &mut View, params: &Params, source: &Source, report: &Report) {
    let blocks = match (&source.structure, &report.period, &source.period) {
        (Structure::Lcg(lcg), Some(period), _) => {
            of_lcg(params, lcg, period.try_into().unwrap_or_default(), report.tail.unwrap_or_default())
        }
        (_, Some(period), _) if period.bits() > 100 => {
            let leading = u64::try_from(period >> (period.bits() - 60)).unwrap_or_default();
            let exponent = (period.bits() - 60) as f64 + libm::log2(leading as f64);
            vec![Block::Text(t!("explorer.period.large", exponent = fixed(exponent, 1)))]
        }
        (_, Some(period), _) => vec![Block::Text(t!("explorer.period.is", period = compact(period.clone())))],
        (_, _, Period::Published(exponent)) => {
            let power = if exponent.fract() == 0.0 {
                superscript(*exponent as i64).into()
            } else {
                text!["^", fixed(*exponent, 1)]
            };
            vec![Block::Text(t!("explorer.period.published", power = text!["2", power]))]
        }
        _ => vec![Block::Text(t!("explorer.period.unknown"))],
    };
    view.panel("period", "explorer.period.title", Zone::Form, blocks);
}

/// The digits, and the power of two if there is one nearby.
fn both_ways(n: u128) -> Text {
    if compact(n) == n.show() { n.show() } else { text![n, " =\u{a0}", compact(n)] }
}

fn of_lcg(params: &Params, lcg: &Lcg, period: u128, tail: u32) -> Vec<Block> {
    let full = full_period(lcg);
    let (shown, maximum) = (both_ways(period), both_ways(full.maximum));
    let (level, word, mut sentence) = match () {
        () if period == full.maximum && tail == 0 => (
            Level::Good,
            "explorer.period.full",
            t!(if lcg.c == 0 { "explorer.period.longest" } else { "explorer.period.every" }, period = shown),
        ),
        () if full.all_but_one && period > 1 => {
            (Level::Good, "explorer.period.almost", t!("explorer.period.all_but_one", period = shown))
        }
        () => (Level::Bad, "explorer.period.short", t!("explorer.period.of", period = shown, maximum)),
    };
    if tail > 0 {
        sentence.then(t!("explorer.period.tail", tail));
    }
    let mut reasons = Vec::new();
    match lcg.a {
        0 => reasons.push(t!("explorer.period.zero")),
        1 => reasons.push(t!(if lcg.c == 0 { "explorer.period.one" } else { "explorer.period.counter" })),
        _ => {}
    }
    let failed = full.failed.iter().filter(|_| level == Level::Bad);
    // With a primitive multiplier and a prime modulus, only the seed can be at fault.
    let failed = failed.filter(|condition| !full.all_but_one || **condition == Condition::FixedSeed);
    // A seed that never moves comes first, and three reasons are enough to act on.
    reasons.extend(failed.rev().take(3).map(|condition| match *condition {
        Condition::IncrementShares(p) => t!("explorer.period.increment", p),
        Condition::NotOneModulo(p) => t!("explorer.period.not_one", p),
        Condition::NotOneModuloFour => t!("explorer.period.not_one", p = 4),
        Condition::MultiplierShares(p) => t!("explorer.period.multiplier", p),
        Condition::NotPrimitive(q) => t!("explorer.period.not_primitive", power = full.maximum / u128::from(q)),
        Condition::SeedShares(p) => t!("explorer.period.seed", p),
        Condition::FixedSeed => t!(if lcg.c == 0 { "explorer.period.seed_zero" } else { "explorer.period.fixed" }),
    }));
    reasons.insert(0, sentence);
    let mut buttons = Vec::new();
    if params.generator.id == Gen::Lcg {
        buttons.extend(next_prime(lcg.m).map(|m| Button::set("explorer.period.next_prime", Settings::m, &m)));
        buttons.extend(
            next_full_period_multiplier(lcg).map(|a| Button::set("explorer.period.next_multiplier", Settings::a, &a)),
        );
    }
    vec![Block::Verdict(level, t!(word), Text::join(reasons, " ")), Block::Buttons(buttons)]
}
