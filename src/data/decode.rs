//! From the bytes of a file to text whose numbers are plain ASCII.

use crate::characters::encoding::{self, Encoding};
use crate::job::Job;
use std::borrow::Cow;

/// How many characters are converted between two looks at the clock.
const STRETCH: usize = 1 << 16;

/// The text of a file, and its encoding. None if it is not text.
pub async fn text<'a>(bytes: &'a [u8], job: &Job) -> Option<(Cow<'a, [u8]>, Encoding)> {
    let (chars, encoding) = encoding::chars(bytes);
    let mut text = Cow::Borrowed(bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes));
    if encoding != Encoding::Utf8 || !text.is_ascii() {
        let mut out = Vec::with_capacity(bytes.len());
        for (i, c) in chars.enumerate() {
            push_plain(&mut out, c);
            if i % STRETCH == 0 {
                job.tick(0.0).await;
            }
        }
        text = out.into();
    }
    let head = &text[..text.len().min(4096)];
    let binary = head.iter().any(|byte| matches!(byte, 0..=8 | 14..=25 | 28..=31));
    let foreign = head.len() > 200 && head.iter().filter(|byte| !byte.is_ascii()).count() > head.len() / 2;
    (!binary && !foreign).then_some((text, encoding))
}

/// Undoes what word processors and spreadsheets do to signs, spaces and quotes.
#[inline(always)]
fn push_plain(out: &mut Vec<u8>, c: char) {
    match c {
        '\0'..='\x7f' => out.push(c as u8),
        '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{2060}' => {}
        '−' | '–' => out.push(b'-'),
        '“' | '”' => out.push(b'"'),
        '‘' | '’' => out.push(b'\''),
        '…' => out.extend(b"..."),
        '！'..='～' => out.push((c as u32 - 0xfee0) as u8),
        '\u{2028}' | '\u{85}' => out.push(b'\n'),
        _ if c.is_whitespace() => out.push(b' '),
        _ => out.extend(c.encode_utf8(&mut [0; 4]).bytes()),
    }
}

/// The lines of a text, whichever way they end.
pub struct Lines<'a>(pub &'a [u8]);

impl<'a> Iterator for Lines<'a> {
    type Item = &'a [u8];

    fn next(&mut self) -> Option<&'a [u8]> {
        let text = self.0;
        let end = memchr::memchr2(b'\n', b'\r', text).unwrap_or(text.len());
        self.0 = text[end..].strip_prefix(b"\r\n").or(text.get(end + 1..)).unwrap_or_default();
        (!text.is_empty()).then(|| &text[..end])
    }
}
