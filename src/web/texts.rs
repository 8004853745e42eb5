//! Fetches the messages of a language and the pages of Markdown, each when it is first wanted.

use super::app::{self, App, Stale};
use super::{dom, host};
use crate::characters::encoding;
use crate::error::Error;
use crate::labs::Request;
use crate::page::lecture;
use crate::text::MESSAGES;
use js_sys::Uint8Array;
use wasm_bindgen::JsCast;

impl App {
    /// Whether the texts that the page cannot do without have come. A language that fails gives way to another.
    pub fn can_speak(&mut self) -> bool {
        let context = &mut self.request.context;
        let Some(code) = context.library.or_fallback(context.code) else {
            host::speechless(MESSAGES);
            return false;
        };
        context.code = code;
        let has_messages = context.library.language(code).is_some();
        self.open_slide();
        has_messages && self.deferred.is_none()
    }

    /// Follows a link that names a lecture's slide, once the lecture has come or failed to.
    fn open_slide(&mut self) {
        let Some(link) = self.deferred.clone() else { return };
        let context = self.request.context.clone();
        let slide = lecture::resolve(link, &context);
        if !context.library.is_waiting() {
            host::showing(&slide.to_string());
            (self.request, self.deferred) = (Request::new(&slide, &context), None);
            self.request.context.code = context.code;
        }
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
        self.request.context.library.receive(name, text);
        self.answer_questions();
        self.spoil(Stale::Reports);
    }

    /// A message for each text that could not be fetched.
    pub fn missing_texts(&self) -> Vec<Error> {
        let missing = |(code, name)| {
            let extension = if name == MESSAGES { "-*.txt.gz" } else { ".md" };
            Error::new("link", t!("page.missing_text", name = format!("text/{code}/{name}{extension}")))
        };
        self.request.context.library.failures().into_iter().map(missing).collect()
    }
}
