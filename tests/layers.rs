//! The shape of the source: which module may import which, no circle of imports, and no hidden state.

use proc_macro2::{TokenStream, TokenTree};
use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;
use syn::visit::{self, Visit};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Layer {
    Shell,
    Page,
    Labs,
    /// Views and plots, links, and text: they know nothing of the subject.
    Words,
    Subject,
    Generators,
    Math,
    Base,
}
use Layer::*;

/// Each layer, its modules of `src/`, and the other layers that they may import.
#[rustfmt::skip]
const ORDER: &[(Layer, &[&str], &[Layer])] = &[
    (Shell,      &["api", "bin", "cli", "lib", "walk", "web"],             &[Page, Labs, Words, Subject, Generators, Math, Base]),
    (Page,       &["page"],                                          &[Labs, Words, Subject, Generators, Math, Base]),
    (Labs,       &["labs"],                                          &[Words, Subject, Generators, Math, Base]),
    (Words,      &["error", "json", "link", "plot", "text", "view"], &[Math, Base]),
    (Subject,    &["battery", "data", "equidistribution", "lattice",
                   "programs", "qmc", "streams", "variates"],        &[Generators, Math, Base]),
    (Generators, &["generators"],                                    &[Math, Base]),
    (Math,       &["math"],                                          &[Base]),
    (Base,       &["characters", "host", "job"],                     &[]),
];

/// The layers that know numbers only, even in their tests. The tests of the others may import anything.
const NUMBERS_ONLY: [Layer; 3] = [Subject, Generators, Math];

/// The files in which the browser forces a global on us. Each gives its reason beside it.
const GLOBALS: &[&str] = &["host/engine.rs", "web/app.rs", "web/easel.rs", "web/worker.rs"];

/// A path from the crate's root, such as `["math", "f2", "Bits"]`.
type Name = Vec<String>;

/// Something that a file names.
struct Mention {
    /// The module in which it is written.
    within: Name,
    path: Name,
    in_test: bool,
    /// A `pub use` only passes a name on: it is those who use the name that depend on it.
    passed_on: bool,
}

/// What one file declares and names.
#[derive(Default)]
struct File {
    /// From `src/`.
    path: String,
    mentions: Vec<Mention>,
    /// What each name that the file's own module imports stands for.
    aliases: BTreeMap<String, Name>,
    test_modules: Vec<Name>,
    macros_defined: BTreeSet<String>,
    /// With whether it is in a test.
    macros_called: BTreeSet<(String, bool)>,
    has_global: bool,
}

struct Reader {
    file: File,
    module: Name,
    /// How many `mod name { … }` enclose the item being read.
    nesting: usize,
    in_test: bool,
}

fn is_for_tests(attributes: &[syn::Attribute]) -> bool {
    attributes.iter().any(|attribute| match &attribute.meta {
        syn::Meta::List(list) => list.path.is_ident("cfg") && list.tokens.to_string() == "test",
        _ => false,
    })
}

impl Reader {
    fn mention(&mut self, path: Name, passed_on: bool) {
        self.file.mentions.push(Mention { within: self.module.clone(), path, in_test: self.in_test, passed_on });
    }

    fn read_use(&mut self, tree: &syn::UseTree, mut path: Name, passed_on: bool) {
        let (name, alias) = match tree {
            syn::UseTree::Path(step) => {
                path.push(step.ident.to_string());
                return self.read_use(&step.tree, path, passed_on);
            }
            syn::UseTree::Group(group) => {
                return group.items.iter().for_each(|tree| self.read_use(tree, path.clone(), passed_on));
            }
            // The names behind a `pub use …::*` cannot be followed, so it counts as an import.
            syn::UseTree::Glob(_) => return self.mention(path, false),
            syn::UseTree::Name(leaf) => (&leaf.ident, &leaf.ident),
            syn::UseTree::Rename(leaf) => (&leaf.ident, &leaf.rename),
        };
        if name != "self" {
            path.push(name.to_string());
        }
        if self.nesting == 0 {
            let alias = if alias == "self" { path[path.len() - 1].clone() } else { alias.to_string() };
            self.file.aliases.insert(alias, path.clone());
        }
        self.mention(path, passed_on);
    }

    fn call(&mut self, name: String) {
        self.file.has_global |= name == "thread_local";
        self.file.macros_called.insert((name, self.in_test));
    }

    /// What stands inside a macro or an attribute is not parsed, so its paths and calls are found among its tokens.
    fn read_tokens(&mut self, tokens: TokenStream) {
        let tokens: Vec<TokenTree> = tokens.into_iter().collect();
        let is = |i: usize, sign: char| matches!(tokens.get(i), Some(TokenTree::Punct(p)) if p.as_char() == sign);
        let mut path = Name::new();
        for (i, token) in tokens.iter().enumerate() {
            match token {
                TokenTree::Group(group) => {
                    // `crate::text::{a, b}`
                    if !path.is_empty() {
                        self.mention(std::mem::take(&mut path), false);
                    }
                    self.read_tokens(group.stream());
                }
                TokenTree::Ident(name) => {
                    path.push(name.to_string());
                    if is(i + 1, ':') && is(i + 2, ':') {
                        continue;
                    }
                    if is(i + 1, '!') && matches!(tokens.get(i + 2), Some(TokenTree::Group(_))) {
                        self.call(name.to_string());
                    }
                    let path = std::mem::take(&mut path);
                    if path.len() > 1 {
                        self.mention(path, false);
                    }
                }
                // serde names functions in strings.
                TokenTree::Literal(literal) if literal.to_string().starts_with("\"crate::") => {
                    self.mention(literal.to_string().trim_matches('"').split("::").map(String::from).collect(), false);
                }
                _ => {}
            }
        }
    }
}

impl Visit<'_> for Reader {
    fn visit_item(&mut self, item: &syn::Item) {
        let attributes: &[syn::Attribute] = match item {
            syn::Item::Mod(item) => &item.attrs,
            syn::Item::Use(item) => &item.attrs,
            syn::Item::Fn(item) => &item.attrs,
            syn::Item::Impl(item) => &item.attrs,
            _ => &[],
        };
        let outside = self.in_test;
        self.in_test |= is_for_tests(attributes);
        visit::visit_item(self, item);
        self.in_test = outside;
    }

    fn visit_item_mod(&mut self, item: &syn::ItemMod) {
        self.module.push(item.ident.to_string());
        self.nesting += 1;
        if self.in_test {
            self.file.test_modules.push(self.module.clone());
        }
        visit::visit_item_mod(self, item);
        self.nesting -= 1;
        self.module.pop();
    }

    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        self.read_use(&item.tree, Name::new(), !matches!(item.vis, syn::Visibility::Inherited));
    }

    /// `pub(super)` imports nothing.
    fn visit_visibility(&mut self, _: &syn::Visibility) {}

    fn visit_path(&mut self, path: &syn::Path) {
        // A lone name that came through a `pub use` is used here, and not only passed on.
        self.mention(path.segments.iter().map(|segment| segment.ident.to_string()).collect(), false);
        visit::visit_path(self, path);
    }

    fn visit_item_macro(&mut self, item: &syn::ItemMacro) {
        self.file.macros_defined.extend(item.ident.as_ref().map(ToString::to_string));
        visit::visit_item_macro(self, item);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        self.call(call.path.segments.last().unwrap().ident.to_string());
        self.read_tokens(call.tokens.clone());
        visit::visit_macro(self, call);
    }

    fn visit_meta_list(&mut self, list: &syn::MetaList) {
        self.read_tokens(list.tokens.clone());
    }

    fn visit_static_mutability(&mut self, mutability: &syn::StaticMutability) {
        self.file.has_global |= matches!(mutability, syn::StaticMutability::Mut(_));
    }
}

/// The files of a crate, by their modules.
struct Sources(BTreeMap<Name, File>);

/// One file's use of something that another defines.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Import<'a> {
    from: &'a Name,
    to: &'a Name,
    in_test: bool,
    passed_on: bool,
}

impl Sources {
    /// From the path under `src/` and the text of each file.
    fn parse(files: &[(impl AsRef<str>, impl AsRef<str>)]) -> Sources {
        let mut sources = BTreeMap::new();
        for (path, text) in files {
            let path = path.as_ref();
            let steps = path.trim_end_matches(".rs").split('/').filter(|step| *step != "mod" && path != "lib.rs");
            let file = File { path: path.into(), ..File::default() };
            let mut reader = Reader { file, module: steps.map(String::from).collect(), nesting: 0, in_test: false };
            reader.visit_file(&syn::parse_file(text.as_ref()).unwrap_or_else(|error| panic!("{path}: {error}")));
            sources.insert(reader.module, reader.file);
        }
        Sources(sources)
    }

    fn of_this_crate() -> Sources {
        let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
        let (mut pending, mut files) = (vec![root.clone()], Vec::new());
        while let Some(path) = pending.pop() {
            if path.is_dir() {
                pending.extend(fs::read_dir(&path).unwrap().map(|entry| entry.unwrap().path()));
            } else if path.extension().is_some_and(|extension| extension == "rs") {
                let name = path.strip_prefix(&root).unwrap().to_string_lossy().replace('\\', "/");
                files.push((name, fs::read_to_string(&path).unwrap()));
            }
        }
        assert!(files.len() > 100, "{} files", files.len());
        Sources::parse(&files)
    }

    /// The module of the file that defines what `path` names, through any `use`. None if it is not of this crate.
    fn definition(&self, within: &[String], path: &[String], hops: usize) -> Option<&Name> {
        let mut module = within.to_vec();
        for (i, step) in path.iter().enumerate() {
            let child = [&module[..], std::slice::from_ref(step)].concat();
            let alias = self.0.get(&module).and_then(|file| file.aliases.get(step));
            // A lone name is never a module, though a variable may be called like one.
            let is_module = path.len() > 1 && self.0.contains_key(&child);
            match (step.as_str(), alias) {
                ("crate", _) => module.clear(),
                ("super", _) => _ = module.pop(),
                ("self", _) => {}
                _ if is_module => module = child,
                // `use name;` and `use name::name;` would lead back to themselves.
                (_, Some(target)) if hops < 8 => {
                    return self.definition(&module, &[target, &path[i + 1..]].concat(), hops + 1);
                }
                _ if i == 0 => return None,
                _ => break,
            }
        }
        // An inline module belongs to the file around it.
        (0..=module.len()).rev().find_map(|length| Some(self.0.get_key_value(&module[..length])?.0))
    }

    fn imports(&self) -> BTreeSet<Import<'_>> {
        let test_modules: Vec<&Name> = self.0.values().flat_map(|file| &file.test_modules).collect();
        let mut imports = BTreeSet::new();
        for (from, file) in &self.0 {
            let test_file = test_modules.iter().any(|module| from.starts_with(module));
            for Mention { within, path, in_test, passed_on } in &file.mentions {
                if let Some(to) = self.definition(within, path, 0) {
                    imports.insert(Import { from, to, in_test: test_file || *in_test, passed_on: *passed_on });
                }
            }
            // `t!` needs no `use`, yet it is an import of the file that defines it.
            for (name, in_test) in file.macros_called.iter().filter(|call| !file.macros_defined.contains(&call.0)) {
                for (to, _) in self.0.iter().filter(|(_, other)| other.macros_defined.contains(name)) {
                    imports.insert(Import { from, to, in_test: test_file || *in_test, passed_on: false });
                }
            }
        }
        imports.retain(|import| import.from != import.to);
        imports
    }

    /// The imports that [`ORDER`] forbids, and the modules that it lacks.
    fn out_of_order(&self) -> BTreeSet<String> {
        let top = |module: &Name| module.first().cloned().unwrap_or("lib".into());
        let row = |module: &Name| ORDER.iter().find(|row| row.1.contains(&top(module).as_str()));
        let unlisted = self.0.keys().filter(|module| row(module).is_none());
        let mut faults: BTreeSet<String> = unlisted.map(|module| format!("{} has no layer", top(module))).collect();
        for Import { from, to, in_test, .. } in self.imports() {
            let (Some((layer, _, allowed)), Some((other, ..))) = (row(from), row(to)) else { continue };
            // The root holds the settings of property tests.
            let excused = in_test && (to.is_empty() || !NUMBERS_ONLY.contains(layer));
            if layer != other && !allowed.contains(other) && !excused {
                faults.insert(format!("{} imports {}", self.0[from].path, self.0[to].path));
            }
        }
        faults
    }

    /// A shortest circle through each file that is on one, outside tests. Within its parent a folder counts as one
    /// file, and a `mod.rs` as the sibling of the files beside it.
    fn circles(&self) -> BTreeSet<String> {
        let mut graph: BTreeMap<String, BTreeSet<String>> = BTreeMap::new();
        for Import { from, to, .. } in self.imports().into_iter().filter(|import| !import.in_test && !import.passed_on)
        {
            let shared = from.iter().zip(to).take_while(|(a, b)| a == b).count();
            let sibling = |module: &Name| match module.get(..=shared) {
                Some(steps) => steps.join("/"),
                None => self.0[module].path.clone(),
            };
            graph.entry(sibling(from)).or_default().insert(sibling(to));
        }
        let mut circles = BTreeSet::new();
        for (from, targets) in &graph {
            let ways_back = targets.iter().filter_map(|to| shortest_way(&graph, to, from));
            if let Some(mut circle) = ways_back.min_by_key(Vec::len) {
                let first = (0..circle.len()).min_by_key(|&i| circle[i]).unwrap();
                circle.rotate_left(first);
                circles.insert(format!("{} → {}", circle.join(" → "), circle[0]));
            }
        }
        circles
    }

    /// The files that have a `thread_local!` or a `static mut`.
    fn globals(&self) -> BTreeSet<&str> {
        self.0.values().filter(|file| file.has_global).map(|file| file.path.as_str()).collect()
    }
}

/// Both ends included.
fn shortest_way<'a>(graph: &'a BTreeMap<String, BTreeSet<String>>, from: &'a str, to: &str) -> Option<Vec<&'a str>> {
    let (mut ways, mut seen) = (std::collections::VecDeque::from([vec![from]]), BTreeSet::from([from]));
    while let Some(way) = ways.pop_front() {
        let end = way[way.len() - 1];
        if end == to {
            return Some(way);
        }
        for next in graph.get(end).into_iter().flatten().filter(|next| seen.insert(next)) {
            ways.push_back([&way[..], &[next]].concat());
        }
    }
    None
}

#[track_caller]
fn assert_none(faults: BTreeSet<String>) {
    assert!(faults.is_empty(), "\n{}\n", Vec::from_iter(faults).join("\n"));
}

#[test]
fn imports_point_down_the_layers() {
    assert_none(Sources::of_this_crate().out_of_order());
}

#[test]
fn no_siblings_import_each_other() {
    assert_none(Sources::of_this_crate().circles());
}

#[test]
fn globals_are_only_where_the_browser_forces_them() {
    assert_eq!(Sources::of_this_crate().globals(), GLOBALS.iter().copied().collect());
}

#[test]
fn an_import_out_of_order_is_found_however_it_is_written() {
    let faults = |path: &str, text: &str| {
        let files = [
            ("lib.rs", "pub use text::Word;"),
            ("text/mod.rs", "macro_rules! t { () => {} } pub struct Word;"),
            ("lattice/mod.rs", "pub struct Basis;"),
            (path, text),
        ];
        Vec::from_iter(Sources::parse(&files).out_of_order())
    };
    for text in [
        "use crate::{lattice, text::Word};",
        "pub use crate::text::*;",
        "use super::super::text as words;",
        "fn f(_: Vec<crate::Word>) {}",
        "fn f() { vec![crate::text::Word]; }",
        "fn f() { t!(); }",
        "fn f() { assert!(t!()); }",
        "#[serde(with = \"crate::text\")] struct S;",
        "#[cfg(test)] mod tests { use crate::text::Word; }",
    ] {
        assert_eq!(faults("qmc/net.rs", text), ["qmc/net.rs imports text/mod.rs"], "{text}");
    }
    assert_eq!(faults("view.rs", "use crate::lattice::Basis;"), ["view.rs imports lattice/mod.rs"]);
    assert_eq!(faults("math.rs", "use crate::lattice::Basis;"), ["math.rs imports lattice/mod.rs"]);
    assert_eq!(faults("novel.rs", ""), ["novel has no layer"]);
    assert_eq!(faults("qmc/net.rs", "use crate::lattice::Basis; fn f(t: u8) { assert!(t != (1)); }"), [""; 0]);
    assert_eq!(faults("view.rs", "#[cfg(test)] mod tests { use crate::lattice::Basis; }"), [""; 0]);
}

#[test]
fn a_circle_is_found_behind_a_mod_file() {
    let circles = |own: &str, c: &str| {
        let files = [
            ("m/mod.rs", &*format!("pub use a::A; pub use b::B as Renamed; pub struct Own; {own}")),
            ("m/a.rs", "use super::Renamed; pub struct A;"),
            ("m/b/mod.rs", "pub use c::B;"),
            ("m/b/c.rs", c),
        ];
        Vec::from_iter(Sources::parse(&files).circles())
    };
    assert_eq!(circles("", "use crate::m::A;"), ["m/a → m/b → m/a"]);
    assert_eq!(circles("fn f(_: A) {}", "use crate::m::Own;"), ["m/a → m/b → m/mod.rs → m/a"]);
    assert_eq!(circles("", "use crate::m::Own; #[cfg(test)] mod tests { use crate::m::A; }"), [""; 0]);
}

#[test]
fn a_global_is_found_wherever_it_hides() {
    let sources = Sources::parse(&[
        ("a.rs", "fn f() { std::thread_local!(static X: u8 = 0); }"),
        ("b.rs", "mod inner { static mut X: u8 = 0; }"),
        ("c.rs", "macro_rules! m { () => { thread_local! { static X: u8 = 0 } } }"),
        ("d.rs", "static X: &str = \"thread_local!\";"),
    ]);
    assert_eq!(Vec::from_iter(sources.globals()), ["a.rs", "b.rs", "c.rs"]);
}
