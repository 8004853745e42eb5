//! A call of `window.rngLab.report`.

use super::pool::{News, Pool, Ticket};
use super::slot::{self, Attempt};
use crate::error::Result;
use crate::labs::{Context, Report, Request};
use crate::link::Link;
use js_sys::Function;
use wasm_bindgen::JsValue;

pub struct Question {
    request: Request,
    stage: Stage,
    /// It gets the report's JSON, or else a key and a message.
    done: Function,
}

enum Stage {
    Working(Ticket),
    Done(Result<Report>),
}

impl Question {
    pub fn new(link: &str, done: Function, context: &Context, pool: &mut Pool) -> Question {
        let link = Link::parse(link);
        let request = Request::new(link.as_ref().unwrap_or(&Link::default()), context);
        let stage = match link.map(|_| slot::attempt(&request, pool)) {
            Ok(Attempt::Handed(ticket, _)) => Stage::Working(ticket),
            Ok(Attempt::Done(result)) => Stage::Done(result),
            Err(error) => Stage::Done(Err(error)),
        };
        Question { request, stage, done }
    }

    /// False if there is nothing to say yet. A refusal waits for the messages of its link's language.
    pub fn reply(&mut self, pool: &mut Pool) -> bool {
        if let Stage::Working(ticket) = self.stage
            && let Some(News::Done(result)) = pool.news(ticket)
        {
            self.stage = Stage::Done(result);
        }
        let Context { ref library, code, .. } = self.request.context;
        let Stage::Done(result) = &self.stage else { return false };
        let language = library.or_fallback(code).and_then(|code| library.language(code));
        if language.is_none() && library.is_waiting() {
            return false;
        }
        let language = language.unwrap_or_default();
        let (first, second) = match result {
            Ok(report) => (self.request.lab.publish(report, &language).to_string(), JsValue::UNDEFINED),
            Err(error) => (error.key.clone(), language.say(&error.message).into()),
        };
        let _ = self.done.call2(&JsValue::NULL, &first.into(), &second);
        true
    }
}
