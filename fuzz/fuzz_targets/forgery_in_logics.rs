#![no_main]

use fik_tests::properties::{forgery_in_logics, fuzz};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| fuzz(forgery_in_logics, bytes));
