//! `lab=contents`: every lab's opening figure, drawn by the lab itself, and the glossary.

mod glossary;
mod params;

use super::any::{self, AnyLab};
use super::course::{self, COURSE};
use crate::error::Result;
use crate::job::Job;
use crate::labs::context::Context;
use crate::labs::lab::Lab;
use crate::labs::task::Task;
use crate::link::{Form, Link};
use crate::plot::{Axis, Figure, Gesture, Mark};
use crate::text::{Language, Text};
use crate::view::{Act, Block, Button, View, Zone};
use params::{Params, Tab};
use serde::{Deserialize, Serialize};
use serde_json::Value;

/// The opening report of each lab of the course, encoded, as far as they have been made.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Report(Vec<Vec<u8>>);

impl Report {
    fn of(&self, index: usize) -> Option<any::Report> {
        COURSE[index].1.decode(self.0.get(index)?)
    }
}

pub struct Contents;

impl Lab for Contents {
    type Params = Params;
    type Report = Report;

    const ID: &str = "contents";

    async fn compute(params: &Params, task: &Task<Report>) -> Result<Report> {
        let (mut report, count) = (Report::default(), COURSE.len() as f64);
        for (done, lab) in (0..).map(f64::from).zip(course::labs()).filter(|_| params.view == Tab::Labs) {
            task.show(&report);
            task.heavy().await;
            let job = Job::span(task, done / count, (done + 1.0) / count);
            report.0.push(lab.encode(&lab.report(&opening(lab).1, &task.context, job).await?));
        }
        Ok(report)
    }

    fn view(params: &Params, report: &Report, context: &Context) -> Result<View> {
        let mut view = View::default();
        if params.view == Tab::Glossary {
            view.panel("glossary", "contents.view.glossary", Zone::Main, glossary::blocks(&params.find, context));
            return Ok(view);
        }
        let mut cards = Vec::new();
        for (number, lab) in course::labs().enumerate() {
            let (link, form) = opening(lab);
            let opened = report.of(number).and_then(|report| lab.view(&form, &report, context).ok());
            let buttons = vec![
                Button::new("contents.open", Act::Set(link.clone())),
                Button::new("lesson", Act::Set(link.clone().with("lesson", 1))),
            ];
            let picture = Block::Picture(thumbnail(lab, link, opened));
            let title = text![number + 1, ". ", lab.name()];
            cards.push(Block::Card(title, vec![picture, Block::Buttons(buttons), Block::Aside(lab.summary())]));
        }
        view.panel("labs", "contents.title", Zone::Main, vec![Block::Row(cards)]);
        Ok(view)
    }

    fn publish(report: &Report, language: &Language) -> Value {
        let of_lab = |(index, lab): (usize, &dyn AnyLab)| Some((lab.id(), lab.publish(&report.of(index)?, language)));
        course::labs().enumerate().filter_map(of_lab).collect()
    }
}

/// The link that opens a lab, and what it reads as.
fn opening(lab: &dyn AnyLab) -> (Link, Form) {
    let link = Link::default().with("lab", lab.id());
    let form = lab.read(&[], &link).0;
    (link, form)
}

/// The lab's main figure without its axes or its words, or a blank while its report is awaited. A tap opens the lab.
fn thumbnail(lab: &dyn AnyLab, link: Link, view: Option<View>) -> Figure {
    let (mut blocks, mut others) = (Vec::new(), Vec::new());
    for mut panel in view.unwrap_or_default().panels {
        if panel.zone == Zone::Main { &mut blocks } else { &mut others }.append(&mut panel.blocks);
    }
    let main = first_figure(blocks).or_else(|| first_figure(others));
    let mut figure = main.unwrap_or_else(|| Figure::square(lab.summary(), Axis::unit(""), Axis::unit("")));
    for axis in [&mut figure.x, &mut figure.y] {
        *axis = axis.clone().ticks(Vec::new());
        axis.label = Text::EMPTY;
    }
    figure.marks.retain(|mark| !matches!(mark, Mark::Label { .. }));
    (figure.aspect, figure.legend, figure.hover, figure.zooms) = (1.6, Vec::new(), None, false);
    figure.on_gesture(false, move |gesture| matches!(gesture, Gesture::Tap(_)).then(|| link.clone()));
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
