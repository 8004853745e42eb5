use super::Explorer;
use super::report::{Outcome, Report};
use crate::labs::trial;
use crate::view::{Act, Block, Level};

fn report(link: &str) -> Report {
    trial::typed::<Explorer>(link).unwrap()
}

fn blocks(link: &str, id: &str) -> Vec<Block> {
    trial::view(link).panels.into_iter().find(|panel| panel.id == id).unwrap().blocks
}

/// The verdicts of the reading, the overall one first.
fn reading(link: &str) -> Vec<(Level, String)> {
    let line = |block| match block {
        Block::Verdict(level, word, sentence) => Some((level, format!("{}. {}", word.english(), sentence.english()))),
        _ => None,
    };
    blocks(link, "reading").into_iter().filter_map(line).collect()
}

fn table(link: &str) -> Vec<String> {
    let table = blocks(link, "sequence")
        .into_iter()
        .find_map(|block| if let Block::Table(table) = block { Some(table) } else { None });
    let line = |row: &Vec<crate::view::Cell>| row.iter().map(|cell| cell.text.english()).collect::<Vec<_>>().join(" ");
    table.unwrap().rows.iter().map(|row| line(row).replace('\u{a0}', " ").trim().into()).collect()
}

#[test]
fn the_sequence_starts_at_the_seed() {
    let published = trial::published::<Explorer>("m=101&a=12").unwrap();
    assert_eq!(published["sequence"][0], serde_json::json!({ "n": 0, "x": "1", "u": 1.0 / 101.0 }));
    let states = |link| report(link).sequence.iter().take(5).map(|term| term.x.unwrap()).collect::<Vec<_>>();
    assert_eq!(states("m=101&a=12"), [1, 12, 43, 11, 31]);
    assert_eq!(states("m=101&a=12&skip=2"), [43, 11, 31, 69, 20]);
    assert_eq!(states("gen=mrg&m=101&a=1,1&seed=1,2"), [2, 3, 5, 8, 13]);
    // The first output of MT19937 from its usual seed is 3499211612/2^32.
    let twister = report("gen=MT19937&seed=5489").sequence;
    assert_eq!((twister[0].u, (twister[1].u.unwrap() * 4294967296.0) as u64), (None, 3499211612));
    assert_eq!(report("m=2&a=0").sequence.len(), 21);
}

#[test]
fn the_table_marks_the_tail_and_the_repeat_and_follows_the_steps() {
    assert_eq!(table("m=100&a=10")[..4], ["0 1 0.0100 tail", "1 10 0.1000 tail", "2 0 0.0000", "3 0 0.0000 = x₂"]);
    assert_eq!(table("m=101&a=10")[4..6], ["4 1 0.0099 = x₀", "5 10 0.0990 = x₁"]);
    let last_page = table("upto=100");
    assert_eq!([&last_page[0][..3], &last_page[20]], ["80 ", "100 1 0.0099 = x₀"]);
    assert_eq!(table("gen=MT19937&upto=25")[0], table("gen=MT19937&rows=30")[19]);
    let Block::Text(step) = &blocks("upto=3", "sequence")[0] else { panic!("no arithmetic") };
    assert!(step.english().contains("12 × 43 = 516 = 5 × 101 + 11"), "{}", step.english());
}

#[test]
fn no_tiny_period_gets_a_pass() {
    let verdict = |link: &str| report(link).collisions.unwrap().verdict.unwrap();
    for link in
        ["m=2^40&a=6", "m=31&a=2", "m=100&a=10", "m=101&a=100", "m=2^64&a=2&test_n=30&test_d=3", "m=1009&a=11&test_n=3"]
    {
        assert_ne!(verdict(link), Outcome::Pass, "{link}");
        assert_ne!(reading(link)[0].0, Level::Good, "{link}");
    }
    for m in 2..100 {
        assert!((0..m).step_by(7).all(|a| verdict(&format!("m={m}&a={a}&c={}", a % 2)) != Outcome::Pass), "{m}");
    }
    assert_eq!(
        ["m=101&a=12", "m=101&a=51", "gen=MRG32k3a&test_n=4096"].map(verdict),
        [Outcome::Suspect, Outcome::Fail, Outcome::Pass]
    );
    assert_eq!(verdict("gen=MRG32k3a&test_n=10"), Outcome::Inconclusive);
}

#[test]
fn each_marked_collision_is_a_point_in_a_box_already_taken() {
    let (test, mut taken, mut late) = (report("m=101&a=51").collisions.unwrap(), Vec::new(), Vec::new());
    let mut x = 1;
    for i in 0..50 {
        let pair = [x * 51 % 101, x * 51 * 51 % 101];
        let cell = pair.map(|x| x * 10 / 101);
        late.extend(taken.contains(&cell).then_some(i));
        taken.push(cell);
        x = pair[1];
    }
    assert_eq!(test.hits.iter().map(|hit| hit.0).collect::<Vec<_>>(), late);
    // The exact mean is 10.50 and the deviation 2.34, so 0.7 is three deviations of a mean of 100.
    let total: usize =
        (1..=100).map(|draw| report(&format!("draw={draw}")).collisions.unwrap().random_hits.len()).sum();
    assert!((980..=1120).contains(&total), "{total}");
}

#[test]
fn a_poor_higher_dimension_is_named_and_one_click_away() {
    let cases = [
        ("m=2^31&a=65539", "triples lie on 15 planes", "lab=lattice"),
        ("gen=RANDU", "triples lie on 15 planes", "lab=lattice"),
        ("gen=custom", "triples lie on 15 planes", "lab=lattice"),
        ("gen=lfib", "(uₙ, uₙ₊₃₁, uₙ₊₅₅) lie on 2 planes", "lab=lattice"),
        ("gen=GFSR250", "(uₙ, uₙ₊₁₄₇, uₙ₊₂₅₀)", "lab=equidistribution"),
        ("gen=Ziff98", "uₙ₊₉₆₈₉)", "lab=equidistribution"),
    ];
    for (link, words, lab) in cases {
        let link = format!("{link}&test_n=4096");
        let lines = reading(&link);
        assert!(
            lines[0].0 == Level::Bad && lines[3].0 == Level::Bad && lines[3].1.contains(words),
            "{link}: {lines:?}"
        );
        let buttons = blocks(&link, "reading")
            .into_iter()
            .find_map(|block| if let Block::Buttons(all) = block { Some(all) } else { None });
        let Act::Open(target) = &buttons.unwrap()[0].act else { panic!("{link}") };
        assert!(target.to_string().starts_with(lab), "{target}");
        assert_eq!(trial::request(&target.to_string()).notes(), [], "{target}");
    }
    for link in ["gen=MRG32k3a", "gen=PCG64", "gen=LFSR113", "gen=MT19937", "m=2^64&a=6364136223846793005&c=1"] {
        assert_eq!(reading(&format!("{link}&test_n=4096"))[0].0, Level::Good, "{link}");
    }
}

#[test]
fn the_best_multipliers_are_those_of_the_published_tables() {
    // L'Ecuyer (1999), "Tables of linear congruential generators of different sizes and good lattice structure".
    for (m, a, merit) in [(251, 33, 0.70617), (1021, 65, 0.69069)] {
        let found = report(&format!("m={m}&a=2")).multipliers.unwrap();
        let best = found.best.unwrap();
        assert!(
            found.exhaustive && best.a == a && (best.merit - merit).abs() < 1e-5 && found.good.contains(&a),
            "{m}: {}",
            best.merit
        );
    }
    for modulus in ["m=1009", "m=2^31-1", "m=2^32&c=1", "m=2^48"] {
        let found = report(&format!("{modulus}&a=3&test_n=64")).multipliers.unwrap();
        for (rated, level) in [(found.best.unwrap(), Level::Good), (found.worst.unwrap(), Level::Bad)] {
            let link = format!("{modulus}&a={}&test_n=64", rated.a);
            let (lines, merit) = (reading(&link), report(&link).dimensions.unwrap().merit.unwrap());
            assert!(lines[1].1.contains("Full") && (merit - rated.merit).abs() < 1e-9, "{link}: {lines:?}");
            assert!([lines[2].0, lines[3].0].contains(&level), "{link}: {lines:?}");
        }
    }
}

#[test]
fn the_overall_word_agrees_with_the_findings() {
    for (m, c) in [(101, 0), (256, 1), (1009, 0)] {
        for a in (0..m).step_by(m / 100) {
            let link = format!("m={m}&a={a}&c={c}");
            let (lines, test) = (reading(&link), report(&link).collisions.unwrap());
            let has_fault = lines[1..].iter().any(|line| line.0 == Level::Bad);
            assert_eq!(lines[0].0 == Level::Bad, has_fault, "{link}: {lines:?}");
            assert!(!(lines[0].1.starts_with("Too regular") && test.too_many()), "{link}");
        }
    }
}

#[test]
fn a_good_multiplier_is_not_blamed_for_its_modulus() {
    let overall = |link| reading(link).remove(0).1;
    assert!(overall("m=1009&a=258").starts_with("Good lattice, too small."));
    assert!(overall("m=2^31-1&a=742938285").starts_with("Good lattice, too small."));
    assert!(overall("m=2^31-1&a=16807").starts_with("Its lines show."));
    // This seed is suspect by bad luck, which says nothing of a lattice that the test is far too small to feel.
    let unlucky = "m=2^64&a=6364136223846793005&c=1&seed=2019&test_n=50&test_d=10";
    assert!(overall(unlucky).starts_with("Unlike chance."));
    let randu = overall("gen=RANDU");
    assert!(randu.contains("15 planes") && randu.contains("also fails"), "{randu}");
    // 2^16 has order 31 modulo 2^31 − 1.
    assert!(reading("m=2^31-1&a=2^16")[1].1.contains("after 31 steps"));
}
