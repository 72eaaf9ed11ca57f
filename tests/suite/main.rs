//! Both binaries, driven as a user drives them, and the library's properties.

mod properties;
mod support;
