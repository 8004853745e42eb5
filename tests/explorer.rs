//! The explorer's report, against PARI/GP and against brute force.

use serde_json::{Value, json};

fn report(link: &str) -> Value {
    serde_json::from_str(&rnglab::report(link).unwrap()).unwrap()
}

fn rows(table: &str) -> Vec<Value> {
    serde_json::from_str::<Value>(include_str!("data/lattice.json")).unwrap()[table].as_array().unwrap().clone()
}

fn integer(value: &Value) -> i128 {
    value.as_str().unwrap().parse().unwrap()
}

#[test]
fn reference_periods() {
    let rows = rows("period");
    assert_eq!(rows.len(), 24);
    for row in rows {
        let [m, a, c, seed] = ["m", "a", "c", "seed"].map(|key| integer(&row[key]));
        let found = report(&format!("m={m}&a={a}&c={c}&seed={seed}&test_n=2"));
        assert_eq!((&found["period"], &found["tail"]), (&row["period"], &row["tail"]), "{row}");
    }
}

#[test]
fn reference_lines() {
    let mut rows = rows("spectral");
    rows.retain(|row| row["indices"] == json!([0, 1]));
    assert_eq!(rows.len(), 12);
    for row in rows {
        let (m, a) = (integer(&row["m"]), integer(&row["a"][0]));
        let lines = &report(&format!("m={m}&a={a}&test_n=2"))["lines"];
        let [h1, h2] = [0, 1].map(|i| integer(&lines["dual_vector"][i]));
        assert_eq!(lines["nu_squared"], row["nu_squared"], "{row}");
        assert_eq!(((h1 + a * h2) % m, h1 * h1 + h2 * h2), (0, integer(&row["nu_squared"])), "{row}");
    }
}

#[test]
fn periods_boxes_and_collisions_agree_with_brute_force() {
    for (m, a, c) in (2..40).flat_map(|m| (0..m).step_by(3).flat_map(move |a| [(m, a, 0), (m, a, 5 % m)])) {
        let states: Vec<usize> = std::iter::successors(Some(1), |x| Some((a * x + c) % m)).take(101).collect();
        let end = (1..).find(|&n| states[..n].contains(&states[n])).unwrap();
        let tail = states.iter().position(|&x| x == states[end]).unwrap();
        let mut cells: Vec<_> = states[1..].chunks(2).map(|pair| (pair[0] * 6 / m, pair[1] * 6 / m)).collect();
        cells.sort();
        cells.dedup();
        for (set, points) in [("cycle", states[..end].to_vec()), ("all", (0..m).collect())] {
            let mut counts = [0; 8];
            points.iter().for_each(|x| counts[(a * x + c) % m * 2 / m * 4 + x * 4 / m] += 1);
            let link = format!("m={m}&a={a}&c={c}&set={set}&q1=2&q2=1&test_n=50&test_d=6");
            let found = report(&link);
            assert_eq!((&found["period"], &found["tail"]), (&json!((end - tail).to_string()), &json!(tail)), "{link}");
            assert_eq!(found["boxes"]["counts"], json!(counts.map(|count| count.to_string())), "{link}");
            assert_eq!(found["collisions"]["statistic"], json!(50 - cells.len()), "{link}");
            assert_eq!(found["collisions"]["outran_period"], json!(true), "{link}");
        }
    }
}

/// TestU01 1.2.3, `sknuth_Collision` with t = 2 on LCG(2^31 − 1, 16807) from 12345.
#[test]
fn reference_collisions() {
    for (n, d, count, p_right) in [(16384, 1024, 150, 0.02578443483358861), (524288, 32768, 192, 8.022781505800936e-8)]
    {
        let test = &report(&format!("m=2^31-1&a=16807&seed=12345&test_n={n}&test_d={d}"))["collisions"];
        assert_eq!(test["statistic"], json!(count));
        assert!((test["p_right"].as_f64().unwrap() / p_right - 1.0).abs() < 1e-6, "{test}");
    }
}

#[test]
fn the_boxes_of_a_good_generator_give_uniform_p_values() {
    for grid in ["q1=3&q2=3", "q1=1&q2=4", "q1=2&q2=0"] {
        let p = |run: u32| {
            report(&format!("gen=MRG32k3a&skip={run}e5&test_n=2&{grid}"))["boxes"]["p_right"].as_f64().unwrap()
        };
        let mut tenths = [0.0; 10];
        (0..200).for_each(|run| tenths[(p(run) * 9.999) as usize] += 1.0);
        let chi_square: f64 = tenths.iter().map(|count| (count - 20.0) * (count - 20.0) / 20.0).sum();
        assert!(chi_square < 27.9, "{grid}: {tenths:?}");
    }
}

#[test]
fn a_recurrence_of_higher_order_fills_the_grid() {
    let found = report("gen=mrg&m=101&a=29,14,-15");
    assert_eq!((&found["lines"]["nu_squared"], &found["period"]), (&json!("10201"), &json!("1030300")));
    assert_eq!(report("gen=MT19937&test_n=2")["lines"], Value::Null);
}
