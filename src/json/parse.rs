//! Reads JSON: workers' reports and saved lectures.

use super::Json;
use crate::text::decimal;

const MAX_DEPTH: usize = 32;

impl Json {
    /// `None` unless the whole text is one JSON value.
    pub fn parse(text: &str) -> Option<Json> {
        let mut reader = Reader(text);
        let value = reader.value(0)?;
        reader.0.trim_ascii().is_empty().then_some(value)
    }
}

struct Reader<'a>(&'a str);

impl Reader<'_> {
    fn eat(&mut self, token: &str) -> bool {
        self.0.trim_ascii_start().strip_prefix(token).map(|rest| self.0 = rest).is_some()
    }

    fn value(&mut self, depth: usize) -> Option<Json> {
        if depth > MAX_DEPTH {
            return None;
        }
        Some(if self.eat("[") {
            let mut items = Vec::new();
            while !self.eat("]") {
                (items.is_empty() || self.eat(",")).then_some(())?;
                items.push(self.value(depth + 1)?);
            }
            Json::List(items)
        } else if self.eat("{") {
            let mut fields = Vec::new();
            while !self.eat("}") {
                ((fields.is_empty() || self.eat(",")) && self.eat("\"")).then_some(())?;
                let name = self.text()?;
                self.eat(":").then_some(())?;
                fields.push((name, self.value(depth + 1)?));
            }
            Json::Object(fields)
        } else if self.eat("\"") {
            Json::Text(self.text()?)
        } else if self.eat("null") {
            Json::Null
        } else if self.eat("true") {
            Json::Bool(true)
        } else if self.eat("false") {
            Json::Bool(false)
        } else {
            let rest = self.0.trim_ascii_start();
            let end = rest.bytes().take_while(|byte| byte.is_ascii_digit() || b"+-.eE".contains(byte)).count();
            self.0 = &rest[end..];
            Json::Number(decimal::parse(&rest[..end])?)
        })
    }

    /// The rest of a string whose opening quote has been read.
    fn text(&mut self) -> Option<String> {
        let mut units = Vec::new();
        let mut chars = self.0.chars();
        loop {
            match chars.next()? {
                '"' => break,
                '\\' => units.push(match chars.next()? {
                    'u' => (0..4).try_fold(0, |unit, _| Some(unit << 4 | chars.next()?.to_digit(16)? as u16))?,
                    c => u16::from(*b"\"\\/\x08\x0c\n\r\t".get("\"\\/bfnrt".find(c)?)?),
                }),
                c => units.extend_from_slice(c.encode_utf16(&mut [0; 2])),
            }
        }
        self.0 = chars.as_str();
        Some(String::from_utf16_lossy(&units))
    }
}
