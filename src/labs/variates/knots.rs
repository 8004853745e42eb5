//! The knots of a piecewise-linear density, as typed or pasted.

use super::params::Params;
use crate::error::{Error, Result};
use crate::text::format::plain;
use crate::text::{Text, number};
use crate::variates::Knot;

const MAX_KNOTS: usize = 1000;

fn error(message: Text) -> Error {
    Error::new(Params::knots, message)
}

/// Reads `0,1; 2,3`, `(0, 1), (2, 3)`, one flat list, or two columns or two rows of a spreadsheet, with or without
/// headings and with either decimal mark.
pub fn parse(text: &str) -> Result<Vec<Knot>> {
    let text = text.trim().replace("),", ";").replace("],", ";").replace(['(', ')', '[', ']', '"'], "");
    let separators: &[char] = if text.contains(['\n', '\r']) { &['\n', '\r'] } else { &[';'] };
    let mut rows: Vec<Vec<String>> = text.split(separators).map(cells).filter(|row| !row.is_empty()).collect();
    let heading = |cell: &String| cell.starts_with(char::is_alphabetic);
    if rows.len() > 1 && rows[0].iter().all(heading) {
        rows.remove(0);
    }
    let mut pairs: Vec<Vec<&String>> = Vec::new();
    match &rows[..] {
        [flat] => pairs.extend(flat.chunks(2).map(|pair| pair.iter().collect())),
        [xs, ys] if xs.len() > 2 && xs.len() == ys.len() => {
            pairs.extend(xs.iter().zip(ys).skip(heading(&xs[0]).into()).map(|(x, y)| vec![x, y]));
        }
        _ => pairs.extend(rows.iter().map(|row| row.iter().collect())),
    }
    if pairs.len() > MAX_KNOTS {
        return Err(error(t!("variates.error.many_knots", limit = MAX_KNOTS)));
    }
    let mut knots = Vec::new();
    for pair in pairs {
        let index = knots.len() + 1;
        let [x, y] = pair[..] else { return Err(error(t!("variates.error.pair", index))) };
        let read = |cell| number::real(cell).map_err(|cause| error(t!("variates.error.knot", index, cause)));
        knots.push((read(x)?, read(y)?));
    }
    Ok(knots)
}

/// In `0,5 1,5` the space separates and the commas are decimal; otherwise a row is a list like any other.
fn cells(row: &str) -> Vec<String> {
    let row = row.trim().trim_end_matches([';', ',']).replace(':', ",");
    let words: Vec<&str> = row.split(' ').collect();
    let spaced = words.len() == 2 && !row.contains([';', '\t']) && !row.contains(", ") && !row.contains(" ,");
    if spaced { words.into_iter().map(String::from).collect() } else { number::items(&row) }
}

/// Knots as a link holds them.
pub fn write(knots: &[Knot]) -> String {
    knots.iter().map(|&(x, y)| format!("{},{}", plain(x), plain(y))).collect::<Vec<_>>().join("; ")
}

#[cfg(test)]
mod tests {
    use super::parse;
    use crate::labs::variates::model::piecewise;

    #[test]
    fn knots_as_people_paste_them() {
        for text in [
            "0,1;2,0.5;3,4",
            "0 1; 2 0,5; 3 4;",
            "(0, 1), (2, 1/2), (3, 4)",
            "[[0,1],[2,0.5],[3,4]]",
            "0,1,2,0.5,3,4",
            "0:1,2:0.5,3:4",
            "x\tf(x)\r\n0\t1\r\n2\t0,5\r\n3\t4\r\n",
            "x;hauteur\n0;1\n\n2;0,5\n3;4",
            "0,1\n2,0.5\n3,4",
            "x\t0\t2\t3\ny\t1\t0.5\t4",
        ] {
            assert_eq!(parse(text), Ok(vec![(0.0, 1.0), (2.0, 0.5), (3.0, 4.0)]), "{text}");
        }
    }

    #[test]
    fn a_bad_knot_is_named() {
        for (text, words) in [
            ("0,1;1,-2;2,1", "Knot 2 has a negative height"),
            ("0,1;3,1;2,1", "Knot 3 lies to the left of knot 2"),
            ("0,0;1,0;2,0", "Knots 1 to 3 enclose no area"),
            ("1,1;1,2", "Knots 1 to 2 enclose no area"),
            ("0,1;1;2,1", "Knot 2 needs two numbers"),
            ("0,1;1,abc", "Knot 2: “abc”"),
            ("0,1;1e200,1", "Knot 2 is out of range"),
            ("0,1", "at least two knots"),
        ] {
            let error = piecewise(text).err().unwrap();
            assert!(error.key == "knots" && error.message.english().contains(words), "{error}");
        }
    }
}
