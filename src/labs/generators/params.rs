//! The lab's keys.

use crate::labs::source::Settings;

params! {
    pub struct Params {
        generator: Settings = group(),
        n: usize = integer("generators.n", "1", "10^6").or(10),
        speed: bool = flag("generators.speed").in_panel(),
        search: String = line("generators.search", 100).in_panel().view_only(),
        sort: Column = choice("generators.sort").or(Column::Family).in_panel().view_only(),
        reverse: bool = flag("generators.reverse").in_panel().view_only(),
        picture: Option<Picture> = choice("generators.picture").in_panel().view_only(),
    }
}

choices! {
    /// The columns of the catalogue, in their order.
    pub enum Column {
        Name = "name",
        Family = "family",
        Period = "period",
        Used = "used",
        SmallCrush = "smallcrush",
        Crush = "crush",
        BigCrush = "bigcrush",
        Speed = "speed",
    }
}

choices! {
    pub enum Picture { Pairs = "pairs", Strip = "strip", Bits = "bits" }
}
