//! One language's messages. Each line of `static/text/<language>/*.txt` is `key = text`; in the text, `{n}` is an
//! argument and `{n|point|points}` the word that agrees with it.

use super::wording::Text;
use std::borrow::Cow;
use std::collections::BTreeMap;

/// The default has no messages, and writes numbers as English does.
#[derive(Default)]
pub struct Language {
    messages: BTreeMap<String, String>,
}

impl Language {
    pub fn parse(file: &str) -> Language {
        let mut messages = BTreeMap::new();
        for (key, text) in file.lines().filter(|line| !line.starts_with('#')).filter_map(|line| line.split_once(" = "))
        {
            let earlier = messages.insert(key.into(), text.into());
            debug_assert!(earlier.is_none(), "{key} is given twice");
        }
        Language { messages }
    }

    /// Every key and its text, in the order of the keys.
    #[cfg(test)]
    pub fn entries(&self) -> impl Iterator<Item = (&str, &str)> {
        self.messages.iter().map(|(key, text)| (key.as_str(), text.as_str()))
    }

    /// The text of a key, if it has one.
    pub fn lookup(&self, key: &str) -> Option<&str> {
        self.messages.get(key).map(String::as_str)
    }

    pub fn decimal_mark(&self) -> &str {
        self.lookup("number.decimal").unwrap_or(".")
    }

    pub fn say(&self, text: &Text) -> String {
        let mut out = String::new();
        self.write(text, &mut out);
        out
    }

    fn write(&self, text: &Text, out: &mut String) {
        match text {
            Text::Plain(plain) => out.push_str(plain),
            Text::Number(plain) => self.write_number(plain, out),
            Text::Message(key, arguments) => self.write_message(key, arguments, out),
            Text::Part(key, index) => {
                let part = self.template(key).split('|').nth(*index);
                debug_assert!(part.is_some(), "{key} lacks part {index}");
                out.push_str(part.unwrap_or_default().trim());
            }
            Text::Optional(key, otherwise) => match self.lookup(key) {
                Some(message) => out.push_str(message),
                None => self.write(otherwise, out),
            },
            Text::Joined(texts) => texts.iter().for_each(|text| self.write(text, out)),
            Text::Tuple(items) => {
                let items: Vec<String> = items.iter().map(|item| self.say(item)).collect();
                let separator = if items.iter().any(|item| item.contains(',')) { "\u{a0}; " } else { ", " };
                out.push_str(&format!("({})", items.join(separator)));
            }
        }
    }

    /// A missing key fails tests, and shows as itself on the site.
    fn template<'a>(&'a self, key: &'a str) -> &'a str {
        let text = self.lookup(key);
        debug_assert!(text.is_some(), "no message for {key}");
        text.unwrap_or(key)
    }

    /// Gives `-12345.6` its true minus sign, digit groups and decimal mark. Four digits stay together.
    fn write_number(&self, plain: &str, out: &mut String) {
        let digits = plain.trim_start_matches('-');
        let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
        let zero = digits.bytes().all(|byte| byte == b'0' || byte == b'.');
        if digits.len() < plain.len() && !zero {
            out.push('−');
        }
        let group = if whole.len() > 4 { self.lookup("number.group").unwrap_or(",") } else { "" };
        for (i, digit) in whole.chars().enumerate() {
            if i > 0 && (whole.len() - i).is_multiple_of(3) {
                out.push_str(group);
            }
            out.push(digit);
        }
        if !fraction.is_empty() {
            out.push_str(self.decimal_mark());
            out.push_str(fraction);
        }
    }

    fn write_message(&self, key: &str, arguments: &[(Cow<str>, Text)], out: &mut String) {
        let mut rest = self.template(key);
        while let Some((before, after)) = rest.split_once('{') {
            out.push_str(before);
            let (slot, tail) = after.split_once('}').unwrap_or((after, ""));
            let mut parts = slot.split('|');
            let name = parts.next().unwrap_or_default();
            let Some((_, value)) = arguments.iter().find(|argument| argument.0 == name) else {
                // Set braces, as in {0, 1}, are text.
                let is_name = name.bytes().all(|byte| byte.is_ascii_lowercase());
                debug_assert!(!is_name || arguments.is_empty(), "{key} lacks {name}");
                out.push('{');
                rest = after;
                continue;
            };
            match parts.next().zip(parts.next()) {
                Some((one, many)) => out.push_str(if self.is_singular(value) { one } else { many }),
                None => self.write(value, out),
            }
            rest = tail;
        }
        out.push_str(rest);
    }

    fn is_singular(&self, count: &Text) -> bool {
        let count = self.say(count);
        self.template("number.singular").split(' ').any(|singular| singular == count)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_text_reads_in_each_language() {
        let english = Language::parse("number.singular = 1\nseen = {n} {n|point|points} in {name}\nhead = a | b");
        let french = Language::parse("number.singular = 0 1\nnumber.decimal = ,\nseen = {n} {n|point|points}");
        let none = t!("seen", n = 0, name = "{n}");
        assert_eq!([english.say(&none), french.say(&none)], ["0 points in {n}", "0 point"]);
        let pair = Text::Tuple(vec![Text::Number("0.5".into()), Text::Number("-3".into())]);
        assert_eq!([english.say(&pair), french.say(&pair)], ["(0.5, −3)", "(0,5\u{a0}; −3)"]);
        let fallback = Text::Optional("none".into(), Box::new(Text::Part("head".into(), 1)));
        assert_eq!(english.say(&fallback), "b");
    }
}
