//! The catalogue's MRGs and combined LCGs.

use super::Entry;
use super::Family::Mrg;
use crate::generators::combined::{Part, order_three};

const M31: u64 = (1 << 31) - 1;

const MRG32K3A: [Part; 2] = [(4294967087, &[(2, 1403580), (3, -810728)]), (4294944443, &[(1, 527612), (3, -1370589)])];
const MRG31K3P: [Part; 2] = [(M31, &[(2, 1 << 22), (3, 129)]), (2147462579, &[(1, 1 << 15), (3, 32769)])];

pub const ENTRIES: &[Entry] = &[
    Entry::new("MRG31k3p", "MRG31k3p", Mrg, "12345", |s| order_three(s, &MRG31K3P, true)).published(185.0, ",(1),"),
    Entry::new("MRG32k3a", "MRG32k3a", Mrg, "12345", |s| order_three(s, &MRG32K3A, false)).published(191.0, ",,"),
];
