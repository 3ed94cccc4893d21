//! The folders of `src/` form layers: each uses only those that `src/lib.rs` declares before it.

use std::fs;
use std::path::{Path, PathBuf};

/// The front ends reach the mathematics through `api/` alone.
const FRONT_ENDS: [&str; 3] = ["gap_ffi", "capi", "cli"];

fn source_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src")
}

/// The names of the folders, from the lowest layer up.
fn layers() -> Vec<String> {
    let root = fs::read_to_string(source_folder().join("lib.rs")).unwrap();
    let names = root.lines().filter_map(|line| line.strip_prefix("mod ")?.strip_suffix(';'));
    names.map(String::from).collect()
}

fn files(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { files(&path) } else { vec![path] }).collect()
}

/// The name after each `crate::` in the code of a file, without its comments and its tests.
/// A test may use a higher layer, for instance to parse its input.
fn used_layers(text: &str) -> Vec<&str> {
    let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
    let lines = code.lines().filter(|line| !line.trim_start().starts_with("//"));
    let paths = lines.flat_map(|line| line.split("crate::").skip(1));
    let groups = paths.map(|path| match path.strip_prefix('{') {
        Some(group) => Vec::from_iter(group.split('}').next().unwrap().split(", ")),
        None => vec![path],
    });
    let is_delimiter = |c: char| !c.is_alphanumeric() && c != '_';
    groups.flatten().map(|path| path.split(is_delimiter).next().unwrap()).collect()
}

fn is_test(file: &Path) -> bool {
    ["tests.rs", "axioms.rs", "samples.rs", "api/work.rs"].iter().any(|name| file.ends_with(name))
}

#[test]
fn a_folder_uses_only_the_folders_before_it() {
    let layers = layers();
    let mut faults = Vec::new();
    for (height, layer) in layers.iter().enumerate() {
        for file in files(&source_folder().join(layer)).iter().filter(|file| !is_test(file)) {
            for used in used_layers(&fs::read_to_string(file).unwrap()) {
                let is_below = layers[..=height].iter().any(|lower| lower == used);
                // The C library can run the command line, for hosts that have no binary.
                let is_command_line = layer == "capi" && used == "cli";
                let is_past_the_facade = FRONT_ENDS.contains(&&**layer)
                    && !["run", "persist", "api", layer].contains(&used);
                if (!is_below || is_past_the_facade) && !is_command_line {
                    faults.push(format!("{} uses crate::{used}", file.display()));
                }
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn every_folder_is_a_layer() {
    let layers = layers();
    for entry in fs::read_dir(source_folder()).unwrap() {
        let name = entry.unwrap().file_name().into_string().unwrap();
        assert!(layers.contains(&name) || name == "bin" || name == "lib.rs", "{name}");
    }
}

#[test]
fn uses_are_found_in_code_alone() {
    let text = "use crate::{run::Budget, field};\n/// See crate::api.\nfn f() { crate::text::g() }\n\
                #[cfg(test)]\nmod tests {\n    use crate::cli;\n}";
    assert_eq!(used_layers(text), ["run", "field", "text"]);
}
