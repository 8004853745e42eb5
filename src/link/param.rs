//! A parameter, as data. The form, the messages and `docs/links.md` all come from here.

use crate::text::Text;
use num_bigint::BigInt;
use std::fmt;

/// One key of a link.
///
/// Its label is the message `label`, and `label.help`, if there is one, explains it. A key may be declared several
/// times under different conditions: the first declaration whose conditions hold is the one in force.
#[derive(Clone, Debug)]
pub struct Param {
    pub key: &'static str,
    pub label: &'static str,
    pub kind: Kind,
    /// As it would be typed. Empty means that the lab chooses.
    pub default: String,
    pub conditions: Vec<Condition>,
    pub place: Place,
    /// False for a key that changes the picture but not the report, such as a camera angle.
    pub computes: bool,
    /// Whether its slider and the arrow keys go by powers of two. Any value can still be typed.
    pub doubles: bool,
    /// Whether it has a short field and no slider. The arrow keys still step it.
    pub minor: bool,
}

/// A slider over at most this many integers has a position for each.
pub const EXACT_POSITIONS: u32 = 2001;

#[derive(Clone, Debug)]
pub enum Kind {
    /// Bounds, included. Its slider is logarithmic when the range is wide.
    Integer(Bound, Bound),
    /// Any integer, to be reduced modulo the named key; its slider covers the residues.
    Residue(&'static str),
    /// Bounds, included. Its slider is logarithmic when the range is wide and positive.
    Real(f64, f64),
    /// At most that many integers.
    Integers(usize),
    /// At most that many reals.
    Reals(usize),
    Choice(Vec<Item>),
    /// A choice with too many items to list in a message.
    Menu(Vec<Item>),
    Flag,
    /// At most that many characters, on one line.
    Line(usize),
    /// At most that many characters, on several lines.
    Text(usize),
    /// A place to drop or paste a file. The link holds nothing of it.
    File,
}

/// An end of a range of integers.
#[derive(Clone, Debug)]
pub struct Bound {
    /// As messages write it: `2^64`.
    pub text: &'static str,
    pub value: BigInt,
}

/// An option of a choice or a menu.
#[derive(Clone, Debug)]
pub struct Item {
    pub id: &'static str,
    pub label: Label,
    /// The key of the heading that it stands under.
    pub group: Option<&'static str>,
}

#[derive(Clone, Debug)]
pub enum Label {
    /// The key of a message.
    Message(String),
    /// The same in every language.
    Name(&'static str),
}

/// An earlier key must have one of some values, or else none of them.
#[derive(Clone, Debug)]
pub struct Condition {
    pub key: &'static str,
    pub values: Vec<String>,
    pub negated: bool,
}

/// Where the control of a parameter goes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Place {
    /// In the form, always in sight.
    Front,
    /// In the form, under "More settings".
    Folded,
    /// A choice shown as tabs above the picture.
    Tabs,
    /// Not in the form: a panel shows it with `Block::Controls`, or a gesture or a button sets it.
    Panel,
}

impl Param {
    /// The options of a choice or a menu.
    pub fn items(&self) -> &[Item] {
        if let Kind::Choice(items) | Kind::Menu(items) = &self.kind { items } else { &[] }
    }
}

impl Item {
    /// An option whose label is the message `<prefix>.<id>`.
    pub fn new(prefix: &str, id: &'static str) -> Item {
        Item { id, label: Label::Message(format!("{prefix}.{id}")), group: None }
    }

    pub fn named(id: &'static str, name: &'static str) -> Item {
        Item { id, label: Label::Name(name), group: None }
    }

    pub fn under(self, group: &'static str) -> Item {
        Item { group: Some(group), ..self }
    }

    pub fn label(&self) -> Text {
        match &self.label {
            Label::Message(key) => t!(key),
            Label::Name(name) => (*name).into(),
        }
    }
}

/// `test=collision,birthday` or `gen!=lcg`.
impl fmt::Display for Condition {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}{}={}", self.key, if self.negated { "!" } else { "" }, self.values.join(","))
    }
}
