//! From the bytes of a file to text whose numbers are plain ASCII.

use std::borrow::Cow;

/// The text of a file, and the name of its encoding if that is not UTF-8. None if it is not text.
pub fn text(bytes: &[u8]) -> Option<(Cow<'_, [u8]>, &'static str)> {
    let (width, big) = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [1..=255, 0, 0, 0, 1..=255, 0, 0, 0, ..] => (4, false),
        [0, 0, 0xfe, 0xff, ..] => (4, true),
        [0xff, 0xfe, ..] | [1..=255, 0, 1..=255, 0, ..] => (2, false),
        [0xfe, 0xff, ..] | [0, 1..=255, 0, 1..=255, ..] => (2, true),
        _ => (1, false),
    };
    let bytes = bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes);
    let (text, encoding) = if width == 1 && bytes.is_ascii() {
        (Cow::Borrowed(bytes), "")
    } else if let (1, Ok(text)) = (width, str::from_utf8(bytes)) {
        (plain(&mut text.chars(), bytes.len()), "")
    } else {
        // Surrogates and legacy code pages only ever spell a title, so they need not come out right.
        let mut chars = bytes.chunks_exact(width).map(|unit| char::from_u32(word(unit, big) as u32).unwrap_or('?'));
        (plain(&mut chars, bytes.len() / width), ["Latin-1", "UTF-16", "UTF-32"][width / 2])
    };
    let head = &text[..text.len().min(4096)];
    let binary = head.iter().any(|byte| matches!(byte, 0..=8 | 14..=25 | 28..=31));
    let foreign = head.len() > 200 && head.iter().filter(|byte| !byte.is_ascii()).count() > head.len() / 2;
    (!binary && !foreign).then_some((text, encoding))
}

/// The integer that up to eight bytes spell.
#[inline(always)]
pub fn word(bytes: &[u8], big_endian: bool) -> u64 {
    let push = |word: u64, byte: &u8| word << 8 | u64::from(*byte);
    match bytes {
        _ if big_endian => bytes.iter().fold(0, push),
        &[a, b, c, d] => u32::from_le_bytes([a, b, c, d]).into(),
        _ => bytes.try_into().map_or_else(|_| bytes.iter().rev().fold(0, push), u64::from_le_bytes),
    }
}

/// Undoes what word processors and spreadsheets do to signs, spaces and quotes.
fn plain(chars: &mut dyn Iterator<Item = char>, length: usize) -> Cow<'static, [u8]> {
    let mut out = Vec::with_capacity(length);
    for c in chars {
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
    out.into()
}

/// The lines of a text, whichever way they end.
pub struct Lines<'a>(pub &'a [u8]);

impl<'a> Iterator for Lines<'a> {
    type Item = &'a [u8];

    fn next(&mut self) -> Option<&'a [u8]> {
        const ONES: u64 = u64::MAX / 255;
        let (text, mut end) = (self.0, 0);
        // Eight bytes at a time, while none is as low as a carriage return.
        while let Some(word) = text[end..].first_chunk().map(|bytes| u64::from_le_bytes(*bytes)) {
            let low = word.wrapping_sub(14 * ONES) & !word & (128 * ONES);
            end += low.trailing_zeros() as usize / 8;
            if low != 0 {
                if matches!(text[end], b'\n' | b'\r') {
                    break;
                }
                end += 1;
            }
        }
        end += text[end..].iter().take_while(|byte| !matches!(byte, b'\n' | b'\r')).count();
        self.0 = text[end..].strip_prefix(b"\r\n").or(text.get(end + 1..)).unwrap_or_default();
        (!text.is_empty()).then(|| &text[..end])
    }
}
