//! The glossary, from `glossary.md`: a heading, a definition and a link for each term, in the same order in every
//! language.

use super::params::Params;
use crate::link::Link;
use crate::text::format::searchable;
use crate::text::{LANGUAGES, language};
use crate::view::markdown::{self, Step};
use crate::view::{Act, Block, Button};

fn entries(language: &crate::text::Language) -> Vec<Step<'static>> {
    markdown::parse(language.page("glossary").unwrap_or_default()).steps
}

/// The terms that hold `find`, in any language or in their definition.
pub fn blocks(find: &str) -> Vec<Block> {
    let (own, find) = (entries(language()), searchable(find.trim()));
    let others: Vec<_> = LANGUAGES.iter().filter(|other| other.code != language().code).map(entries).collect();
    let mut cards = Vec::new();
    let mut order: Vec<usize> = (0..own.len()).collect();
    order.sort_by_cached_key(|&i| searchable(own[i].title));
    for i in order {
        let translations: Vec<&str> = others.iter().filter_map(|entries| Some(entries.get(i)?.title)).collect();
        let texts = [own[i].title.into(), translations.join(" · "), own[i].paragraphs.join(" ")];
        if searchable(&texts.join(" ")).contains(&find) {
            let [term, translations, meaning] = texts;
            let button = |(label, link): &(&str, Link)| Button { label: (*label).into(), act: Act::Open(link.clone()) };
            let buttons = Block::Buttons(own[i].buttons.iter().map(button).collect());
            cards.push(Block::Card(term, vec![Block::Aside(translations), Block::Text(meaning), buttons]));
        }
    }
    vec![
        Block::Controls(vec![Params::find]),
        Block::Aside(t!("contents.glossary.count", count = cards.len())),
        Block::Row(cards),
    ]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::labs::trial;

    #[test]
    fn every_language_has_the_same_terms_and_their_links_are_sound() {
        let links =
            |language| entries(language).into_iter().map(|entry| entry.buttons[0].1.clone()).collect::<Vec<_>>();
        assert!(links(&LANGUAGES[0]).len() >= 30);
        for language in LANGUAGES {
            assert_eq!(links(language), links(&LANGUAGES[0]));
            assert!(entries(language).iter().all(|entry| entry.paragraphs.len() == 1));
        }
        for link in links(&LANGUAGES[0]) {
            let request = trial::request(&link.to_string());
            assert_eq!((request.notes(), request.errors), (vec![], vec![]), "{link}");
        }
    }

    #[test]
    fn a_term_is_found_from_the_other_language_without_its_accent() {
        let Block::Row(cards) = &blocks(" PERIODE")[2] else { panic!("no cards") };
        assert!(cards.iter().any(|card| matches!(card, Block::Card(term, _) if term == "Period")) && cards.len() < 5);
    }
}
