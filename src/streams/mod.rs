//! Streams and substreams.
