//! A small TeX, set as MathML. Formulas hold the current numbers, so this runs in the page.
//!
//! It knows `_ ^ {}`, `\frac \sqrt \binom \text \mathrm \operatorname \mathbf \mathbb \mathcal \hat \bar \tilde`,
//! `\left \right`, `\begin{pmatrix}` and `{cases}`, `\bmod`, spaces, and the names in `SYMBOLS` and `FUNCTIONS`.
//! Any other symbol can be typed as itself. An unknown command becomes an `merror`, which tests look for.

use super::node::{Node, el};
use crate::text::Text;

const SYMBOLS: &str = "alpha α beta β gamma γ delta δ epsilon ε varepsilon ε theta θ lambda λ mu μ nu ν pi π rho ρ sigma σ \
    tau τ phi φ varphi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Sigma Σ Phi Φ Psi Ψ ell ℓ infty ∞ cdot ⋅ \
    times × oplus ⊕ pm ± le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ approx ≈ equiv ≡ sim ∼ in ∈ to → gets ← leftarrow ← \
    rightarrow → mapsto ↦ ll ≪ gg ≫ lll ⋘ ggg ⋙ sum ∑ prod ∏ int ∫ dots … ldots … cdots ⋯ vdots ⋮ ddots ⋱ lfloor ⌊ rfloor ⌋ \
    lceil ⌈ rceil ⌉ mid ∣ land ∧ wedge ∧ lor ∨ circ ∘ cap ∩ partial ∂ | ‖ { { } } & & % % # #";
const FUNCTIONS: &str = "min max log ln exp sin cos tan det gcd lcm deg";
const MAX_DEPTH: usize = 24;

/// A formula within a sentence.
pub fn inline(tex: &str) -> Node {
    el("math").all(Reader { rest: tex, depth: 0 }.row())
}

/// A formula on its own line, in pieces that end at each relation and `\quad`, so that a long one can wrap.
pub fn display(tex: &str) -> Node {
    let mut pieces = vec![Vec::new()];
    let (mut open, mut in_modulus) = (0, false);
    for node in (Reader { rest: tex, depth: 0 }).row() {
        let symbol = symbol(&node);
        open += i32::from(symbol == "{") - i32::from(symbol == "}");
        let wide = node.attribute("width").and_then(Text::as_plain) == Some("1em");
        in_modulus = symbol == "mod" || in_modulus && !wide && ![")", "=", ","].contains(&symbol);
        let starts = open == 0
            && (symbol == "mod" || !in_modulus)
            && node.attribute("form").is_none()
            && pieces.last().is_some_and(|piece| piece.len() > 1)
            && ["=", "≈", "∈", "+", "−", "⊕", "mod"].contains(&symbol);
        if starts {
            // The empty identifier keeps the operator's infix spacing.
            pieces.push(vec![el("mi")]);
        }
        if let Some(piece) = pieces.last_mut() {
            piece.push(node);
        }
        if wide {
            pieces.push(Vec::new());
        }
    }
    el("div.math").all(pieces.into_iter().map(|piece| el("math").set("displaystyle", "true").all(piece)).collect())
}

/// The text of an operator; empty for any other node.
fn symbol(node: &Node) -> &str {
    node.children.first().filter(|_| node.tag == "mo").and_then(|child| child.text.as_plain()).unwrap_or_default()
}

struct Reader<'a> {
    rest: &'a str,
    depth: usize,
}

impl<'a> Reader<'a> {
    fn eat(&mut self, token: &str) -> bool {
        self.rest.trim_start().strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        taken
    }

    fn row(&mut self) -> Vec<Node> {
        let mut row = Vec::new();
        loop {
            self.rest = self.rest.trim_start();
            let ends = ["}", "&", "\\\\", "\\end", "\\right"].iter().any(|end| self.rest.starts_with(end));
            if self.rest.is_empty() || ends && self.depth > 0 && !self.rest.starts_with("\\rightarrow") {
                return row;
            }
            // MathML takes a minus for a sign only at the start of a row.
            let after_operator =
                row.last().is_some_and(|last| symbol(last).contains(['(', '[', '{', ',', '=', '≡', '≈']));
            let base = self.atom(true);
            let is_sign = after_operator && symbol(&base) == "−";
            let base = base.set_if(is_sign, "form", "prefix");
            let (mut below, mut above) = (None, None);
            for _ in 0..2 {
                if self.eat("_") {
                    below = Some(self.atom(false));
                } else if self.eat("^") {
                    above = Some(self.atom(false));
                }
            }
            row.push(match (below, above) {
                (None, None) => base,
                (Some(below), None) => el("msub").add(base).add(below),
                (None, Some(above)) => el("msup").add(base).add(above),
                (Some(below), Some(above)) => el("msubsup").add(base).add(below).add(above),
            });
        }
    }

    fn braced_text(&mut self) -> &'a str {
        self.eat("{");
        let text = self.take(self.rest.find('}').unwrap_or(self.rest.len()));
        self.eat("}");
        text
    }

    fn atom(&mut self, whole_number: bool) -> Node {
        self.rest = self.rest.trim_start();
        let Some(first) = self.rest.chars().next() else { return el("mrow") };
        if self.depth > MAX_DEPTH {
            return el("merror").text(self.take(self.rest.len()));
        }
        self.depth += 1;
        let node = match first {
            '{' => {
                self.take(1);
                let group = el("mrow").all(self.row());
                self.eat("}");
                group
            }
            '\\' => self.command(),
            '0'..='9' if whole_number => {
                let is_part = |at: usize, c: char| {
                    c.is_ascii_digit()
                        || c == '\u{202f}'
                        || c == '.' && self.rest[at + 1..].starts_with(|c: char| c.is_ascii_digit())
                };
                let end =
                    self.rest.char_indices().find(|&(at, c)| !is_part(at, c)).map_or(self.rest.len(), |end| end.0);
                let number = self.take(end);
                let pointed =
                    number.split_once('.').map(|(whole, fraction)| text![whole, t!("number.decimal"), fraction]);
                el("mn").text(pointed.unwrap_or_else(|| number.into()))
            }
            _ => token(self.take(first.len_utf8())),
        };
        self.depth -= 1;
        node
    }

    fn command(&mut self) -> Node {
        self.take(1);
        let letters = self.rest.bytes().take_while(u8::is_ascii_alphabetic).count();
        let name = self.take(if letters > 0 { letters } else { self.rest.chars().next().map_or(0, char::len_utf8) });
        let space = |width| el("mspace").set("width", width);
        let fenced = |open: &str, inner: Node, close: &str| {
            el("mrow").add(el("mo").text(open)).add(inner).add(el("mo").text(close))
        };
        match name {
            "frac" | "tfrac" => el("mfrac").add(self.atom(false)).add(self.atom(false)),
            "binom" => {
                fenced("(", el("mfrac").set("linethickness", "0").add(self.atom(false)).add(self.atom(false)), ")")
            }
            "mathbin" => self.atom(false),
            "sqrt" => el("msqrt").add(self.atom(false)),
            "text" => el("mtext").text(self.braced_text().replace(' ', "\u{a0}")),
            "mathrm" | "operatorname" => el("mi").set("mathvariant", "normal").text(self.braced_text()),
            "mathbf" => el("mi.bold").set("mathvariant", "normal").text(self.braced_text()),
            "mathbb" | "mathcal" => {
                let letter = self.braced_text();
                let table = if name == "mathbb" {
                    "Z ℤ R ℝ N ℕ F 𝔽 E 𝔼 P ℙ"
                } else {
                    "S 𝒮 U 𝒰 H ℋ J 𝒥 L ℒ N 𝒩"
                };
                el("mi").text(find(table, letter).unwrap_or(letter))
            }
            "hat" | "bar" | "tilde" => {
                let accent = find("hat ^ bar ‾ tilde ~", name).unwrap_or_default();
                el("mover").set("accent", "true").add(self.atom(false)).add(el("mo").text(accent))
            }
            "bmod" | "mod" => el("mo").set("lspace", "0.28em").set("rspace", "0.28em").text("mod"),
            "," | ";" | " " => space("0.22em"),
            "quad" | "qquad" => space("1em"),
            "left" => {
                let fence = |reader: &mut Self| {
                    if reader.eat(".") { el("mrow") } else { Node { attributes: Vec::new(), ..reader.atom(false) } }
                };
                let group = el("mrow").add(fence(self)).all(self.row());
                self.eat("\\right");
                group.add(fence(self))
            }
            "begin" => {
                let cases = self.braced_text() == "cases";
                let mut table = el("mtable");
                while !self.eat("\\end") && !self.rest.is_empty() && !self.eat("}") && !self.eat("\\right") {
                    let mut line = el("mtr").add(el("mtd").all(self.row()));
                    while self.eat("&") {
                        line = line.add(el("mtd").all(self.row()));
                    }
                    self.eat("\\\\");
                    table = table.add(line);
                }
                self.braced_text();
                if cases { fenced("{", table.set("class", "cases"), "") } else { fenced("(", table, ")") }
            }
            _ if FUNCTIONS.split(' ').any(|function| function == name) => {
                el("mo").set("lspace", "0.1em").set("rspace", "0.15em").text(name)
            }
            _ => find(SYMBOLS, name).map_or_else(|| el("merror").text(name), token),
        }
    }
}

/// Looks a word up in a list of words and their translations.
fn find(table: &'static str, name: &str) -> Option<&'static str> {
    let mut words = table.split(' ');
    std::iter::from_fn(|| words.next().zip(words.next())).find(|pair| pair.0 == name).map(|pair| pair.1)
}

fn token(symbol: &str) -> Node {
    match symbol.chars().next().unwrap_or_default() {
        '0'..='9' => el("mn").text(symbol),
        'Α'..='Ω' | '∞' => el("mi").set("mathvariant", "normal").text(symbol),
        'a'..='z' | 'A'..='Z' | 'α'..='ω' | 'ℓ' => el("mi").text(symbol),
        '-' => el("mo").text("−"),
        '\'' => el("mo").text("′"),
        '/' => el("mo").set("lspace", "0").set("rspace", "0").text(symbol),
        '(' | ')' | '[' | ']' | '{' | '}' | '|' | '‖' | '⌊' | '⌋' | '⌈' | '⌉' => {
            el("mo").set("stretchy", "false").text(symbol)
        }
        _ => el("mo").text(symbol),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_recurrence_becomes_mathml() {
        assert_eq!(
            inline(r"12 x_{n-1} \bmod 2^{31}").outline(),
            "<math><mn>12</mn><msub><mi>x</mi><mrow><mi>n</mi><mo>−</mo><mn>1</mn></mrow></msub><mo>mod</mo>\
             <msup><mn>2</mn><mrow><mn>31</mn></mrow></msup></math>"
        );
        assert_eq!(inline(r"\begin{pmatrix} 0 & 1 \\ a & \nu \end{pmatrix}").outline().matches("<mtd>").count(), 4);
    }

    #[test]
    fn broken_tex_ends() {
        for tex in ["\\", "x^", "}}{", "\\begin{pmatrix} \\right", "\\left(", "\\frac", "a & b \\\\", &"{".repeat(9999)]
        {
            let outline = display(&format!("7 {tex}")).outline();
            assert!(outline.starts_with("<div><math><mn>7</mn>"), "what precedes {tex} is lost: {outline}");
        }
        assert!(inline(r"\nosuch").outline().contains("merror"));
    }
}
