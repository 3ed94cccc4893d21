//! The fields of coefficients that problems are drawn over.

use proptest::prelude::*;

#[derive(Clone, Copy, Debug)]
pub struct Field {
    pub characteristic: &'static str,
    /// The headings of a system file that build it from the prime field.
    pub headings: &'static str,
    /// Nonzero elements to draw coefficients from, beside the small integers.
    pub elements: &'static [&'static str],
    /// The field in the head of a ring of Singular, and the statement that follows that.
    pub singular: Option<[&'static str; 2]>,
}

impl Field {
    pub fn has_parameters(&self) -> bool {
        self.headings.contains("parameters")
    }

    /// Whether exact arithmetic swells so fast that only the least problems are quick.
    pub fn swells_fast(&self) -> bool {
        self.has_parameters() || (self.characteristic == "0" && !self.headings.is_empty())
    }
}

const fn prime(characteristic: &'static str, elements: &'static [&'static str]) -> Field {
    Field { characteristic, headings: "", elements, singular: Some([characteristic, ""]) }
}

const fn large_prime(characteristic: &'static str) -> Field {
    Field { singular: None, ..prime(characteristic, &["1/3", "2^70+1"]) }
}

const RATIONALS: [Field; 2] = [
    prime("0", &["1/2", "-2/3", "10", "12345678901234567890123"]),
    // Lifting starts at the primes 2^31 - 1 and 2^31 - 19. These are 0, 1 or -1 there, to make them unlucky.
    prime("0", &["2147483648", "2147483646", "2147483647", "2147483630", "1/2147483629"]),
];

const PRIME_FIELDS: [Field; 8] = [
    prime("32003", &["16001", "1/3"]),
    prime("2", &["1"]),
    prime("3", &["2"]),
    prime("7", &["3", "1/2"]),
    prime("32749", &["16374", "32748"]),
    prime("65537", &["32768", "65536"]),
    prime("1073741827", &["536870913", "1/3"]),
    prime("2147483647", &["1073741823", "1/3"]),
];

const LARGE_PRIME_FIELDS: [Field; 4] = [
    large_prime("2147483659"),
    large_prime("2305843009213693951"),
    large_prime("18446744073709551629"),
    large_prime("170141183460469231731687303715884105727"),
];

const EXTENSIONS: [Field; 7] = [
    Field {
        characteristic: "2",
        headings: "extension: r^2+r+1\n",
        elements: &["r", "r+1"],
        singular: Some(["2,r", "minpoly=r^2+r+1;"]),
    },
    Field {
        characteristic: "2",
        headings: "extension: r^8+r^4+r^3+r+1\n",
        elements: &["r", "r^7+r^2+1", "1/r"],
        singular: Some(["2,r", "minpoly=r^8+r^4+r^3+r+1;"]),
    },
    Field {
        characteristic: "32003",
        headings: "extension: r^2+1\n",
        elements: &["r", "5*r-2"],
        singular: Some(["32003,r", "minpoly=r^2+1;"]),
    },
    Field {
        characteristic: "0",
        headings: "extension: r^2+1\n",
        elements: &["r", "r/2-1"],
        singular: Some(["0,r", "minpoly=r^2+1;"]),
    },
    Field {
        characteristic: "0",
        headings: "extension: r^3-2\n",
        elements: &["r", "r^2+1"],
        singular: Some(["0,r", "minpoly=r^3-2;"]),
    },
    Field {
        characteristic: "2",
        headings: "extension: r^2+r+1\nextension: s^2+s+r\n",
        elements: &["s", "r", "r*s+1"],
        singular: None,
    },
    Field {
        characteristic: "0",
        headings: "extension: r^2-2\nextension: s^2-r\n",
        elements: &["s", "r", "r*s+1"],
        singular: None,
    },
];

const FUNCTION_FIELDS: [Field; 5] = [
    Field {
        characteristic: "0",
        headings: "parameters: a\n",
        elements: &["a", "a+1", "1/a"],
        singular: Some(["0,a", ""]),
    },
    Field {
        characteristic: "0",
        headings: "parameters: a,b\n",
        elements: &["a", "b", "a-b"],
        singular: Some(["0,a,b", ""]),
    },
    Field {
        characteristic: "2",
        headings: "parameters: a,b\n",
        elements: &["a", "b", "1/(a+1)"],
        singular: Some(["2,a,b", ""]),
    },
    Field {
        characteristic: "32003",
        headings: "parameters: a,b\n",
        elements: &["a", "b", "a*b-1"],
        singular: Some(["32003,a,b", ""]),
    },
    Field {
        characteristic: "3",
        headings: "extension: r^2+1\nparameters: a\n",
        elements: &["a", "r", "a+r"],
        singular: None,
    },
];

/// A failure shrinks towards the first, a prime field.
pub fn fields() -> impl Strategy<Value = Field> {
    use proptest::sample::select;
    prop_oneof![
        8 => select(&PRIME_FIELDS[..]),
        5 => select(&RATIONALS[..]),
        2 => select(&LARGE_PRIME_FIELDS[..]),
        3 => select(&EXTENSIONS[..]),
        2 => select(&FUNCTION_FIELDS[..]),
    ]
}
