//! Solving systems. The expected solutions are known from the construction of a system, or from the literature.

mod decimals;
mod exact;
mod factors;
mod lex;
mod long_runs;
mod oracle;
mod refusals;
mod representations;

use involutive::AlgebraKind::Commutative;
use involutive::{Domain, Polynomials, Solutions};

use crate::support::{read, with};

const P64: &str = "2^64-59";
const P255: &str = "2^255-19";
const GF4: &str = "2\nextension: r^2+r+1";
/// The field of AES.
const GF256: &str = "2\nextension: r^8+r^4+r^3+r+1";

fn system(file: &str) -> Polynomials {
    read(Commutative, "grevlex", file)
}

/// The solutions of a system file, which must be the same with `certify` and without.
#[track_caller]
fn solve(file: &str, domain: Domain) -> Solutions {
    let [usual, proved] = ["", "certify=true"].map(|settings| {
        let found = system(file).solve(domain, &with(settings));
        found.unwrap_or_else(|error| panic!("{error} with {settings:?} on\n{file}"))
    });
    assert_eq!(usual.to_string(), proved.to_string(), "{file}");
    usual
}
