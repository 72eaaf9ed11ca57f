#![no_main]

use fik_tests::properties::{fuzz, known_answers};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| fuzz(known_answers, bytes));
