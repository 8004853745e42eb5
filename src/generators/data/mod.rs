//! Numbers that students bring.
