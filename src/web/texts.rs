//! Fetches the messages of a language and the pages of Markdown, each when it is first wanted.

use super::app::{self, App, Stale};
use super::{dom, host};
use crate::characters::encoding;
use crate::error::Error;
use crate::text::{LANGUAGES, MESSAGES};
use js_sys::Uint8Array;
use wasm_bindgen::JsCast;

impl App {
    /// Whether the texts that the page cannot do without have come. A language that fails gives way to another.
    pub fn can_speak(&mut self) -> bool {
        let context = &mut self.request.context;
        let failures = context.library.failures();
        let mut codes = [context.code].into_iter().chain(LANGUAGES.iter().map(|language| language.0));
        let Some(code) = codes.find(|code| !failures.contains(&(code, MESSAGES))) else {
            host::speechless(MESSAGES);
            return false;
        };
        context.code = code;
        context.library.language(code).is_some() && self.deferred.is_none()
    }

    pub fn fetch_texts(&self) {
        for (code, name) in self.request.context.library.take_wanted() {
            let done = dom::function(move |bytes| {
                // A lesson is as its editor saved it, in any encoding.
                let bytes = bytes.dyn_into::<Uint8Array>().ok().map(|bytes| bytes.to_vec());
                let text: Option<String> = bytes.map(|bytes| encoding::chars(&bytes).0.collect());
                app::with(&mut |app| app.take_text((code, name), text.as_deref()));
            });
            host::text(code, name, &done);
        }
    }

    fn take_text(&mut self, name: (&'static str, &'static str), text: Option<&str>) {
        let library = self.request.context.library.clone();
        library.receive(name, text);
        if let Some(fragment) =
            self.deferred.take_if(|_| !library.is_waiting()).filter(|_| library.failures().is_empty())
        {
            self.load(&fragment);
        }
        self.answer_questions();
        self.spoil(Stale::Reports);
    }

    /// A message for each text that could not be fetched.
    pub fn missing_texts(&self) -> Vec<Error> {
        let missing = |(code, name)| Error::new("link", t!("page.missing_text", name = format!("text/{code}/{name}")));
        self.request.context.library.failures().into_iter().map(missing).collect()
    }
}
