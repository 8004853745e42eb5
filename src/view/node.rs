//! Markup as a tree. Text is only ever a text node, so nothing that a user types can become an element.

use crate::text::{Language, Text};

/// An element, or a text node when `tag` is empty. Its texts become strings once a language has said them.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Node<T = Text> {
    pub tag: &'static str,
    pub text: T,
    pub attributes: Vec<(&'static str, T)>,
    pub children: Vec<Node<T>>,
}

/// An element from a selector: `div`, or `div.panel wide` with its classes.
#[inline(never)]
pub fn el(selector: &'static str) -> Node {
    match selector.split_once('.') {
        Some((tag, class)) => Node { tag, ..Node::default() }.set("class", class),
        None => Node { tag: selector, ..Node::default() },
    }
}

impl<T> Node<T> {
    pub fn attribute(&self, name: &str) -> Option<&T> {
        self.attributes.iter().find(|attribute| attribute.0 == name).map(|attribute| &attribute.1)
    }
}

impl Node {
    pub fn plain(text: impl Into<Text>) -> Node {
        Node { text: text.into(), ..Node::default() }
    }

    pub fn set(mut self, name: &'static str, value: impl Into<Text>) -> Node {
        self.push_attribute(name, value.into());
        self
    }

    #[inline(never)]
    fn push_attribute(&mut self, name: &'static str, value: Text) {
        self.attributes.push((name, value));
    }

    pub fn set_if(self, wanted: bool, name: &'static str, value: impl Into<Text>) -> Node {
        if wanted { self.set(name, value) } else { self }
    }

    #[inline(never)]
    pub fn add(mut self, child: Node) -> Node {
        self.children.push(child);
        self
    }

    #[inline(never)]
    pub fn all(mut self, mut children: Vec<Node>) -> Node {
        self.children.append(&mut children);
        self
    }

    pub fn text(self, text: impl Into<Text>) -> Node {
        self.add(Node::plain(text))
    }

    /// Appends the message of a key.
    pub fn say(self, key: &str) -> Node {
        self.text(t!(key))
    }

    pub fn said(self, language: &Language) -> Node<String> {
        let say = |text| if let Text::Plain(plain) = text { plain } else { language.say(&text) };
        Node {
            tag: self.tag,
            text: say(self.text),
            attributes: self.attributes.into_iter().map(|(name, value)| (name, say(value))).collect(),
            children: self.children.into_iter().map(|child| child.said(language)).collect(),
        }
    }

    /// Unescaped markup with no messages, for tests to read.
    #[cfg(test)]
    pub fn outline(self) -> String {
        self.said(&Language::parse("number.decimal = .")).outline()
    }
}

#[cfg(test)]
impl Node<String> {
    pub fn outline(&self) -> String {
        let inner: String = self.children.iter().map(Self::outline).collect();
        if self.tag.is_empty() { self.text.clone() } else { format!("<{0}>{inner}</{0}>", self.tag) }
    }
}
