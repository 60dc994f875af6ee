//! The `perkins` command.

fn main() -> std::process::ExitCode {
    perkins::entry::command()
}
