//! The stringkin program.

#[global_allocator]
static ALLOCATOR: stringkin_cli::Allocator = stringkin_cli::Allocator;

fn main() -> std::process::ExitCode {
    stringkin_cli::main()
}
