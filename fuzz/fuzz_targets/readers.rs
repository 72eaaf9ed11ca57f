#![no_main]

use fik_tests::properties::{fuzz, readers};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| fuzz(readers, bytes));
