//! The glossary, from `glossary.md`: a heading, a definition and a link for each term, in the same order in every
//! language.

use super::params::Params;
use crate::labs::context::Context;
use crate::link::Link;
use crate::math::sorting::ranking;
use crate::text::format::searchable;
use crate::text::{LANGUAGES, Text};
use crate::view::markdown::{self, Step};
use crate::view::{Act, Block, Button};

fn entries(context: &Context, code: &'static str) -> Vec<Step> {
    markdown::parse(&context.library.page(code, "glossary").unwrap_or_default()).steps
}

/// The terms that hold `find`, in any language or in their definition.
pub fn blocks(find: &str, context: &Context) -> Vec<Block> {
    let others = LANGUAGES.iter().filter(|(code, _)| *code != context.code);
    let others: Vec<Vec<Step>> = others.map(|(code, _)| entries(context, code)).collect();
    let own = entries(context, context.code);
    let titles: Vec<String> = own.iter().map(|entry| searchable(&entry.title)).collect();
    let (find, mut cards) = (searchable(find.trim()), Vec::new());
    for i in ranking(own.len(), &|i, j| titles[i].cmp(&titles[j])) {
        let entry = &own[i];
        let translations: Vec<&str> = others.iter().filter_map(|entries| Some(&*entries.get(i)?.title)).collect();
        let texts = [entry.title.clone(), translations.join(" · "), entry.words()];
        if searchable(&texts.join(" ")).contains(&find) {
            let [term, translations, meaning] = texts.map(Text::Plain);
            let button = |(label, link): (String, Link)| Button { label: label.into(), act: Act::Open(link) };
            let buttons = Block::Buttons(entry.buttons.iter().cloned().map(button).collect());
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
        let links = |code| {
            entries(&Context::built_in(), code).into_iter().map(|entry| entry.buttons[0].1.clone()).collect::<Vec<_>>()
        };
        assert!(links("en").len() >= 30);
        for &(code, _) in LANGUAGES {
            assert_eq!(links(code), links("en"));
            assert!(entries(&Context::built_in(), code).iter().all(|entry| entry.body.len() == 1));
        }
        for link in links("en") {
            let request = trial::request(&link.to_string());
            assert_eq!((request.notes(), request.errors), (vec![], vec![]), "{link}");
        }
    }

    #[test]
    fn a_term_is_found_from_the_other_language_without_its_accent() {
        let Block::Row(cards) = &blocks(" PERIODE", &Context::built_in())[2] else { panic!("no cards") };
        assert!(
            cards.iter().any(|card| matches!(card, Block::Card(term, _) if term.english() == "Period"))
                && cards.len() < 5
        );
    }
}
