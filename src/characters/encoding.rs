//! The characters of a file, in whichever encoding an editor or a spreadsheet saved it.

/// What Windows puts at 0x80 to 0x9f, where Latin-1 has only controls.
const WINDOWS: &str = "€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";

/// How a file spells its characters.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Encoding {
    Utf8,
    Utf16,
    Utf32,
    /// As Windows extends it.
    Latin1,
}

impl Encoding {
    /// Its usual name.
    pub fn name(self) -> &'static str {
        match self {
            Encoding::Utf8 => "UTF-8",
            Encoding::Utf16 => "UTF-16",
            Encoding::Utf32 => "UTF-32",
            Encoding::Latin1 => "Latin-1",
        }
    }
}

/// The characters, and their encoding. A byte-order mark is among them.
pub fn chars(bytes: &[u8]) -> (Box<dyn Iterator<Item = char> + '_>, Encoding) {
    let (width, big_endian) = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [1..=255, 0, 0, 0, 1..=255, 0, 0, 0, ..] => (4, false),
        [0, 0, 0xfe, 0xff, ..] => (4, true),
        [0xff, 0xfe, ..] | [1..=255, 0, 1..=255, 0, ..] => (2, false),
        [0xfe, 0xff, ..] | [0, 1..=255, 0, 1..=255, ..] => (2, true),
        _ => match str::from_utf8(bytes) {
            Ok(text) => return (Box::new(text.chars()), Encoding::Utf8),
            Err(_) => (1, false),
        },
    };
    let push = |unit: u32, byte: &u8| unit << 8 | u32::from(*byte);
    let units = bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes).chunks_exact(width);
    let units = units.map(move |unit| if big_endian { unit.iter().fold(0, push) } else { unit.iter().rfold(0, push) });
    if width == 2 {
        let decoded = char::decode_utf16(units.map(|unit| unit as u16));
        return (Box::new(decoded.map(|c| c.unwrap_or('?'))), Encoding::Utf16);
    }
    let char_of = move |unit: u32| match unit {
        0x80..0xa0 if width == 1 => WINDOWS.chars().nth(unit as usize - 0x80),
        _ => char::from_u32(unit),
    };
    let encoding = if width == 1 { Encoding::Latin1 } else { Encoding::Utf32 };
    (Box::new(units.map(move |unit| char_of(unit).unwrap_or('?'))), encoding)
}

#[cfg(test)]
mod tests {
    use super::chars;

    #[test]
    fn every_encoding_gives_the_same_text() {
        let read = |bytes: &[u8]| (chars(bytes).0.collect::<String>(), chars(bytes).1.name());
        let text = "\u{feff}l’œuf 𝔽₂";
        assert_eq!(read(text.as_bytes()), (text.into(), "UTF-8"));
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            assert_eq!(read(&text.encode_utf16().flat_map(order).collect::<Vec<_>>()), (text.into(), "UTF-16"));
        }
        for order in [u32::to_le_bytes, u32::to_be_bytes] {
            assert_eq!(read(&text.chars().flat_map(|c| order(c.into())).collect::<Vec<_>>()), (text.into(), "UTF-32"));
        }
        assert_eq!(read(b"l\x92\x9cuf \xe0 5 \x80\x9f"), ("l’œuf à 5 €Ÿ".into(), "Latin-1"));
    }
}
