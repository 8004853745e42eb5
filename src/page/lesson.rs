//! A lab's lesson, one step at a time, with its exercises as the last step.

use super::{Command, Page};
use crate::labs::Site;
use crate::text::Text;
use crate::view::node::{Node, el};
use crate::view::{Act, markdown};

impl Page<'_> {
    pub(super) fn lesson(&mut self) -> Vec<Node> {
        let lab = self.request.lab;
        let Some(text) = self.request.site.lesson.and_then(|_| self.request.context.page(lab.id())) else {
            return Vec::new();
        };
        let lesson = markdown::parse(&text);
        let exercises = lab.exercises();
        let count = (lesson.steps.len() + usize::from(!exercises.is_empty())).max(1);
        let number = self.request.site.lesson.unwrap_or(0).min(count);
        let (title, body) = match lesson.steps.get(number - 1) {
            Some(step) => {
                let buttons =
                    step.buttons.iter().map(|(label, link)| self.button(label, Command::Act(Act::Open(link.clone()))));
                let buttons = el("div.buttons primary").all(buttons.collect());
                (Text::from(&step.title), el("div").all(step.body.clone()).add(buttons))
            }
            None => (t!("lesson.exercises"), self.exercises()),
        };
        let steps = self.stepper(
            "lesson",
            (number, count),
            &|to| Command::set(Site::lesson, &to.to_string()),
            Command::set(Site::lesson, ""),
        );
        let head = el("div.title").add(el("h2").text(lesson.title)).add(steps);
        vec![el("section.panel lesson").add(head).add(el("h3").text(&title)).add(body)]
    }

    fn exercises(&mut self) -> Node {
        let lab = self.request.lab;
        let finished = self.state.shown[0]
            .filter(|shown| shown.request.lab.id() == lab.id() && shown.whole && self.state.errors.is_empty());
        let mut list = el("ol.exercises");
        for exercise in lab.exercises() {
            let key = format!("{}.exercise.{}", lab.id(), exercise.id);
            let solved = finished.is_some_and(|shown| lab.solved(exercise.id, &shown.request.form, &shown.report));
            let badge = if solved {
                el("strong.good").say("lesson.solved")
            } else {
                el("strong.neutral").say("lesson.unsolved")
            };
            let status = el("span.verdict").set("role", "status").add(badge);
            let actions = el("div.buttons").add(self.tool("lesson.start", self.within_lab(exercise.start))).add(status);
            let hint = el("details").add(el("summary").say("lesson.hint")).add(el("p").say(&format!("{key}.hint")));
            list = list.add(el("li").add(el("p").say(&key)).add(actions).add(hint));
        }
        list
    }
}
