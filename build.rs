//! Lists the operations, generates the C header, and names the shared library.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

const HEADER: &str = "include/involutive.h";
const OPERATIONS: &str = "src/api/ops/mod.rs";
/// The number rises only if a released function ever has to change.
const SONAME: &str = "libinvolutive.so.0";

/// Writes an array with the declaration in each module of operations, so that a new one is listed only once.
fn list_operations() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed={OPERATIONS}");
    let source = fs::read_to_string(OPERATIONS)?;
    let modules =
        source.lines().filter_map(|line| line.strip_prefix("pub mod ")?.strip_suffix(';'));
    let entries = String::from_iter(modules.map(|module| format!("&{module}::OPERATION,")));
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("operations.rs"), format!("&[{entries}]"))?)
}

fn main() -> Result<(), Box<dyn Error>> {
    list_operations()?;
    println!("cargo::rerun-if-changed=src/capi");
    println!("cargo::rerun-if-changed=cbindgen.toml");
    let mut header = Vec::new();
    cbindgen::Builder::new()
        .with_config(cbindgen::Config::from_file("cbindgen.toml")?)
        .with_src("src/capi/mod.rs")
        .generate()?
        .write(&mut header);
    let header = String::from_utf8(header)?.replace("const char * ", "const char *");
    fs::write(Path::new(&env::var("OUT_DIR")?).join("involutive.h"), &header)?;

    // As a dependency we touch no source, and Cargo would pass our soname on to the dependent.
    if option_env!("CARGO_PRIMARY_PACKAGE").is_none() {
        return Ok(());
    }
    if env::var("CARGO_CFG_TARGET_OS")? == "linux" {
        println!("cargo::rustc-cdylib-link-arg=-Wl,-soname,{SONAME}");
    }
    let is_packaged = Path::new("Cargo.toml.orig").exists();
    if !is_packaged
        && !fs::read_to_string(HEADER).is_ok_and(|committed| committed == header)
        && let Err(error) = fs::write(HEADER, header)
    {
        println!("cargo::warning={HEADER} is stale, and cannot be written: {error}");
    }
    Ok(())
}
