#![no_main]

use fik_tests::properties::{fuzz, logics_agree};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| fuzz(logics_agree, bytes));
