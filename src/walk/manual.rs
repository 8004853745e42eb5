//! Writes `docs/links.md` from the labs' declarations, and holds the docs to the product.

use super::labs::assert_opens;
use crate::labs::source::Settings;
use crate::labs::{Context, Site, registry};
use crate::link::{Declared, Kind, Link, MAX_LENGTH, Param};
use crate::text::format::bound;
use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};

const INTRODUCTION: &str = "\
# Links

<!-- Generated from the labs' declarations by `UPDATE=1 cargo test manual`. -->

A link holds a whole view: `index.html#lab=explorer&m=101&a=12&lang=fr`. A missing key takes its default, and a key
that the view does not use gets a note. A `+` is a plus; write `&`, `#` and `%` in a value as `%26`, `%23` and `%25`.
Keys and defaults never change meaning from one release to the next.

`await window.rngLab.report(link)` gives a link's report, or rejects with `{ key, message }`; `rnglab report LINK`
prints the same JSON. Integers that can pass 2^53 are decimal strings. `<html data-state>` is `busy`, `ready` once
the view is fully painted, or `error`. Each control's `name` is its key.

A drag, a pinch or a held key makes one entry in the browser's history. Browsers limit changes of address, so after
about 70 in a burst the next share an entry; one that the browser does not take is tried again each second.

The top bar and the contents page take the student's generator to the next lab, unless it is merely the one on which
the current lab opens. A lab that cannot take it opens on its own example, says why, and holds the generator's keys in
`carry` for the lab after. So does, without a note, a lab whose own example it happens to be. Choosing another generator
drops `carry`. Presets and the buttons of lessons open exactly what they name.

## Numbers

| Form | Examples |
|---|---|
| Arithmetic, computed exactly | `2^31-1`, `2**31 - 1`, `2³¹−1`, `13^13`, `3*(2+5)`, `1/3` |
| Other notations | `0x7fffffff`, `0b101`, `1e6` |
| Thousands, in groups of three | `2 147 483 647`, `2,147,483,647`, `1'000'000` |
| Decimals | `0.5`, `0,5` |
| Lists | `29,14,-15`, `0,5; 0,25`, `c(1, 2)`, `[1] 10407 -42` |
| Refused as ambiguous | `1.000` for an integer, `1,234` for a real |

A number has at most 1000 characters and 65536 bits, whatever the language.
";

fn values(param: &Param) -> String {
    match param.kind {
        Kind::Integer(ref from, ref to) => format!("integer, {} to {}", from.text, to.text),
        Kind::Residue(modulus) => format!("integer, reduced modulo `{modulus}`"),
        Kind::Real(from, to) => format!("{} to {}", bound(from), bound(to)),
        Kind::Integers(most) => format!("up to {most} integers"),
        Kind::Reals(most) => format!("up to {most} numbers"),
        Kind::Menu(_) if param.key == "gen" => "see below".into(),
        Kind::Choice(_) | Kind::Menu(_) => ids(param),
        Kind::Flag => "`0`, `1`".into(),
        Kind::Line(MAX_LENGTH) | Kind::Text(MAX_LENGTH) => "text".into(),
        Kind::Line(most) | Kind::Text(most) => format!("text, up to {most} characters"),
        Kind::File => "a file, which is not in the link".into(),
    }
}

fn ids(param: &Param) -> String {
    param.items().iter().map(|choice| format!("`{}`", choice.id)).collect::<Vec<_>>().join(", ")
}

fn table(params: &[&Param]) -> String {
    let code = |text: &str| {
        if text.is_empty() { String::new() } else { format!("`{}`", text.replace('\n', " ").replace('|', "\\|")) }
    };
    let english = Context::built_in().language();
    let mut out = String::from("| Key | Meaning | Values | Default | When |\n|---|---|---|---|---|\n");
    for param in params {
        let help = english.lookup(&format!("{}.help", param.label)).map(|help| format!(". {help}")).unwrap_or_default();
        let meaning = (english.say(&t!(param.label)) + &help).replace('|', "\\|");
        writeln!(
            out,
            "| `{}` | {meaning} | {} | {} | {} |",
            param.key,
            values(param),
            code(&param.default),
            code(&param.conditions.iter().map(ToString::to_string).collect::<Vec<_>>().join(" "))
        )
        .unwrap();
    }
    out
}

fn links_page() -> String {
    let mut out =
        format!("{INTRODUCTION}A link has at most {MAX_LENGTH} characters. An empty default is chosen by the lab.\n");
    write!(out, "\n## Every link\n\n{}", table(Site::declared())).unwrap();
    write!(
        out,
        "\n## The generator\n\n{}\n`gen` is, in any letter case: {}.\n",
        table(Settings::declared()),
        ids(Settings::declared()[0])
    )
    .unwrap();
    for lab in registry() {
        write!(out, "\n## `lab={}`\n\n{}", lab.id(), lab.summary().english()).unwrap();
        let of_generator = |param: &&Param| Settings::declared().iter().any(|other| std::ptr::eq(*param, *other));
        let (shared, own): (Vec<&Param>, Vec<_>) = lab.declared().iter().copied().partition(of_generator);
        if !shared.is_empty() {
            out += " It takes the generator's keys.";
        }
        if !lab.opening().is_empty() {
            write!(out, " A link with none of `gen`, `m`, `a` and `c` gets `{}`.", lab.opening()).unwrap();
        }
        out += "\n";
        if !own.is_empty() {
            write!(out, "\n{}", table(&own)).unwrap();
        }
    }
    out
}

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

#[test]
fn the_page_of_links_is_up_to_date() {
    let path = root().join("docs/links.md");
    if std::env::var("UPDATE").is_ok() {
        fs::write(&path, links_page()).unwrap();
    }
    assert!(fs::read_to_string(path).unwrap() == links_page(), "run: UPDATE=1 cargo test manual");
}

#[test]
fn every_link_in_the_docs_opens() {
    let mut pages: Vec<PathBuf> =
        fs::read_dir(root().join("docs")).unwrap().map(|entry| entry.unwrap().path()).collect();
    pages.extend(
        ["README.md", "static/text/en/lecture-bad-generators.md", "static/text/fr/lecture-bad-generators.md"]
            .map(|name| root().join(name)),
    );
    let mut views = Vec::new();
    for page in pages.iter().filter(|page| page.extension().is_some_and(|extension| extension == "md")) {
        let text = fs::read_to_string(page).unwrap();
        for target in
            text.split("](").skip(1).filter_map(|rest| rest.split(')').next()).filter(|target| !target.contains("://"))
        {
            let file = target.split('#').next().unwrap();
            assert!(page.with_file_name(file).exists() || file.is_empty(), "{}: {target}", page.display());
        }
        for (at, _) in text.match_indices("lab=").filter(|(at, _)| text[..*at].ends_with(['#', '`', '\''])) {
            let closers: &[char] = if text[..at].ends_with("8080/#") || text[..at].ends_with("](#") {
                &[')', '`']
            } else {
                &['`', '\'', '"', ' ']
            };
            views.extend(text[at..].split(closers).next().filter(|link| !link.contains(['…', '<'])).map(Link::of));
        }
    }
    assert!(views.len() > 50);
    views.iter().filter(|link| link.get("gen") != Some("data")).for_each(assert_opens);
}
