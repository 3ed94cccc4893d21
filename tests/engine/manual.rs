//! The shell sessions in the README and in docs/ print what they show.
//!
//! A session is a `console` block. A line that starts with `$ ` is a command, and the lines up to the
//! next command are what it prints, on standard output and standard error. The commands of one page
//! share a folder. If `cat NAME` shows a file that is not there yet, the file is made from the text
//! shown, which is how a page gives its input.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

const CHECKOUT: &str = env!("CARGO_MANIFEST_DIR");
const PROGRAM: &str = env!("CARGO_BIN_EXE_involutive");

/// The Markdown files in a folder of the checkout.
fn pages_in(folder: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir(Path::new(CHECKOUT).join(folder)).unwrap();
    let paths = entries.map(|entry| entry.unwrap().path());
    let pages = Vec::from_iter(paths.filter(|path| path.extension().is_some_and(|e| e == "md")));
    assert!(!pages.is_empty(), "{folder} has no pages");
    pages
}

/// Each command of a page, with the output that the page shows for it.
fn commands(page: &str) -> Vec<(&str, String)> {
    let mut commands: Vec<(&str, String)> = Vec::new();
    for block in page.split("```console\n").skip(1) {
        assert!(block.starts_with("$ "), "a session must start with a command: {block}");
        for line in block.lines().take_while(|line| *line != "```") {
            match line.strip_prefix("$ ") {
                Some(command) => commands.push((command, String::new())),
                None => commands.last_mut().unwrap().1 += &format!("{line}\n"),
            }
        }
    }
    commands
}

/// What the shell prints for a command, if the program under test comes first on the `PATH`.
fn output_of(command: &str, folder: &Path) -> String {
    let programs = Path::new(PROGRAM).parent().unwrap().display();
    let output = Command::new("sh")
        .args(["-c", &format!("exec 2>&1; {command}")])
        .current_dir(folder)
        .env("PATH", format!("{programs}:/usr/bin:/bin"))
        .output();
    String::from_utf8(output.unwrap().stdout).unwrap()
}

#[test]
fn the_sessions_in_the_docs_run_as_shown() {
    let mut differences = String::new();
    let mut count = 0;
    for page in
        [".", "docs", "docs/guide", "docs/reference", "docs/internals"].map(pages_in).concat()
    {
        let folder = tempfile::tempdir().unwrap();
        for (command, shown) in commands(&fs::read_to_string(&page).unwrap()) {
            let input = command.strip_prefix("cat ").map(|name| folder.path().join(name));
            if let Some(file) = input.filter(|file| !file.exists()) {
                fs::write(file, &shown).unwrap();
                continue;
            }
            count += 1;
            let printed = output_of(command, folder.path());
            if printed != shown {
                let page = page.display();
                differences += &format!("{page}: {command}\nshows\n{shown}but prints\n{printed}\n");
            }
        }
    }
    assert!(count > 0 && differences.is_empty(), "{differences}");
}

/// GAP's sessions are run by tst/sessions/pages.g, and Python's by python/tests/test_docs.py.
#[test]
fn each_page_of_the_guide_shows_a_tested_example_before_any_table() {
    for page in pages_in("docs/guide") {
        let text = fs::read_to_string(&page).unwrap();
        let before_tables = text.split("\n|").next().unwrap();
        let openings = ["```console\n$ ", "```gap\ngap> ", "```pycon\n>>> "];
        assert!(openings.iter().any(|opening| before_tables.contains(opening)), "{page:?}");
    }
}
