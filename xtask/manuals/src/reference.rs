//! The command reference: the program's help as one Markdown page.

use clap::builder::StyledStr;
use clap::{Arg, Command};

pub fn markdown(program: Command) -> String {
    let mut program = program.disable_help_subcommand(true);
    program.build();
    let commands = descendants(&program);

    let mut page = String::from("# Commands\n\n");
    page += "<!-- Written by `cargo xtask codegen` from the program's help. -->\n\n";
    page += &description(&program);
    page += "| command | what it does |\n|---|---|\n";
    for command in commands.iter().filter(|command| !command.has_subcommands()) {
        let (name, summary) = (name(command), cell(&text(command.get_about())));
        page += &format!("| [`{name}`](#{}) | {summary} |\n", name.replace(' ', "-"));
    }
    page += "\nEvery command takes these options:\n\n";
    page += &arguments(program.get_arguments().filter(|arg| arg.is_global_set()));

    for command in commands {
        let name = name(command);
        page += &format!("##{} {name}\n\n", "#".repeat(name.matches(' ').count()));
        if !command.has_subcommands() {
            let usage = command.clone().render_usage().to_string();
            let lines: Vec<_> = usage.trim_start_matches("Usage:").lines().map(str::trim).collect();
            page += &format!("```text\n{}\n```\n\n", lines.join("\n"));
        }
        page += &description(command);
        page += &arguments(command.get_arguments().filter(|arg| !arg.is_global_set()));
        page += &paragraphs(&text(command.get_after_long_help().or(command.get_after_help())));
    }
    page.trim_end().to_owned() + "\n"
}

/// All visible commands below `command`, each before its own subcommands.
fn descendants(command: &Command) -> Vec<&Command> {
    let visible = command.get_subcommands().filter(|child| !child.is_hide_set());
    visible.flat_map(|child| [child].into_iter().chain(descendants(child))).collect()
}

/// The words that call `command`, less the program's name.
fn name(command: &Command) -> &str {
    command.get_bin_name().unwrap_or_default().trim_start_matches("stringkin ")
}

fn text(help: Option<&StyledStr>) -> String {
    help.map(StyledStr::to_string).unwrap_or_default()
}

fn description(command: &Command) -> String {
    paragraphs(&text(command.get_long_about().or(command.get_about())))
}

/// Prose as sentences, and what is laid out with spaces as code.
fn paragraphs(help: &str) -> String {
    let paragraph = |text: &str| match text.contains("  ") {
        true => format!("```text\n{text}\n```\n\n"),
        false if text.ends_with(['.', ':', '?']) => format!("{text}\n\n"),
        false => format!("{text}.\n\n"),
    };
    help.trim_end().split("\n\n").filter(|text| !text.is_empty()).map(paragraph).collect()
}

fn arguments<'a>(arguments: impl Iterator<Item = &'a Arg>) -> String {
    let mut listed: Vec<_> =
        arguments.filter(|arg| !arg.is_hide_set() && arg.get_id() != "help").collect();
    listed.sort_by_key(|arg| !arg.is_positional());
    let row = |arg: &&Arg| format!("| `{}` | {} |\n", cell(&spelling(arg)), cell(&meaning(arg)));
    let rows: String = listed.iter().map(row).collect();
    if rows.is_empty() { rows } else { format!("| argument | meaning |\n|---|---|\n{rows}\n") }
}

fn spelling(arg: &Arg) -> String {
    match arg.get_short().zip(arg.get_long()) {
        Some((short, _)) => format!("-{short}, {arg}"),
        None => arg.to_string(),
    }
}

fn meaning(arg: &Arg) -> String {
    let mut parts = vec![text(arg.get_long_help().or(arg.get_help())).replace("\n\n", "<br>")];
    if arg.get_action().takes_values() {
        if let [default, ..] = arg.get_default_values() {
            parts[0] += &format!(" [default: {}]", default.display());
        }
        for value in arg.get_possible_values().iter().filter(|value| !value.is_hide_set()) {
            let help = value.get_help().map(|help| format!(": {help}")).unwrap_or_default();
            parts.push(format!("`{}`{help}", value.get_name()));
        }
    }
    parts.join("<br>")
}

fn cell(text: &str) -> String {
    text.replace('\n', " ").replace('|', "\\|")
}
