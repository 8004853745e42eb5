//! How the points are made: generating matrices to click, or a lattice rule's vector and its LCG.

use super::header::Header;
use super::params::Params;
use super::setup::{DIGITS, Setup};
use super::{boxes, picture};
use crate::error::Result;
use crate::labs::source::Settings;
use crate::link::Link;
use crate::plot::{Axis, Figure, Gesture, Tone};
use crate::qmc::{Family, Matrix};
use crate::text::format::{significant, subscript, vector};
use crate::view::{Act, Block, Button, View, Zone};

pub fn panels(view: &mut View, params: &Params, setup: &Setup, header: &Header, report: &boxes::Report) -> Result<()> {
    let sample = setup.sample(params)?;
    let mut figure = picture::frame(params, setup);
    picture::draw(&mut figure, params, setup, &sample);
    let mut blocks =
        vec![Block::Figure(figure), picture::animations(params, setup), picture::coordinates(params, setup)];
    blocks.extend((setup.family == Family::Sobol).then(|| Block::Aside(t!("qmc.credit"))));
    view.panel("points", "qmc.view.construction", Zone::Main, blocks);

    if setup.family.is_lattice() {
        rule(view, setup, header);
    } else {
        let how = match setup.family {
            Family::Halton => "qmc.matrix.halton",
            Family::Sobol => "qmc.matrix.gray",
            _ => "qmc.matrix.how",
        };
        let mut blocks = vec![Block::Aside(t!(how))];
        let shown = &setup.axes[..if setup.axes[0] == setup.axes[1] { 1 } else { 2 }];
        for &j in shown {
            blocks.extend(sample.set.axes[j].matrix().map(|matrix| Block::Picture(editor(setup, j, matrix))));
        }
        blocks.extend(boxes::t_verdicts(setup, &sample, report));
        if !params.matrices.is_empty() {
            blocks.push(Block::Buttons(vec![Button::set("qmc.matrix.reset", Params::matrices, &"")]));
        }
        view.panel("matrices", "qmc.matrices", Zone::Side, blocks);
    }
    Ok(())
}

fn entries(matrix: &Matrix) -> Vec<Vec<u32>> {
    (0..matrix.rows).map(|r| (0..matrix.columns).map(|c| matrix.get(r, c)).collect()).collect()
}

/// The value of `matrices`.
fn written(matrices: &[Vec<Vec<u32>>]) -> String {
    let row = |row: &Vec<u32>| row.iter().map(|&digit| char::from(DIGITS.as_bytes()[digit as usize])).collect();
    let matrix = |rows: &Vec<Vec<u32>>| rows.iter().map(row).collect::<Vec<String>>().join("/");
    matrices.iter().map(matrix).collect::<Vec<_>>().join(",")
}

/// For an exercise: the ones of the top four rows of C₂, in base 2.
pub fn second_matrix_ones(params: &Params) -> Option<u32> {
    let set = Setup::new(params).ok()?.set();
    let matrix = set.axes.get(1)?.matrix().filter(|matrix| matrix.base == 2)?;
    Some(entries(matrix).iter().take(4).flatten().sum())
}

/// The matrix of coordinate j. A tap adds 1 to an entry.
fn editor(setup: &Setup, j: usize, matrix: &Matrix) -> Figure {
    let (rows, base, name) = (entries(matrix), matrix.base, format!("C{}", subscript(j as i64 + 1)));
    let (width, height) = (matrix.columns as f64, matrix.rows as f64);
    let lines: Vec<String> = rows.iter().map(|row| vector(row)).collect();
    let sentence = t!("qmc.matrix.sentence", name, base, rows = lines.join(" "));
    let mut figure = Figure::new(sentence, Axis::bare(-0.2 * width, 1.1 * width), Axis::bare(height, 0.0), 1.6);
    figure.label_within((-0.1 * width, height / 2.0), (width, height), name.into(), Tone::Text);
    for (r, row) in rows.iter().enumerate() {
        for (c, &entry) in row.iter().enumerate() {
            let (x, y) = (c as f64, r as f64);
            let (ink, text) =
                if entry == 0 { (Tone::Muted.alpha(0.1), Tone::Muted) } else { (Tone::Blue.into(), Tone::Paper) };
            figure.rectangle((x + 0.04, y + 0.04), (x + 0.96, y + 0.96), ink);
            figure.label_within((x + 0.5, y + 0.5), (1.0, 1.0), entry.to_string().into(), text);
        }
    }
    if setup.has_base() {
        let mut matrices = setup.matrices.clone();
        matrices.resize(matrices.len().max(j + 1), Vec::new());
        matrices[j] = rows;
        figure.on_gesture(false, move |gesture| {
            let Gesture::Tap(at) = gesture else { return None };
            let mut matrices = matrices.clone();
            let row = matrices[j].get_mut(at.y as usize).filter(|_| at.x >= 0.0 && at.y >= 0.0)?;
            let entry = row.get_mut(at.x as usize)?;
            *entry = (*entry + 1) % base;
            Some(Link::default().with(Params::matrices, written(&matrices)))
        });
    }
    figure
}

fn rule(view: &mut View, setup: &Setup, header: &Header) {
    let key = if setup.family == Family::Korobov { Params::a } else { Params::vector };
    let (origin, button) = match header.search {
        Some((tried, candidates)) => (
            t!(&format!("qmc.rule.found.{key}"), tried, candidates),
            Button::set("qmc.rule.edit", key, &view.chosen.get(key).unwrap_or_default()),
        ),
        None => (t!("qmc.rule.yours"), Button::set("qmc.rule.search", key, &"")),
    };
    let facts =
        vec![(t!("qmc.vector"), vector(&setup.vector).into()), ("P₂".into(), significant(header.p2.unwrap_or(0.0), 3))];
    let blocks = vec![
        Block::Facts(facts),
        Block::Text(origin),
        Block::Buttons(vec![button]),
        Block::Aside(t!("qmc.rule.aside")),
    ];
    view.panel("rule", "qmc.rule", Zone::Side, blocks);

    let (n, Some(&a)) = (setup.n, setup.vector.get(1)) else { return };
    if n > 1 && setup.vector == crate::qmc::search::korobov_vector(a, n, setup.dim) {
        let explorer = Link::of("lab=explorer&set=all").with(Settings::m, n).with(Settings::a, a);
        let blocks = vec![
            Block::Math(format!(r"x_k = {a}\,x_{{k-1}} \bmod {n}")),
            Block::Text(t!("qmc.lcg.text", n, t = subscript(setup.dim as i64), dim = setup.dim)),
            Block::Buttons(vec![Button::new("qmc.lcg.open", Act::Open(explorer))]),
        ];
        view.panel("lcg", "qmc.lcg", Zone::Side, blocks);
    }
}
