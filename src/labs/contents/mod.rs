//! `lab=contents`: every lab's opening figure, drawn by the lab itself, and the glossary.

mod glossary;

use super::{Lab, REGISTRY, Request};
use crate::error::Result;
use crate::job::Job;
use crate::json::Json;
use crate::link::{Kind, Link, Param, Params};
use crate::plot::{Axis, Figure, Gesture, Mark};
use crate::view::{Act, Block, Button, View, Zone};

pub static LAB: Lab = Lab {
    id: "contents",
    params: &[&[
        Param::new("view", "contents.view", Kind::Choice("labs glossary"), "labs").tabs(),
        Param::new("find", "contents.find", Kind::Line(100), "").when("view=glossary").in_panel().view_only(),
    ]],
    report: |params, job| Box::pin(report(params, job)),
    view,
    ..Lab::PLAIN
};

/// Each other lab, with the link that opens it.
fn openings() -> Vec<(&'static Lab, Link)> {
    REGISTRY.iter().filter(|lab| lab.id != LAB.id).map(|&lab| (lab, Link::default().with("lab", lab.id))).collect()
}

/// The opening report of each lab, under its id.
async fn report(params: Params, job: Job) -> Result<Json> {
    let (mut reports, openings) = (Vec::new(), openings());
    for (lab, link) in openings.iter().filter(|_| params.text("view") == "labs") {
        job.show(Json::Object(reports.clone()));
        job.heavy().await;
        // A run of its own keeps the lab's partial reports from passing for ours.
        let mut run = Request::new(link).start((0, 1));
        let report = loop {
            match run.advance(10.0) {
                Some(report) => break report,
                None => job.tick((reports.len() as f64 + run.progress()) / openings.len() as f64).await,
            }
        };
        reports.push((lab.id.into(), report.unwrap_or_default()));
    }
    Ok(Json::Object(reports))
}

fn view(params: &Params, json: &Json) -> Result<View> {
    let mut view = View::default();
    if params.text("view") == "glossary" {
        view.panel("glossary", "contents.view.glossary", Zone::Main, glossary::blocks(params.text("find")));
        return Ok(view);
    }
    let mut cards = Vec::new();
    for (number, (lab, link)) in openings().into_iter().enumerate() {
        let buttons = vec![
            Button::new("contents.open", Act::Open(link.clone())),
            Button::new("lesson", Act::Open(link.clone().with("lesson", 1))),
        ];
        let picture = Block::Picture(thumbnail(lab, link, json.get(lab.id)));
        let title = format!("{}. {}", number + 1, lab.name());
        cards.push(Block::Card(title, vec![picture, Block::Buttons(buttons), Block::Aside(lab.summary())]));
    }
    view.panel("labs", "contents.title", Zone::Main, vec![Block::Row(cards)]);
    Ok(view)
}

/// The lab's main figure without its axes or its words, or a blank while its report is awaited. A tap opens the lab.
fn thumbnail(lab: &Lab, link: Link, report: &Json) -> Figure {
    let view = (*report != Json::Null).then(|| (lab.view)(&Request::new(&link).params, report).ok()).flatten();
    let (mut blocks, mut others) = (Vec::new(), Vec::new());
    for mut panel in view.unwrap_or_default().panels {
        if panel.zone == Zone::Main { &mut blocks } else { &mut others }.append(&mut panel.blocks);
    }
    let main = first_figure(blocks).or_else(|| first_figure(others));
    let mut figure = main.unwrap_or_else(|| Figure::square(lab.summary(), Axis::unit(""), Axis::unit("")));
    for axis in [&mut figure.x, &mut figure.y] {
        *axis = axis.clone().ticks(Vec::new());
        axis.label.clear();
    }
    figure.marks.retain(|mark| !matches!(mark, Mark::Label { .. }));
    (figure.aspect, figure.legend, figure.hover) = (1.6, Vec::new(), None);
    figure.on_gesture(false, move |gesture| matches!(gesture, Gesture::Tap(_)).then(|| link.clone().with("view", "")));
    figure
}

/// Of figures side by side it takes the last: what comes before is there to be compared with.
fn first_figure(blocks: Vec<Block>) -> Option<Figure> {
    blocks.into_iter().find_map(|block| match block {
        Block::Figure(figure) | Block::Picture(figure) => Some(figure),
        Block::Row(mut inner) => {
            inner.reverse();
            first_figure(inner)
        }
        Block::Card(_, inner) => first_figure(inner),
        _ => None,
    })
}
