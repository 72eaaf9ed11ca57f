#![no_main]

use fik_tests::properties::{fuzz, logics_against_checker};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| fuzz(logics_against_checker, bytes));
