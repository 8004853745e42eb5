//! `pack UNPACKER MODULE`: replaces the module with the unpacker, which holds it packed in a custom section.
//!
//! This is an example and not a binary so that `cargo install --git` finds one package to install.

use std::{env, fs, io};

/// The section's name, after its length.
const NAME: &[u8] = b"\x06packed";

fn main() -> io::Result<()> {
    let [_, unpacker, path] = &env::args_os().collect::<Vec<_>>()[..] else {
        return Err(io::Error::other("usage: pack UNPACKER MODULE"));
    };
    let module = fs::read(path)?;
    let packed = pack::pack(&module);
    if pack::unpack(&packed) != module {
        return Err(io::Error::other("the module does not come back as it was"));
    }
    let size = NAME.len() + packed.len();
    let header = [0, size as u8 | 128, (size >> 7) as u8 | 128, (size >> 14) as u8 | 128, (size >> 21) as u8];
    fs::write(path, [&fs::read(unpacker)?[..], &header, NAME, &packed].concat())
}
