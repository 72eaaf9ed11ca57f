#![no_main]

use fik_tests::properties::{fuzz, prover_against_checker};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| fuzz(prover_against_checker, bytes));
