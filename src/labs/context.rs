//! What a lab may read beside its parameters.

use crate::host::file::File;
use crate::text::{LANGUAGES, Language, Library, language_code};
use std::any::Any;
use std::cell::RefCell;
use std::rc::Rc;

/// The page, each worker and the command own one.
#[derive(Clone)]
pub struct Context {
    /// The user's file. It is too large for a link, so it travels beside it.
    pub file: Option<Rc<File>>,
    pub memory: Memory,
    pub library: Library,
    /// The reader's language. No computation depends on it, and a view only where it searches or sorts words.
    pub code: &'static str,
}

/// With no text until it is fetched.
impl Default for Context {
    fn default() -> Context {
        Context { file: None, memory: Memory::default(), library: Library::default(), code: LANGUAGES[0].0 }
    }
}

impl Context {
    pub fn built_in() -> Context {
        Context { library: Library::built_in(), ..Context::default() }
    }

    /// Empty until its messages have come.
    pub fn language(&self) -> Rc<Language> {
        self.library.language(self.code).unwrap_or_default()
    }

    /// A Markdown file in the reader's language, once it has come.
    pub fn page(&self, name: &str) -> Option<Rc<str>> {
        self.library.page(self.code, name)
    }

    /// The same in the language of a tag such as `fr-CA`, if the site has it.
    pub fn speaking(&self, tag: &str) -> Context {
        Context { code: language_code(tag).unwrap_or(self.code), ..self.clone() }
    }

    /// The same with another file, and so with nothing remembered.
    pub fn with_file(&self, name: String, bytes: Vec<u8>) -> Context {
        let file = File { name, bytes: Rc::new(bytes) };
        Context { file: Some(Rc::new(file)), memory: Memory::default(), ..self.clone() }
    }
}

/// A value under a name that holds all that it depends on.
type Kept = (String, Rc<dyn Any>);

/// Costly values, kept from one change of the link to the next. Forgetting one costs only time.
#[derive(Clone, Default)]
pub struct Memory(Rc<RefCell<Vec<Kept>>>);

impl Memory {
    /// Of each type: one for the current view, and one for a pinned one.
    const ROOM: usize = 2;

    pub fn recall<T: 'static>(&self, name: &str) -> Option<Rc<T>> {
        let mut all = self.0.borrow_mut();
        let at = all.iter().position(|kept| kept.1.is::<T>() && kept.0 == name)?;
        // The last used comes first, and is the last to be forgotten.
        all[..=at].rotate_right(1);
        all[0].1.clone().downcast().ok()
    }

    pub fn keep<T: 'static>(&self, name: &str, value: T) -> Rc<T> {
        let (value, mut all, mut others) = (Rc::new(value), self.0.borrow_mut(), 0);
        all.retain(|kept| {
            let alike = kept.1.is::<T>();
            others += usize::from(alike && kept.0 != name);
            !alike || kept.0 != name && others < Self::ROOM
        });
        all.insert(0, (name.into(), value.clone()));
        value
    }

    pub fn recall_or<T: 'static>(&self, name: &str, make: impl FnOnce() -> T) -> Rc<T> {
        self.recall(name).unwrap_or_else(|| self.keep(name, make()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_two_values_last_used_of_each_type_are_kept() {
        let memory = Memory::default();
        memory.keep("a", 'x');
        memory.keep("a", 1);
        memory.keep("b", 2);
        assert_eq!(*memory.recall_or("a", || 9), 1);
        memory.keep("c", 3);
        memory.keep("c", 4);
        assert_eq!(["a", "b", "c"].map(|name| memory.recall::<i32>(name).map(|x| *x)), [Some(1), None, Some(4)]);
        assert_eq!(memory.recall::<char>("a").as_deref(), Some(&'x'));
    }
}
