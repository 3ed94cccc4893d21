//! Generates the C header, and names the shared library.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

const HEADER: &str = "include/involutive.h";
/// The number rises only if a released function ever has to change.
const SONAME: &str = "libinvolutive.so.0";

fn main() -> Result<(), Box<dyn Error>> {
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
