//! A parameter, declared as data. The form, the messages and `docs/links.md` all come from here.

/// One key of a link.
///
/// Its label is the message `label`; `label.help`, if there is one, explains it, and `label.<option>` names
/// an option. A key may be declared several times under different conditions: the first that holds counts.
#[derive(Clone, Copy, Debug)]
pub struct Param {
    pub key: &'static str,
    pub label: &'static str,
    pub kind: Kind,
    /// As it would be typed. Empty means that the lab chooses.
    pub default: &'static str,
    /// Earlier keys and the values they must have: `test=collision,birthday gen!=lcg`.
    pub when: &'static str,
    pub place: Place,
    /// False for a key that changes the picture but not the report, such as a camera angle.
    pub computes: bool,
    /// Whether its slider and the arrow keys go by powers of two. Any value can still be typed.
    pub doubles: bool,
}

#[derive(Clone, Copy, Debug)]
pub enum Kind {
    /// Bounds as they would be typed. Its slider is logarithmic when the range is wide.
    Integer(&'static str, &'static str),
    /// Any integer, to be reduced modulo the named key; its slider covers the residues.
    Residue(&'static str),
    /// Bounds, included. Its slider is logarithmic when the range is wide and positive.
    Real(f64, f64),
    /// At most that many integers.
    Integers(usize),
    /// At most that many reals.
    Reals(usize),
    /// One of these words, separated by spaces.
    Choice(&'static str),
    /// One of a list too long to write out.
    Menu(fn() -> Vec<Choice>),
    Flag,
    /// At most that many characters, on one line.
    Line(usize),
    /// At most that many characters, on several lines.
    Text(usize),
    /// A place to drop or paste a file, which becomes the `host::attachment`. The link holds nothing of it.
    File,
}

/// An entry of a menu, in the current language.
pub struct Choice {
    pub id: &'static str,
    pub label: String,
    /// The heading it stands under, or empty.
    pub group: String,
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
    pub const fn new(key: &'static str, label: &'static str, kind: Kind, default: &'static str) -> Self {
        Param { key, label, kind, default, when: "", place: Place::Front, computes: true, doubles: false }
    }

    pub const fn when(self, when: &'static str) -> Self {
        Param { when, ..self }
    }

    pub const fn folded(self) -> Self {
        Param { place: Place::Folded, ..self }
    }

    pub const fn in_panel(self) -> Self {
        Param { place: Place::Panel, ..self }
    }

    pub const fn tabs(self) -> Self {
        Param { place: Place::Tabs, ..self }
    }

    pub const fn doubling(self) -> Self {
        Param { doubles: true, ..self }
    }

    /// Changing it redraws the last report without computing another.
    pub const fn view_only(self) -> Self {
        Param { computes: false, ..self }
    }

    /// The options of a choice or a menu.
    pub fn choices(&self) -> Vec<Choice> {
        match self.kind {
            Kind::Choice(ids) => ids
                .split(' ')
                .map(|id| Choice { id, label: t!(&format!("{}.{id}", self.label)), group: String::new() })
                .collect(),
            Kind::Menu(choices) => choices(),
            _ => Vec::new(),
        }
    }
}
