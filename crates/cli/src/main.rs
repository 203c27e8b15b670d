//! The stringkin program.

fn main() -> std::process::ExitCode {
    stringkin_cli::main()
}
