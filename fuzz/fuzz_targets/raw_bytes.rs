#![no_main]

use fik_tests::properties::{fuzz, raw_bytes};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| fuzz(raw_bytes, bytes));
