//! The `rnglab` command.

fn main() -> std::process::ExitCode {
    rnglab::cli::run()
}
