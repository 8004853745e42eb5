//! Gathers the messages and lessons of `static/text/<language>/` into the table that `text` includes.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=static/text");
    let mut folders = sorted(Path::new("static/text"))?;
    folders.retain(|folder| folder.is_dir());
    // The first language is the one every other falls back on.
    folders.sort_by_key(|folder| !folder.ends_with("en"));

    let languages = folders.iter().map(|folder| Language::read(folder)).collect::<io::Result<Vec<_>>>()?;
    // The keys are stored once, in order, and each language has a line for each.
    let keys: BTreeSet<&str> =
        languages.iter().flat_map(|language| language.messages.keys()).map(|key| &**key).collect();
    let mut table = String::new();
    for Language { code, messages, pages } in &languages {
        let lines: Vec<&str> = keys.iter().map(|key| messages.get(*key).map_or("", |text| text)).collect();
        table += &format!("Language {{ code: {code:?}, messages: {:?}, pages: &{pages:?} }},", lines.join("\n"));
    }
    let keys = Vec::from_iter(keys).join("\n");
    let out = env::var_os("OUT_DIR").ok_or_else(|| io::Error::other("cargo sets OUT_DIR"))?;
    let source = format!("const KEYS: &str = {keys:?};\nconst TABLE: &[Language] = &[{table}];");
    fs::write(Path::new(&out).join("languages.rs"), source)
}

struct Language {
    code: String,
    messages: BTreeMap<String, String>,
    pages: Vec<(String, String)>,
}

impl Language {
    fn read(folder: &Path) -> io::Result<Language> {
        let stem = |path: &Path| path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        let mut language = Language { code: stem(folder), messages: BTreeMap::new(), pages: Vec::new() };
        for file in sorted(folder)? {
            let text = fs::read_to_string(&file)?;
            let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n");
            let text = if language.code == "fr" { french_spacing(&text) } else { text };
            if file.extension().is_some_and(|extension| extension == "md") {
                language.pages.push((stem(&file), text));
                continue;
            }
            for (key, text) in
                text.lines().filter(|line| !line.starts_with('#')).filter_map(|line| line.split_once(" = "))
            {
                if language.messages.insert(key.into(), text.into()).is_some() {
                    return Err(io::Error::other(format!("{}: {key} is given twice", file.display())));
                }
            }
        }
        Ok(language)
    }
}

/// The entries of a folder by name, without the hidden files that editors and file managers leave.
fn sorted(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    paths.retain(|path| !path.file_name().unwrap_or_default().to_string_lossy().starts_with('.'));
    paths.sort();
    Ok(paths)
}

/// French sets a no-break space before `: ; ? ! % »` and after `«`; authors type an ordinary one.
fn french_spacing(text: &str) -> String {
    let text = text.replace("« ", "«\u{a0}");
    ":;?!%»".chars().fold(text, |text, mark| text.replace(&format!(" {mark}"), &format!("\u{a0}{mark}")))
}
