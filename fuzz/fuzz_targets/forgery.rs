#![no_main]

use fik_tests::properties::{forgery, fuzz};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| fuzz(forgery, bytes));
