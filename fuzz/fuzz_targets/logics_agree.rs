#![no_main]

use fik_tests::properties::{logics_agree, fuzz};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| fuzz(logics_agree, bytes));
