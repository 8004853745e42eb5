//! A program as lines of TeX.

use crate::programs::{Expr, NAME, NUMBER, Statement, level};

/// The most lines shown; a longer program ends in dots.
const MAX_LINES: usize = 8;

/// Operators and their TeX, when it is not the operator itself.
const SIGNS: &str = r"*=\cdot,mod=\bmod,%=\bmod,xor=\oplus,and=\wedge,or=\lor,not=¬,<<=\ll,>>=\gg,<==\le,>==\ge,!==\ne";

pub fn lines(statements: &[Statement]) -> Vec<String> {
    let mut lines = Vec::new();
    for statement in statements.iter().filter(|statement| !statement.declares) {
        let (Some(value), name) = (&statement.value, &statement.target.name().text) else { continue };
        let word = statements.iter().filter(|other| other.target.name().text == *name).map(|other| other.word).max();
        let mut line = tex(&statement.target) + r" \gets ";
        match word {
            Some(word @ 1..) => line += &format!(r"{} \bmod 2^{{{word}}}", enclosed(value)),
            _ => line += &tex(value),
        }
        lines.push(line);
    }
    if lines.len() > MAX_LINES {
        lines.truncate(MAX_LINES - 1);
        lines.push(r"\cdots".into());
    }
    lines
}

/// In brackets if it is looser than a product.
fn enclosed(expr: &Expr) -> String {
    let loose = expr.args.len() > 1 && level(expr.token.kind).is_some_and(|own| Some(own) < level("*"));
    if loose || expr.token.kind == "?" { ["(", &tex(expr), ")"].concat() } else { tex(expr) }
}

fn tex(expr: &Expr) -> String {
    let (kind, text) = (expr.token.kind, expr.token.text.replace('_', ""));
    let sign = SIGNS.split(',').filter_map(|pair| pair.rsplit_once('=')).find(|pair| pair.0 == kind);
    let sign = sign.map_or(kind, |pair| pair.1);
    let args: Vec<String> = expr.args.iter().map(|arg| if kind == "mod" { enclosed(arg) } else { tex(arg) }).collect();
    let is_plain = text.len() == 1 || text.bytes().all(|byte| byte.is_ascii_digit());
    let name = if is_plain { text } else { [r"\mathrm{", &text, "}"].concat() };
    match (kind, &args[..]) {
        (NAME | NUMBER, []) => name,
        (NAME, [a]) if expr.token.text == "floor" => [r"\lfloor ", a, r" \rfloor"].concat(),
        (NAME, _) => [&name, "(", &args.join(", "), ")"].concat(),
        ("(", [a]) => ["(", a, ")"].concat(),
        ("[", [a, b]) => [a, "_{", b, "}"].concat(),
        ("^" | "**", [a, b]) => [a, "^{", b, "}"].concat(),
        ("div", [a, b]) => [r"\lfloor ", a, "/", b, r" \rfloor"].concat(),
        (_, [a]) => [sign, " ", a].concat(),
        (_, [a, b]) => [a, " ", sign, " ", b].concat(),
        _ => [&args[0], " ? ", &args[1], " : ", &args[2]].concat(),
    }
}
