//! Both binaries, driven as a user drives them, and the library's properties.

mod batch;
mod encodings;
mod frozen;
mod hilbert;
mod import;
#[cfg(target_os = "linux")]
mod interruptions;
mod limits;
mod manual;
mod page;
mod properties;
mod prove;
mod show;
mod spellings;
mod support;
mod theorems;
mod tptp;
mod typesetting;
