//! Follows WebAssembly's binary format a byte at a time, to tell what the next one is. A wrong answer, as
//! for an instruction that it does not know, makes the packed module larger and nothing else.

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Field {
    /// Anything outside the code section's content, most of it text.
    #[default]
    Data,
    Section,
    SectionSize,
    BodyCount,
    BodySize,
    GroupCount,
    /// A count or a type among a function's declared locals.
    Group,
    Opcode,
    /// The rest of an opcode that starts with 0xfc or 0xfd.
    Extension,
    Local,
    Integer,
    Alignment,
    Offset,
    LabelCount,
    /// A function, a label, a global, a lane or a block's type.
    Index,
    /// A byte of a float or a vector.
    Raw,
}

#[derive(Default)]
pub struct Syntax {
    pub field: Field,
    /// How many more fields of this kind follow.
    repeats: u32,
    /// The bits of this field so far, and how many they are.
    value: u32,
    shift: u32,
    pub opcode: u8,
    in_code: bool,
    taken: usize,
    section_end: usize,
    body_end: usize,
}

impl Syntax {
    #[inline(always)]
    pub fn take(&mut self, byte: u8) {
        use Field::*;
        self.taken += 1;
        let single = matches!(self.field, Data | Section | Opcode | Raw);
        self.value |= u32::from(if single { byte } else { byte & 127 }).unbounded_shl(self.shift);
        if byte > 127 && !single {
            self.shift = self.shift.saturating_add(7);
            return;
        }
        let (value, next) = (self.value, self.taken);
        (self.value, self.shift) = (0, 0);
        if self.repeats > 0 {
            self.repeats -= 1;
            return;
        }
        (self.field, self.repeats) = match self.field {
            Opcode if next < self.body_end => {
                self.opcode = byte;
                operands(byte)
            }
            Alignment => (Offset, 0),
            Extension => extended_operands(self.opcode, value),
            LabelCount => (Index, value),
            Section => {
                self.in_code = byte == 10;
                (SectionSize, 0)
            }
            SectionSize => {
                self.section_end = next.saturating_add(value as usize);
                if self.in_code { (BodyCount, 0) } else { (Data, value.saturating_sub(1)) }
            }
            Data if next < 8 => (Data, 0),
            Data => (Section, 0),
            BodySize => {
                self.body_end = next.saturating_add(value as usize);
                (GroupCount, 0)
            }
            GroupCount if value > 0 => (Group, value.wrapping_mul(2).wrapping_sub(1)),
            _ if next < self.body_end => (Opcode, 0),
            _ if next < self.section_end => (BodySize, 0),
            _ => (Section, 0),
        };
    }
}

/// The field that follows an opcode, and how many times it is repeated.
#[inline(always)]
fn operands(opcode: u8) -> (Field, u32) {
    match opcode {
        0x20..=0x22 => (Field::Local, 0),
        0x41 | 0x42 => (Field::Integer, 0),
        0x28..=0x3e => (Field::Alignment, 0),
        0x02..=0x04 | 0x0c | 0x0d | 0x10 | 0x23..=0x26 | 0x3f | 0x40 | 0xd0 => (Field::Index, 0),
        0x11 => (Field::Index, 1),
        0x0e => (Field::LabelCount, 0),
        0x43 => (Field::Raw, 3),
        0x44 => (Field::Raw, 7),
        0xfc | 0xfd => (Field::Extension, 0),
        _ => (Field::Opcode, 0),
    }
}

fn extended_operands(prefix: u8, extension: u32) -> (Field, u32) {
    match (prefix, extension) {
        (0xfc, 10) => (Field::Index, 1),
        (0xfc, 11 | 15..=17) | (0xfd, 21..=34) => (Field::Index, 0),
        (0xfd, 0..=11 | 92 | 93) => (Field::Alignment, 0),
        (0xfd, 12 | 13) => (Field::Raw, 15),
        (0xfd, 84..=91) => (Field::Index, 2),
        _ => (Field::Opcode, 0),
    }
}
