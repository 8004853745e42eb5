//! The Markdown of lessons: a `# title`, then steps under `## headings`.
//!
//! A step has paragraphs, `- ` lists and `$$formulas$$`; within them `**bold**`, `*italic*`, `` `code` `` and
//! `$math$`. A line that is only `[label](#link)` is a button. HTML is shown as text.

use super::node::{Node, el};
use super::tex;
use crate::link::Link;

pub struct Document<'a> {
    pub title: &'a str,
    pub steps: Vec<Step<'a>>,
}

pub struct Step<'a> {
    pub title: &'a str,
    /// Each paragraph, list item or formula, on one line.
    pub paragraphs: Vec<String>,
    pub buttons: Vec<(&'a str, Link)>,
}

pub fn parse(text: &str) -> Document<'_> {
    let mut document = Document { title: "", steps: Vec::new() };
    let mut continues = false;
    for line in text.lines().map(str::trim) {
        let button = line.strip_prefix('[').and_then(|line| line.strip_suffix(')')?.split_once("](#"));
        let continued = std::mem::take(&mut continues);
        match (line.split_once(' '), button, document.steps.last_mut()) {
            (Some(("#", title)), ..) => document.title = title,
            (Some(("##", title)), ..) => {
                document.steps.push(Step { title, paragraphs: Vec::new(), buttons: Vec::new() })
            }
            (_, Some((label, link)), Some(step)) => step.buttons.push((label, Link::of(link))),
            (_, _, Some(step)) if !line.is_empty() => {
                match step
                    .paragraphs
                    .last_mut()
                    .filter(|_| continued && !line.starts_with("- ") && !line.starts_with("$$"))
                {
                    Some(paragraph) => *paragraph = format!("{paragraph} {line}"),
                    None => step.paragraphs.push(line.into()),
                }
                continues = line == "$$" && !continued || !line.ends_with("$$");
            }
            _ => {}
        }
    }
    document
}

impl Step<'_> {
    pub fn body(&self) -> Vec<Node> {
        let mut body: Vec<Node> = Vec::new();
        for paragraph in &self.paragraphs {
            if let Some(item) = paragraph.strip_prefix("- ") {
                let list = body.pop_if(|last| last.tag == "ul").unwrap_or_else(|| el("ul"));
                body.push(list.add(el("li").all(spans(item))));
            } else if paragraph.starts_with("$$") {
                body.push(tex::display(paragraph.trim_matches('$')));
            } else {
                body.push(el("p").all(spans(paragraph)));
            }
        }
        body
    }
}

/// The inline markup of a text that the site's authors wrote.
pub fn spans(mut text: &str) -> Vec<Node> {
    let mut nodes = Vec::new();
    while let Some(at) = text.find(['*', '`', '$']) {
        let mark = &text[at..at + if text[at..].starts_with("**") { 2 } else { 1 }];
        let Some((inner, rest)) = text[at + mark.len()..].split_once(mark) else { break };
        nodes.push(Node::plain(&text[..at]));
        nodes.push(match mark {
            "$" => tex::inline(inner),
            "`" => el("code").text(inner),
            "*" => el("em").all(spans(inner)),
            _ => el("strong").all(spans(inner)),
        });
        text = rest;
    }
    nodes.push(Node::plain(text));
    nodes
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_lesson_has_steps_formulas_and_buttons() {
        let lesson = parse("# Title\n\n## One\nA **b**\n<i>$x$.\n$$y$$\n- p\n- q\n\n[Try](#m=2^31-1)\n## Two\n");
        assert_eq!((lesson.title, lesson.steps.len()), ("Title", 2));
        assert_eq!(
            el("div").all(lesson.steps[0].body()).outline(),
            "<div><p>A <strong>b</strong> <i><math><mi>x</mi></math>.</p><div><math><mi>y</mi></math></div>\
             <ul><li>p</li><li>q</li></ul></div>"
        );
        assert_eq!(lesson.steps[0].buttons, [("Try", Link::of("m=2^31-1"))]);
    }
}
