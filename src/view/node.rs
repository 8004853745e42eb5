//! Markup as a tree. Text is only ever a text node, so nothing that a user types can become an element.

/// An element, or a text node when `tag` is empty.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Node {
    pub tag: &'static str,
    pub text: String,
    pub attributes: Vec<(&'static str, String)>,
    pub children: Vec<Node>,
}

/// An element from a selector: `div`, or `div.panel wide` with its classes.
#[inline(never)]
pub fn el(selector: &'static str) -> Node {
    match selector.split_once('.') {
        Some((tag, class)) => Node { tag, ..Node::default() }.set("class", class),
        None => Node { tag: selector, ..Node::default() },
    }
}

impl Node {
    #[inline(never)]
    pub fn plain(text: &str) -> Node {
        Node { text: text.into(), ..Node::default() }
    }

    #[inline(never)]
    pub fn set(mut self, name: &'static str, value: &str) -> Node {
        self.attributes.push((name, value.into()));
        self
    }

    #[inline(never)]
    pub fn set_if(self, wanted: bool, name: &'static str, value: &str) -> Node {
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

    #[inline(never)]
    pub fn text(self, text: &str) -> Node {
        self.add(Node::plain(text))
    }

    /// Appends the message of a key.
    #[inline(never)]
    pub fn say(self, key: &str) -> Node {
        self.text(&t!(key))
    }

    pub fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find(|attribute| attribute.0 == name).map(|attribute| attribute.1.as_str())
    }

    /// Unescaped markup, for tests to read.
    #[cfg(test)]
    pub fn outline(&self) -> String {
        let inner: String = self.children.iter().map(Node::outline).collect();
        if self.tag.is_empty() { self.text.clone() } else { format!("<{0}>{inner}</{0}>", self.tag) }
    }
}
