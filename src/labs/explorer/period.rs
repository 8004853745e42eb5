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

/// How the period is judged, in a word and in full.
pub struct Judgement {
    pub level: Level,
    /// The key of a message.
    pub word: &'static str,
    pub sentence: Text,
}

pub fn judge(source: &Source, report: &Report) -> Judgement {
    let sentence = match (&source.structure, &report.period, &source.period) {
        (Structure::Lcg(lcg), Some(period), _) => {
            return of_lcg(lcg, period.try_into().unwrap_or_default(), report.tail.unwrap_or_default());
        }
        (_, Some(period), _) if period.bits() > 100 => {
            let leading = u64::try_from(period >> (period.bits() - 60)).unwrap_or_default();
            let exponent = (period.bits() - 60) as f64 + libm::log2(leading as f64);
            t!("explorer.period.large", exponent = fixed(exponent, 1))
        }
        (_, Some(period), _) => t!("explorer.period.is", period = compact(period.clone())),
        (_, _, Period::Published(exponent)) if exponent.fract() == 0.0 => {
            t!("explorer.period.published", power = text!["2", superscript(*exponent as i64)])
        }
        (_, _, Period::Published(exponent)) => {
            t!("explorer.period.published", power = text!["2^", fixed(*exponent, 1)])
        }
        _ => t!("explorer.period.unknown"),
    };
    Judgement { level: Level::Neutral, word: "", sentence }
}

pub fn panel(view: &mut View, params: &Params, source: &Source, period: &Judgement) {
    let mut blocks = vec![match period.level {
        Level::Neutral => Block::Text(period.sentence.clone()),
        level => Block::Verdict(level, t!(period.word), period.sentence.clone()),
    }];
    if let (Structure::Lcg(lcg), Gen::Lcg) = (&source.structure, params.generator.id) {
        let modulus = next_prime(lcg.m).map(|m| Button::set("explorer.period.next_prime", Settings::m, &m));
        let multiplier =
            next_full_period_multiplier(lcg).map(|a| Button::set("explorer.period.next_multiplier", Settings::a, &a));
        // Above the sentence, whose length changes when they are pressed.
        blocks.insert(0, Block::Buttons(modulus.into_iter().chain(multiplier).collect()));
    }
    view.panel("period", "explorer.period.title", Zone::More, blocks);
}

/// The digits, and the power of two if there is one nearby.
fn both_ways(n: u128) -> Text {
    if compact(n) == n.show() { n.show() } else { text![n, " =\u{a0}", compact(n)] }
}

fn of_lcg(lcg: &Lcg, period: u128, tail: u32) -> Judgement {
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
    // A seed that never moves comes first. One reason of a kind, and three in all, are enough to act on.
    let mut failed: Vec<&Condition> = failed.rev().collect();
    failed.dedup_by_key(|condition| std::mem::discriminant(*condition));
    reasons.extend(failed.into_iter().take(3).map(|condition| match *condition {
        Condition::IncrementShares(p) => t!("explorer.period.increment", p),
        Condition::NotOneModulo(p) => t!("explorer.period.not_one", p),
        Condition::NotOneModuloFour => t!("explorer.period.not_one", p = 4),
        Condition::MultiplierShares(p) => t!("explorer.period.multiplier", p),
        Condition::NotPrimitive(q) => {
            let period_is_order = Lcg { c: 0, ..*lcg }.advance(1, period) == 1;
            let power = if period_is_order { period } else { full.maximum / u128::from(q) };
            t!("explorer.period.not_primitive", power)
        }
        Condition::SeedShares(p) => t!("explorer.period.seed", p),
        Condition::FixedSeed => t!(if lcg.c == 0 { "explorer.period.seed_zero" } else { "explorer.period.fixed" }),
    }));
    reasons.insert(0, sentence);
    Judgement { level, word, sentence: Text::join(reasons, " ") }
}
