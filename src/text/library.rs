//! The files of `static/text/`. The command has them built in; the site fetches each when it is first wanted.

use super::language::Language;
use std::cell::RefCell;
use std::rc::Rc;

include!(concat!(env!("OUT_DIR"), "/languages.rs"));

/// The name that stands for all the `.txt` files of a language.
pub const MESSAGES: &str = "messages";

/// The code of the site's language for a tag such as `fr-CA`.
pub fn language_code(tag: &str) -> Option<&'static str> {
    let wanted = tag.split(['-', '_']).next()?;
    LANGUAGES.iter().map(|language| language.0).find(|code| code.eq_ignore_ascii_case(wanted))
}

/// A language's code, and [`MESSAGES`] or one of [`PAGES`].
pub type Name = (&'static str, &'static str);

#[derive(Clone)]
enum State {
    Wanted,
    Asked,
    Failed,
    Messages(Rc<Language>),
    Page(Rc<str>),
}

/// Asking for a file that has not come gives nothing, and puts it on the list of [`Library::take_wanted`].
#[derive(Clone, Default)]
pub struct Library {
    files: Rc<RefCell<Vec<(Name, State)>>>,
    built_in: &'static [(&'static str, &'static str, &'static str)],
}

impl Library {
    /// The site never calls this, so its module holds no text.
    pub fn built_in() -> Library {
        Library { built_in: FILES, ..Library::default() }
    }

    pub fn language(&self, code: &'static str) -> Option<Rc<Language>> {
        if let State::Messages(language) = self.state((code, MESSAGES)) { Some(language) } else { None }
    }

    /// This language, or if its messages could not be fetched, the first of those that have not failed.
    pub fn or_fallback(&self, code: &'static str) -> Option<&'static str> {
        let failures = self.failures();
        let mut codes = [code].into_iter().chain(LANGUAGES.iter().map(|language| language.0));
        codes.find(|code| !failures.contains(&(code, MESSAGES)))
    }

    /// The Markdown file `<name>.md`.
    pub fn page(&self, code: &'static str, name: &str) -> Option<Rc<str>> {
        let name = PAGES.iter().find(|page| **page == name)?;
        if let State::Page(page) = self.state((code, name)) { Some(page) } else { None }
    }

    fn state(&self, name: Name) -> State {
        if let Some(file) = self.files.borrow().iter().find(|file| file.0 == name) {
            return file.1.clone();
        }
        let built_in = self.built_in.iter().find(|file| (file.0, file.1) == name);
        let state = built_in.map_or(State::Wanted, |file| read(name, file.2));
        self.files.borrow_mut().push((name, state.clone()));
        state
    }

    /// The files to fetch, each once. Each must be answered with [`Library::receive`].
    pub fn take_wanted(&self) -> Vec<Name> {
        let mut files = self.files.borrow_mut();
        let wanted = files.iter_mut().filter(|file| matches!(file.1, State::Wanted));
        wanted.map(|file| std::mem::replace(file, (file.0, State::Asked)).0).collect()
    }

    /// None if the file could not be fetched.
    pub fn receive(&self, name: Name, text: Option<&str>) {
        let mut files = self.files.borrow_mut();
        files.retain(|file| file.0 != name);
        files.push((name, text.map_or(State::Failed, |text| read(name, text))));
    }

    pub fn is_waiting(&self) -> bool {
        self.files.borrow().iter().any(|file| matches!(file.1, State::Wanted | State::Asked))
    }

    pub fn failures(&self) -> Vec<Name> {
        self.files.borrow().iter().filter(|file| matches!(file.1, State::Failed)).map(|file| file.0).collect()
    }

    /// Lets the files that failed be fetched again.
    pub fn forget_failures(&self) {
        self.files.borrow_mut().retain(|file| !matches!(file.1, State::Failed));
    }
}

fn read((code, name): Name, text: &str) -> State {
    let text = text.trim_start_matches('\u{feff}');
    let text = if code == "fr" { french_spacing(text) } else { text.into() };
    if name == MESSAGES { State::Messages(Language::parse(&text).into()) } else { State::Page(text.into()) }
}

/// French sets a no-break space before `: ; ? ! % »` and after `«`; authors type an ordinary one.
fn french_spacing(text: &str) -> String {
    let text = text.replace("« ", "«\u{a0}");
    ":;?!%»".chars().fold(text, |text, mark| text.replace(&format!(" {mark}"), &format!("\u{a0}{mark}")))
}

#[cfg(test)]
impl super::wording::Text {
    pub fn in_language(&self, code: &'static str) -> String {
        Library::built_in().language(code).unwrap().say(self)
    }

    pub fn english(&self) -> String {
        self.in_language("en")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_page_is_asked_for_once_and_again_after_a_failure() {
        let (library, name) = (Library::default(), ("fr", "explorer"));
        assert_eq!([library.page("fr", "explorer"), library.page("fr", "no such page")], [None, None]);
        assert_eq!((library.take_wanted(), library.take_wanted(), library.is_waiting()), (vec![name], vec![], true));
        library.receive(name, None);
        assert_eq!((library.failures(), library.is_waiting()), (vec![name], false));
        library.forget_failures();
        assert_eq!((library.page("fr", "explorer"), library.take_wanted()), (None, vec![name]));
        library.receive(name, Some("\u{feff}Pourquoi ?"));
        assert_eq!(library.page("fr", "explorer").as_deref(), Some("Pourquoi\u{a0}?"));
    }
}
