//! Non-uniform variates.
