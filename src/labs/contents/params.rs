//! The lab's keys.

params! {
    pub struct Params {
        view: Tab = choice("contents.view").or(Tab::Labs).tabs(),
        find: String = line("contents.find", 100).when(Params::view, [Tab::Glossary]).in_panel().view_only(),
    }
}

choices! {
    pub enum Tab { Labs = "labs", Glossary = "glossary" }
}
