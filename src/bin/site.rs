//! The site's WebAssembly module, which the page and its workers share.

fn main() {
    rnglab::web::report_panics();
}
