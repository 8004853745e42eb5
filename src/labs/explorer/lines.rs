//! The families of parallel lines that cover the points.

use super::params::{Basis, Params};
use super::plane::{Plane, Vector, squared_length};
use super::report::{Lines, Report};
use super::window::Window;
use crate::generators::{Lcg, Structure};
use crate::labs::source::Source;
use crate::math::modular::gcd;
use crate::plot::{Align, Figure, Tone};
use crate::text::Show;
use crate::text::format::{compact, vector};
use crate::view::{Act, Block, Button, View, Zone};
use num_bigint::BigInt;
use num_traits::ToPrimitive;

/// More lines than this across the picture would hide the points.
const MOST_DRAWN: f64 = 120.0;

/// The lattice of an LCG, or of a recurrence of order 1.
pub fn plane(structure: &Structure) -> Option<Plane> {
    match structure {
        Structure::Lcg(lcg) => Some(Plane::new(*lcg)),
        Structure::Mrg(mrg) if mrg.a.len() == 1 => {
            let m = u128::try_from(&mrg.m).ok().filter(|&m| m <= 1 << 64)?;
            Some(Plane::new(Lcg { m, a: (&mrg.a[0]).try_into().ok()?, c: 0, seed: 0 }))
        }
        _ => None,
    }
}

pub fn length(h: Vector) -> f64 {
    libm::hypot(h[0] as f64, h[1] as f64)
}

pub fn of(structure: &Structure) -> Option<Lines> {
    if let Structure::Mrg(mrg) = structure
        && mrg.a.len() > 1
    {
        // Any two values can follow each other, so Ψ₂ is the whole grid of step 1/m.
        let m = BigInt::from(mrg.m.clone());
        let distance = 1.0 / m.to_f64()?;
        return Some(Lines {
            nu_squared: &m * &m,
            dual_vector: vec![m.clone(), BigInt::ZERO],
            count: m,
            distance,
            ..Lines::default()
        });
    }
    let plane = plane(structure)?;
    let h = plane.families()[0];
    Some(Lines {
        nu_squared: squared_length(h),
        dual_vector: h.map(BigInt::from).to_vec(),
        count: plane.occupied_lines().into(),
        distance: 1.0 / length(h),
        merit: Some(length(h) / (plane.lcg.m as f64 * (4.0f64 / 3.0).sqrt()).sqrt()),
        shift: plane.shift(h),
    })
}

fn chosen(params: &Params, plane: &Plane) -> Vector {
    plane.families()[params.family - 1]
}

fn can_draw(h: Vector, window: &Window) -> bool {
    length(h) * window.side <= MOST_DRAWN
}

pub fn are_drawn(params: &Params, plane: &Plane, window: &Window) -> bool {
    params.lines && can_draw(chosen(params, plane), window)
}

/// Whether lines are wanted, but cannot be told apart in this window.
pub fn are_too_close(params: &Params, source: &Source) -> bool {
    let window = Window::new(params, source);
    params.lines && plane(&source.structure).is_some_and(|plane| !are_drawn(params, &plane, &window))
}

pub fn draw(figure: &mut Figure, params: &Params, plane: &Plane, window: &Window) {
    let (h, m) = (chosen(params, plane), plane.lcg.m);
    if are_drawn(params, plane, window) {
        let corner = window.states(m).map(|bounds| bounds[0]);
        let (from, phase, nu) = (window.place(m, corner), plane.phase(h, corner) as f64 / m as f64, length(h));
        let (normal, reach) = ((h[0] as f64 / nu, h[1] as f64 / nu), 2.0 * (window.side + 1.0 / m as f64));
        let most = (reach * nu).min(8.0 * MOST_DRAWN) as i32 + 1;
        for k in -most..=most {
            let offset = (f64::from(k) - phase) / nu;
            let at = |along: f64| {
                (from.0 + offset * normal.0 - along * normal.1, from.1 + offset * normal.1 + along * normal.0)
            };
            figure.line(
                vec![at(-reach), at(reach)],
                Tone::Orange.alpha(if nu * window.side > 40.0 { 0.35 } else { 0.6 }),
                1.2,
            );
        }
    }
}

pub fn draw_basis(figure: &mut Figure, params: &Params, plane: &Plane, window: &Window) {
    let Lcg { m, a, c, .. } = plane.lcg;
    let states = window.states(m);
    let (anchor, basis) = match params.basis {
        Basis::Natural => ([0, c.into()], [[1, a.into()], [0, m as i128]]),
        Basis::Reduced => {
            let rows = plane.rows(states);
            let (row, basis) = (plane.row(rows.start() + (rows.end() - rows.start()) / 2, states), plane.basis());
            ([0, 1].map(|axis| row.first[axis] + (row.count / 2) as i128 * basis[0][axis]), basis)
        }
        Basis::None => return,
    };
    for (name, vector) in ["v₁", "v₂"].into_iter().zip(basis) {
        let (from, to) = (window.place(m, anchor), window.place(m, [anchor[0] + vector[0], anchor[1] + vector[1]]));
        figure.arrow(from, to, Tone::Red);
        if length(vector) / m as f64 > 0.03 * window.side {
            figure.label(to, name.into(), Tone::Red, Align::Right);
        }
    }
}

/// `5u + 8v \in \mathbb{Z}`.
fn equation(plane: &Plane, h: Vector) -> String {
    let mut tex = String::new();
    for (coefficient, name) in h.into_iter().zip(['u', 'v']).filter(|term| term.0 != 0) {
        tex += if coefficient < 0 {
            "-"
        } else if tex.is_empty() {
            ""
        } else {
            "+"
        };
        tex += &if coefficient.abs() == 1 { name.into() } else { format!("{}{name}", coefficient.abs()) };
    }
    let (shift, m) = (u128::from(plane.shift(h)), plane.lcg.m);
    let offset = if shift == 0 { String::new() } else { format!("{}/{} +", shift / gcd(shift, m), m / gcd(shift, m)) };
    format!(r"{tex} \in {offset} \mathbb{{Z}}")
}

pub fn panel(view: &mut View, params: &Params, source: &Source, report: &Report) {
    let onward = |label, lab| Block::Buttons(vec![Button::new(label, Act::Open(params.generator.carry(lab)))]);
    let blocks = match (plane(&source.structure), &report.lines, &source.structure) {
        (Some(plane), Some(lines), structure) => {
            let (h, family) = (chosen(params, &plane), params.family);
            let (m, distance) = (compact(plane.lcg.m), 1.0 / length(h));
            let mut sentence = match family {
                1 => t!("explorer.lines.widest", m, count = lines.count, distance),
                _ => t!("explorer.lines.other", family, count = plane.lines_across(h), distance),
            };
            if are_too_close(params, source) {
                sentence.then(t!("explorer.lines.too_close"));
            }
            let [first, second] = plane.basis().map(|v| vector(&v));
            let details = vec![
                Block::Facts(vec![
                    (t!("explorer.basis.natural"), format!("{}/m, (0, 1)", vector(&[1, plane.lcg.a])).into()),
                    (t!("explorer.basis.reduced"), format!("{first}/m, {second}/m").into()),
                    ("ν²".into(), lines.nu_squared.show()),
                ]),
                Block::Controls(vec![Params::basis]),
                Block::Aside(t!("explorer.lines.merit_is")),
                Block::Aside(t!("explorer.lines.terms")),
                onward("explorer.to_lattice", "lattice"),
            ];
            let merit = Block::Text(t!("explorer.lines.merit", merit = lines.merit.unwrap_or_default()));
            let next = Block::Buttons(vec![Button::set("explorer.lines.next", Params::family, &(family % 4 + 1))]);
            let mut blocks =
                vec![next, Block::Text(sentence), Block::Row(vec![Block::Math(equation(&plane, h)), merit])];
            blocks.push(Block::Aside(t!("explorer.lines.set")));
            if matches!(structure, Structure::Mrg(mrg) if !mrg.exact) {
                blocks.push(Block::Aside(t!("explorer.lines.close")));
            }
            blocks.push(Block::Fold(t!("explorer.lines.more"), details));
            blocks
        }
        (_, _, Structure::Mrg(mrg)) => {
            let key = if mrg.a.len() > 1 { "explorer.lines.grid" } else { "explorer.lines.large" };
            vec![Block::Text(t!(key, k = mrg.a.len(), t = mrg.a.len() + 1)), onward("explorer.to_lattice", "lattice")]
        }
        (_, _, Structure::F2(_)) => {
            vec![Block::Text(t!("explorer.lines.f2")), onward("explorer.to_equidistribution", "equidistribution")]
        }
        _ => vec![Block::Text(t!("explorer.lines.none"))],
    };
    view.panel("lines", "explorer.lines.title", Zone::More, blocks);
}
