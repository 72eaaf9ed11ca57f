#![no_main]

use fik_tests::properties::{fuzz, near_misses_in_logics};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| fuzz(near_misses_in_logics, bytes));
