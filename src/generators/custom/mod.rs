//! Generators that students write.
