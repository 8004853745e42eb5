//! Every lab on its examples, options, lessons, exercises and extreme values.

use crate::labs::source::Settings;
use crate::labs::{AnyLab, Context, Report, Request, Site, registry};
use crate::link::{Declared, Form, Kind, Link, Param};
use crate::page::{self, Shown, State, Status};
use crate::plot::{Look, Raster, Shape, Sheet};
use crate::text::{LANGUAGES, Library, Text};
use crate::view::node::el;
use crate::view::{Act, Block, markdown};

/// The labs to walk: all, or the one that the variable `LAB` names.
fn labs() -> impl Iterator<Item = &'static dyn AnyLab> {
    let only = std::env::var("LAB").ok();
    let labs: Vec<_> = registry().filter(|lab| only.as_ref().is_none_or(|id| id == lab.id())).collect();
    assert!(!labs.is_empty(), "no lab is named {only:?}: is it listed in labs/course.rs?");
    labs.into_iter()
}

fn read(link: &Link) -> Request {
    Request::new(link, &Context::built_in())
}

fn within(lab: &dyn AnyLab, link: &str) -> Link {
    Link::of(&format!("lab={}&{link}", lab.id()))
}

/// Works on a link for at most `slices` ticks, and gives its report, whole or partial. Ticks, unlike time, are
/// the same on every machine.
fn work(request: &Request, slices: usize) -> Result<Option<(Report, bool)>, crate::error::Error> {
    let (mut making, mut partial) = (request.start((0, 1)), None);
    for _ in 0..slices {
        if let Some(result) = making.run.advance(0.0) {
            return result.map(|report| Some((report, true)));
        }
        assert!((0.0..=1.0).contains(&making.run.progress()), "{}", request.form.link());
        partial = making.take_partial().or(partial);
    }
    Ok(partial.map(|report| (report, false)))
}

/// Takes a link as far as pixels and markup, in every language.
fn open(link: &Link, slices: usize) -> Result<(), crate::error::Error> {
    let request = read(link);
    let Some((report, whole)) = work(&request, slices)? else { return Ok(()) };
    assert!(!whole || !request.lab.has_nan(&report), "NaN in the report of {link}");
    // A worker's report reaches the page as bytes.
    let (published, report) = (request.publish(&report), request.lab.decode(&request.lab.encode(&report)).unwrap());
    assert_eq!(request.publish(&report), published, "{link}");
    let is_unworded = |variant| published.to_string().contains(&format!("{{\"{variant}\":"));
    assert!(!["Plain", "Message", "Joined"].into_iter().any(is_unworded), "{link}: a `Text` is published as it is");
    for (code, _) in LANGUAGES {
        let request = Request { context: request.context.speaking(code), ..request.clone() };
        let language = request.context.language();
        let shown = Shown { view: request.view(&report)?, request: request.clone(), report: report.clone(), whole };
        for block in shown.view.blocks() {
            if let Some(figure) = block.figure() {
                let sentence = language.say(&figure.sentence);
                assert!(!sentence.is_empty() && !sentence.contains("NaN"), "{link}: {sentence}");
                let sheet =
                    Sheet::new(figure, (400.0, 400.0 / figure.aspect), Look { dark: false, scale: 1.0 }, &language);
                for shape in &sheet.shapes {
                    if let Shape::Cloud(cloud) = shape {
                        let mut raster = Raster::new(&sheet.frame, sheet.look, cloud.count);
                        (cloud.start)()(&mut raster);
                    }
                }
            }
            for button in if let Block::Buttons(buttons) = block { &buttons[..] } else { &[] } {
                let target = match &button.act {
                    Act::Set(changes) | Act::Glide(_, changes, _) => request.changed(changes),
                    Act::Open(target) => target.clone(),
                    Act::Play(key, last, _) => link.clone().with(key, last),
                };
                assert_eq!(read(&target).errors, [], "the button {:?} of {link}", button.label);
            }
        }
        let state = State {
            request: &request,
            errors: &[],
            shown: [Some(&shown), None],
            status: Status::Idle,
            dialog: None,
            playing: None,
            emptied: None,
            notice: &Text::EMPTY,
            shortcuts: true,
            address: "",
            single_file: false,
        };
        let markup = page::render(&state).0.outline();
        assert!(!markup.contains("<merror>") && !markup.contains("NaN"), "{link}: {markup}");
    }
    Ok(())
}

pub fn assert_opens(link: &Link) {
    assert_eq!(read(link).notes(), [], "{link}");
    assert_eq!(open(link, 300), Ok(()), "{link}");
}

#[test]
fn every_lab_opens_on_its_examples_and_options() {
    for lab in labs() {
        let opening = read(&within(lab, ""));
        lab.presets().iter().for_each(|preset| assert_opens(&within(lab, preset.1)));
        assert_opens(&within(lab, ""));
        for param in
            opening.form.declared().filter(|param| matches!(param.kind, Kind::Choice(_)) && !Site::has_key(param.key))
        {
            param
                .items()
                .iter()
                .for_each(|choice| assert_opens(&opening.changed(&Link::default().with(param.key, choice.id))));
        }
    }
}

#[test]
fn every_generator_gives_a_view_or_a_message() {
    for lab in labs().filter(|&lab| read(&within(lab, "")).form.param("gen").is_some()) {
        let mut accepted = 0;
        for choice in Settings::declared()[0].items() {
            match open(&within(lab, &format!("gen={}", choice.id)), 3) {
                Ok(()) => accepted += 1,
                Err(error) => {
                    assert!(["gen", "data"].contains(&error.key.as_str()), "{} in {}: {error}", choice.id, lab.id());
                }
            }
        }
        assert!(accepted >= 10, "{} takes only {accepted} generators", lab.id());
    }
}

#[test]
fn every_declaration_can_come_into_force_and_has_a_sound_default() {
    for lab in labs() {
        let all = [Site::declared(), lab.declared()].concat();
        for (i, param) in all.iter().enumerate() {
            let hidden = all[..i].iter().any(|other| other.key == param.key && other.conditions.is_empty());
            assert!(!hidden, "{} is declared again in {}", param.key, lab.id());
            for condition in &param.conditions {
                let deciders = || all[..i].iter().filter(|other| other.key == condition.key);
                let offers = |value: &String| {
                    deciders()
                        .any(|other| other.items().is_empty() || other.items().iter().any(|item| item.id == value))
                };
                assert!(condition.values.iter().all(offers), "{condition}, for {} in {}", param.key, lab.id());
            }
            let alone: &Param = Box::leak(Box::new(Param { conditions: Vec::new(), ..Param::clone(param) }));
            assert_eq!(Form::read(&[alone], &Link::default()).1, [], "{} in {}", param.key, lab.id());
        }
    }
}

#[test]
fn every_link_of_the_lessons_opens() {
    for lab in labs().filter(|lab| lab.id() != "contents") {
        let lessons: Vec<_> = LANGUAGES
            .iter()
            .map(|(code, _)| markdown::parse(&Library::built_in().page(code, lab.id()).unwrap()))
            .collect();
        let links = |lesson: &markdown::Document| -> Vec<Vec<Link>> {
            lesson.steps.iter().map(|step| step.buttons.iter().map(|button| button.1.clone()).collect()).collect()
        };
        assert!(lessons[0].steps.len() >= 3, "{} has no lesson", lab.id());
        for lesson in &lessons {
            assert_eq!(links(lesson), links(&lessons[0]), "the languages of {} differ", lab.id());
            for step in &lesson.steps {
                let markup = el("div").all(step.body.clone()).outline();
                assert!(!markup.contains("<merror>") && !markup.contains('$'), "{markup}");
            }
        }
        let buttons = links(&lessons[0]).concat();
        assert!(!buttons.is_empty(), "the lesson of {} has no button", lab.id());
        buttons.iter().for_each(assert_opens);
    }
}

#[test]
fn every_exercise_starts_unsolved_and_can_be_solved() {
    for lab in labs().filter(|lab| lab.id() != "contents") {
        assert!(lab.exercises().len() >= 3, "{} needs three exercises", lab.id());
        for exercise in lab.exercises() {
            let start = read(&within(lab, exercise.start));
            let solution = read(&start.changed(&Link::of(exercise.solution)));
            let solved =
                [&start, &solution].map(|request| lab.solved(exercise.id, &request.form, &request.report().unwrap()));
            assert_eq!(solved, [false, true], "{} in {}", exercise.id, lab.id());
            open(&start.form.link().clone().with("lesson", 99), 1).unwrap();
        }
    }
}

/// A value for a parameter: at a bound, just past it, absurd, or anywhere within.
fn extreme(param: &Param, random: &mut impl FnMut(usize) -> usize) -> String {
    let pick = |options: &[&str], random: &mut dyn FnMut(usize) -> usize| options[random(options.len())].to_string();
    let integer = |random: &mut dyn FnMut(usize) -> usize| match random(4) {
        0 => pick(&["0", "1", "2", "-1", "2^32", "2^64", "2^64-1", "2^31-1"], random),
        1 => random(12).to_string(),
        _ => (random(1 << 30) >> random(30)).to_string(),
    };
    match param.kind {
        _ if random(40) == 0 => pick(&["abc", "-7", "1e400", "9^9^9^9", "<img src=x>", "0,5", "∞"], random),
        Kind::Integer(ref from, ref to) if random(2) == 0 => pick(&[from.text, to.text], random),
        Kind::Integer(ref from, ref to) => {
            let number = crate::text::number::integer(&integer(random)).unwrap();
            number.clamp(from.value.clone(), to.value.clone()).to_string()
        }
        Kind::Real(from, to) => format!(
            "{:e}",
            [from, to, 0f64.clamp(from, to), (from + random(100) as f64 / 10.0).min(to), from / 2.0 + to / 2.0]
                [random(5)]
        ),
        Kind::Residue(_) => integer(random),
        Kind::Choice(_) | Kind::Menu(_) => {
            let choices = param.items();
            // The editable generators, which come first, have the most to go wrong.
            let among = if random(2) == 0 { choices.len().min(8) } else { choices.len() };
            choices[random(among)].id.into()
        }
        Kind::Flag => random(2).to_string(),
        _ => (0..=random(4)).map(|_| integer(random)).collect::<Vec<_>>().join(","),
    }
}

/// Seeded links with random and extreme values. `CASES` asks for more than the usual number.
fn extreme_links(lab: &'static dyn AnyLab) -> Vec<Link> {
    let mut state = 1u64;
    let mut random = |below: usize| {
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (state >> 33) as usize % below
    };
    let cases = std::env::var("CASES").map_or(150, |cases| cases.parse().unwrap());
    let mut make = || {
        let mut request = read(&within(lab, ""));
        for index in Site::declared().len().. {
            let Some(param) = request.form.declared().nth(index) else { break };
            if random(3) == 0 || matches!(param.kind, Kind::Choice(_)) {
                request = read(&request.changed(&Link::default().with(param.key, extreme(param, &mut random))));
            }
        }
        request.form.link().clone()
    };
    (0..cases).map(|_| make()).collect()
}

#[test]
fn extreme_values_give_a_view_or_a_message_that_names_a_key() {
    let mut all = String::new();
    for lab in labs() {
        for link in extreme_links(lab) {
            all += &format!("{link}\n");
            let result = std::panic::catch_unwind(|| open(&link, 30)).unwrap_or_else(|_| panic!("{link} panics"));
            if let Err(error) = result {
                assert!(
                    read(&link).form.param(&error.key).is_some() && !error.message.english().is_empty(),
                    "{link}: {error}"
                );
            }
        }
    }
    // The browser tests feed the same links to the site.
    if let Ok(path) = std::env::var("EXTREME_LINKS") {
        std::fs::write(path, all).unwrap();
    }
}

#[test]
fn the_languages_have_the_same_messages() {
    let outline = |code: &'static str| {
        let language = Library::built_in().language(code).unwrap();
        let arguments = |text: &str| {
            let mut names: Vec<String> =
                text.split('{').skip(1).filter_map(|rest| Some(rest.split(['}', '|']).next()?.into())).collect();
            names.retain(|name| {
                name.bytes().all(|byte| byte.is_ascii_lowercase() || byte.is_ascii_digit() || byte == b'_')
            });
            names.sort();
            names.dedup();
            names
        };
        language.entries().map(|(key, text)| (key.to_string(), arguments(text))).collect::<Vec<_>>()
    };
    let first = outline("en");
    assert!(LANGUAGES.len() > 1 && first.contains(&("link.unknown".into(), vec!["key".into()])));
    for (code, _) in &LANGUAGES[1..] {
        let other = outline(code);
        let differing: Vec<_> = first
            .iter()
            .filter(|entry| !other.contains(entry))
            .chain(other.iter().filter(|entry| !first.contains(entry)))
            .collect();
        assert!(differing.is_empty(), "{code}: {differing:?}");
    }
}
