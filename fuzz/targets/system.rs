//! Any bytes, as a system file of each algebra: what is read prints as a file that reads the same.

#![no_main]

use involutive::{AlgebraKind, Options, Polynomials};

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    for &kind in AlgebraKind::ALL {
        let read = |file: &[u8]| Polynomials::read(file, kind, None, &Options::default());
        let Ok(list) = read(file) else { continue };
        let printed = list.to_string();
        match read(printed.as_bytes()) {
            Ok(again) => assert_eq!((again.ring(), again.to_string()), (list.ring(), printed)),
            // An expansion just within a limit can cost more when it is spelled out.
            Err(error) => assert!(error.to_string().contains("limit"), "{error}\n{printed}"),
        }
    }
});
