//! Gives screen readers the verdicts, or the errors, once the user has paused.

use super::app::App;
use super::dom;
use crate::error::Error;
use crate::text::Text;
use crate::view::Block;

/// Milliseconds of quiet after which results are read out.
const QUIET: i32 = 700;

impl App {
    pub fn announce_later(&mut self) {
        dom::window().clear_timeout_with_handle(self.announcement);
        self.announcement = dom::after(QUIET, &self.on_quiet);
    }

    pub fn announce(&mut self) {
        if !self.settled || dom::find("input[type=range]:active, canvas:active").is_some() {
            return self.announce_later();
        }
        let mut sentences: Vec<Text> = self.errors().iter().map(Error::in_full).collect();
        if let Some(shown) = self.slots[0].shown.as_ref().filter(|_| sentences.is_empty()) {
            let blocks = shown.view.blocks();
            sentences.extend(blocks.iter().find_map(|block| block.figure()).map(|figure| figure.sentence.clone()));
            for block in blocks {
                if let Block::Verdict(_, word, sentence) = block {
                    sentences.push(text![word, ". ", sentence]);
                }
            }
        }
        let text = Some(self.language().say(&Text::join(sentences, " ")));
        if let Some(region) = dom::find("#announcer").filter(|region| region.text_content() != text) {
            region.set_text_content(text.as_deref());
        }
    }
}
