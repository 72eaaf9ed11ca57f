//! Finds the Coq sources that `fik show --format coq --standalone` writes out.
//!
//! `theories` links to `coq/theories`, and `cargo package` puts the files in its place. Where git
//! cannot make links, it is a plain file, and the sources are read where they are.

use std::path::Path;

fn main() {
    let folder = if Path::new("theories").is_dir() { "theories" } else { "../coq/theories" };
    // A relative path stays right if the build folder is moved.
    println!("cargo::rustc-env=FIK_THEORIES={folder}");
    println!("cargo::rerun-if-changed=build.rs");
}
