//! Gathers the messages and lessons of `static/text/<language>/` into the table that `text` includes.

use std::fmt::Write as _;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=static/text");
    let mut folders = sorted(Path::new("static/text"))?;
    folders.retain(|folder| folder.is_dir());
    // The first language is the one every other falls back on.
    folders.sort_by_key(|folder| !folder.ends_with("en"));

    let mut table = String::from("&[");
    for folder in folders {
        let (mut messages, mut pages) = (String::new(), String::new());
        for file in sorted(&folder)? {
            let text = fs::read_to_string(&file)?;
            let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n");
            let text = if folder.ends_with("fr") { french_spacing(&text) } else { text };
            let name = file.file_stem().unwrap_or_default().to_string_lossy();
            if file.extension().is_some_and(|extension| extension == "md") {
                write!(pages, "({name:?}, {text:?}),").map_err(io::Error::other)?;
            } else {
                let lines = text.lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
                lines.for_each(|line| messages.extend([line, "\n"]));
            }
        }
        let code = folder.file_name().unwrap_or_default().to_string_lossy();
        write!(table, "Language {{ code: {code:?}, messages: {messages:?}, pages: &[{pages}] }},")
            .map_err(io::Error::other)?;
    }
    let out = env::var_os("OUT_DIR").ok_or_else(|| io::Error::other("cargo sets OUT_DIR"))?;
    fs::write(Path::new(&out).join("languages.rs"), table + "]")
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
