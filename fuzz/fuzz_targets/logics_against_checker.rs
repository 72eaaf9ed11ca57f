#![no_main]

use fik_tests::properties::{logics_against_checker, fuzz};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| fuzz(logics_against_checker, bytes));
