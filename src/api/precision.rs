//! How many bits of an output can go into a word.

use crate::labs::source::{Gen, Settings};

/// The entries of the catalogue whose outputs have 16 to 31 bits that vary.
#[rustfmt::skip]
const NARROW: &[&str] = &[
    "VisualBasic", "RANDU", "TurboPascal", "BSD", "LCG1099087573", "LCG16807", "LCG31744", "LCG397204094",
    "LCG742938285", "LCG950706376", "CombLec88", "Knuth38", "ran2", "Knuth39", "MRGk5-93", "DengLin2", "DengLin4",
    "DX-47-3", "DX-1597-2-7", "CombMRG96", "MRG31k3p", "LFib31_55_24_add", "LFib31_55_24_sub", "ran3",
    "UnixRandom32", "UnixRandom64", "UnixRandom128", "UnixRandom256", "ran_array2", "SWB24", "RANLUX24", "RANLUX48",
    "RANLUX97", "RANLUX389", "SWB_8_48", "SuperDuperSPlus", "ICG", "EICG", "Cubic", "Coveyou32",
    "VisualBasic_1234567", "Knuth39_gsl", "CombMRG96_distinct", "MRG31k3p_distinct",
];

/// The least modulus that counts as 32 bits: it misses one word in 2^16.
const NEARLY_A_WORD: u128 = (1 << 32) - (1 << 16);

/// The largest of 32, 16, 8, 4, 2 and 1 bits that this generator's outputs have.
pub fn bits_taken(settings: &Settings) -> u32 {
    let bits = match settings.id {
        Gen::Lcg | Gen::Mrg | Gen::Combined | Gen::Lagged if settings.m >= NEARLY_A_WORD => 32,
        Gen::Lcg | Gen::Mrg | Gen::Combined | Gen::Lagged => settings.m.ilog2(),
        Gen::Tausworthe => settings.k,
        Gen::Xorshift => settings.w,
        Gen::Custom | Gen::Data => 16,
        Gen::Named("Permutation") => 12,
        Gen::Named(id) if NARROW.contains(&id) => 16,
        Gen::Named(_) => 32,
    };
    1 << bits.min(32).ilog2()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generators::catalogue;
    use crate::link::{Declared, Link};

    /// Among 2^18 random words, 32 pairs are expected to be neighbours. With 31 bits, none can be.
    #[test]
    fn a_whole_word_is_taken_from_just_the_entries_that_have_one() {
        // Weyl's outputs have every bit, but are spread too evenly to be neighbours; and no run repeats crypto's.
        let entries: Vec<_> = catalogue::entries().filter(|entry| !["Weyl", "crypto"].contains(&entry.id)).collect();
        assert!(NARROW.iter().all(|id| entries.iter().any(|entry| entry.id == *id)));
        for entry in entries {
            let mut words = vec![0; 1 << 18];
            catalogue::open(entry.id).unwrap().generator.fill_words(&mut words);
            words.sort_unstable();
            let has_neighbours = words.windows(2).any(|pair| pair[1] - pair[0] == 1);
            let settings = Settings::from_link(&Link::default().with(Settings::id, entry.id)).unwrap();
            assert_eq!(bits_taken(&settings) == 32, has_neighbours, "{}: see NARROW", entry.id);
        }
    }
}
