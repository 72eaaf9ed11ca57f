//! Both binaries, driven as a user drives them, and the library's properties.

mod around;
mod batch;
mod by_hand;
mod cases;
mod compare;
mod coq;
mod encodings;
mod frame_option;
mod frozen;
mod hilbert;
mod import;
#[cfg(target_os = "linux")]
mod interruptions;
mod limits;
mod lists;
mod logics;
mod macros;
mod manual;
#[cfg(target_os = "linux")]
mod memory;
mod models;
mod order;
#[cfg(target_os = "linux")]
mod outputs;
mod page;
mod pasted;
mod properties;
mod prove;
mod schema;
mod show;
mod spellings;
mod support;
mod theorems;
mod tptp;
mod typesetting;
