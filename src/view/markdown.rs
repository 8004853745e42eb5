//! The Markdown of lessons: a `# title`, then steps under `## headings`.
//!
//! It is CommonMark, with `$math$` and `$$math$$`. A line that is only `[label](#link)` is a button. HTML is shown as
//! text, and an image as its description.

use super::node::{Node, el};
use super::tex;
use crate::host;
use crate::link::Link;
use pulldown_cmark::{Event, HeadingLevel, Options, Tag, TagEnd};
use std::ops::Range;

#[derive(Default)]
pub struct Document {
    pub title: String,
    pub steps: Vec<Step>,
}

#[derive(Default)]
pub struct Step {
    pub title: String,
    pub body: Vec<Node>,
    pub buttons: Vec<(String, Link)>,
}

impl Step {
    /// Its paragraphs, without their markup.
    pub fn words(&self) -> String {
        self.body.iter().map(words).collect::<Vec<_>>().join(" ")
    }
}

fn words(node: &Node) -> String {
    node.children.iter().map(words).fold(node.text.as_plain().unwrap_or_default().into(), |all, more| all + &more)
}

pub fn parse(source: &str) -> Document {
    let mut reader = Reader { source, document: Document::default(), open: Vec::new() };
    host::markdown::read(source, Options::ENABLE_MATH, |event, range| reader.read(event, range));
    reader.document
}

/// Deeper elements lose their markup, so that no file can exhaust the stack.
const MAX_DEPTH: usize = 32;

struct Reader<'a> {
    source: &'a str,
    document: Document,
    /// The elements that have begun and not ended, the outermost first.
    open: Vec<Node>,
}

impl Reader<'_> {
    fn read(&mut self, event: Event, range: Range<usize>) {
        match event {
            Event::Start(tag) => self.open.push(element(&tag)),
            Event::End(tag) => self.close(tag, range),
            Event::Text(text) | Event::Html(text) | Event::InlineHtml(text) => self.add(Node::plain(&*text)),
            Event::Code(code) => self.add(el("code").text(&*code)),
            Event::InlineMath(formula) => self.add(tex::inline(&formula)),
            Event::DisplayMath(formula) => self.display(tex::display(&formula)),
            Event::SoftBreak => self.add(Node::plain(" ")),
            Event::HardBreak => self.add(el("br")),
            Event::Rule => self.add(el("hr")),
            Event::FootnoteReference(_) | Event::TaskListMarker(_) => {}
        }
    }

    fn add(&mut self, node: Node) {
        let is_blank = node.tag == "p" && node.children.iter().all(|child| child.tag.is_empty() && words(child) == " ");
        match (self.open.last_mut(), self.document.steps.last_mut()) {
            _ if is_blank => {}
            (Some(parent), _) => parent.children.push(node),
            (None, Some(step)) => step.body.push(node),
            (None, None) => {}
        }
    }

    /// A formula on its own line cuts its paragraph in two.
    fn display(&mut self, formula: Node) {
        let Some(paragraph) = self.open.pop_if(|last| last.tag == "p") else { return self.add(formula) };
        self.add(paragraph);
        self.add(formula);
        self.open.push(el("p"));
    }

    fn close(&mut self, tag: TagEnd, range: Range<usize>) {
        let Some(node) = self.open.pop() else { return };
        let target = node.attribute("href").and_then(|href| href.as_plain()?.strip_prefix('#'));
        let button = target.filter(|_| self.is_whole_line(range)).map(Link::of);
        match (tag, button, self.document.steps.last_mut()) {
            (TagEnd::Heading(HeadingLevel::H1), ..) => self.document.title = words(&node),
            (TagEnd::Heading(HeadingLevel::H2), ..) => {
                self.document.steps.push(Step { title: words(&node), ..Step::default() })
            }
            (_, Some(link), Some(step)) => step.buttons.push((words(&node), link)),
            _ if self.open.len() > MAX_DEPTH => self.add(Node::plain(words(&node))),
            _ => self.add(node),
        }
    }

    fn is_whole_line(&self, range: Range<usize>) -> bool {
        let before = self.source[..range.start].rsplit('\n').next().unwrap_or_default();
        let after = self.source[range.end..].lines().next().unwrap_or_default();
        before.trim().is_empty() && after.trim().is_empty()
    }
}

fn element(tag: &Tag) -> Node {
    match tag {
        Tag::Paragraph | Tag::HtmlBlock => el("p"),
        // The page gives a lesson's title and its step's the levels above.
        Tag::Heading { .. } => el("h4"),
        Tag::BlockQuote(_) => el("blockquote"),
        Tag::CodeBlock(_) => el("pre"),
        Tag::List(Some(start)) => el("ol").set("start", start.to_string()),
        Tag::List(None) => el("ul"),
        Tag::Item => el("li"),
        Tag::Emphasis => el("em"),
        Tag::Strong => el("strong"),
        Tag::Link { dest_url, .. } if dest_url.starts_with('#') => el("a").set("href", &**dest_url),
        // No other scheme, since `javascript:` would run.
        Tag::Link { dest_url, .. } if dest_url.starts_with("https://") || dest_url.starts_with("http://") => {
            el("a").set("href", &**dest_url).set("target", "_blank").set("rel", "noreferrer")
        }
        _ => el("span"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn outline(step: &Step) -> String {
        el("div").all(step.body.clone()).outline()
    }

    #[test]
    fn a_lesson_has_steps_formulas_and_buttons() {
        let source = "# Title\n\n## One\nA **b**\n<i>$x$.\n$$y$$\n- p\n- q\n\n[Try](#m=2^31-1)\n[Too](#a=3)\n## Two\n";
        for lesson in [parse(source), parse(&source.replace('\n', "\r\n"))] {
            assert_eq!((lesson.title.as_str(), lesson.steps.len()), ("Title", 2));
            assert_eq!(
                outline(&lesson.steps[0]),
                "<div><p>A <strong>b</strong> <i><math><mi>x</mi></math>. </p><div><math><mi>y</mi></math></div>\
                 <ul><li>p</li><li>q</li></ul></div>"
            );
            assert_eq!(
                lesson.steps[0].buttons,
                [("Try".into(), Link::of("m=2^31-1")), ("Too".into(), Link::of("a=3"))]
            );
        }
    }

    #[test]
    fn nothing_in_a_lesson_runs_or_loads() {
        let lesson = parse("## One\n[a](javascript:x) ![b](https://example.org/b.png) [c](https://example.org)");
        assert_eq!(outline(&lesson.steps[0]), "<div><p><span>a</span> <span>b</span> <a>c</a></p></div>");
        let deep = parse(&format!("## One\n{}x", "> ".repeat(10_000)));
        assert_eq!(outline(&deep.steps[0]).matches("<blockquote>").count(), MAX_DEPTH + 1);
    }
}
