//! Lists the languages and the pages of `static/text/<language>/`, for `text` to include.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=static/text");
    let mut folders = sorted(Path::new("static/text"))?;
    folders.retain(|folder| folder.is_dir());
    // The first language is that of a reader whose own the site lacks.
    folders.sort_by_key(|folder| !folder.ends_with("en"));

    let (mut languages, mut pages, mut files) = (Vec::new(), Vec::new(), Vec::new());
    for folder in &folders {
        let (code, mut messages) = (stem(folder), String::new());
        for file in sorted(folder)? {
            let text = fs::read_to_string(&file)?;
            let text = text.trim_start_matches('\u{feff}');
            if file.extension().is_some_and(|extension| extension == "md") {
                pages.push(stem(&file));
                files.push((code.clone(), stem(&file), text.to_string()));
            } else {
                messages += &format!("{text}\n");
            }
        }
        let name = messages.lines().find_map(|line| line.strip_prefix("language = "));
        let name = name.ok_or_else(|| io::Error::other(format!("{code} lacks the message `language`")))?;
        languages.push((code.clone(), name.to_string()));
        files.push((code, "messages".into(), messages));
    }
    pages.sort();
    pages.dedup();
    let source = format!(
        "/// The code of each language, English first, and its name in that language.
        pub const LANGUAGES: &[(&str, &str)] = &{languages:?};
        /// The names of the Markdown files.
        pub const PAGES: &[&str] = &{pages:?};
        const FILES: &[(&str, &str, &str)] = &{files:?};"
    );
    let out = env::var_os("OUT_DIR").ok_or_else(|| io::Error::other("cargo sets OUT_DIR"))?;
    fs::write(Path::new(&out).join("languages.rs"), source)
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

/// The entries of a folder by name, without the hidden files that editors and file managers leave.
fn sorted(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    paths.retain(|path| !path.file_name().unwrap_or_default().to_string_lossy().starts_with('.'));
    paths.sort();
    Ok(paths)
}
