//! Seeded random systems, as text.

use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

pub const CHARACTERISTICS: [&str; 5] = ["0", "2", "3", "32003", "2147483647"];

pub struct Random(StdRng);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(StdRng::seed_from_u64(seed))
    }

    pub fn between(&mut self, least: usize, greatest: usize) -> usize {
        self.0.random_range(least..=greatest)
    }

    pub fn pick<'a>(&mut self, choices: &[&'a str]) -> &'a str {
        choices[self.between(0, choices.len() - 1)]
    }

    /// With `terms` terms whose degrees lie in `degrees`. Factors come in any order.
    pub fn polynomial(
        &mut self,
        variables: &[&str],
        terms: usize,
        degrees: (usize, usize),
    ) -> String {
        let mut term = |_| {
            let factors = String::from_iter(
                (0..self.between(degrees.0, degrees.1))
                    .map(|_| format!("*{}", self.pick(variables))),
            );
            format!("{}{factors}", self.pick(&["+1", "-1", "+1", "+2", "-3", "+5", "-7"]))
        };
        String::from_iter((0..terms).map(&mut term))[..].trim_start_matches('+').to_owned()
    }

    pub fn polynomials(&mut self, variables: &[&str], count: usize, degree: usize) -> String {
        let mut polynomial = |_| {
            let terms = self.between(1, 3);
            let lower = self.polynomial(variables, terms, (0, degree));
            format!("{}+({lower})", self.polynomial(variables, 1, (2, degree)))
        };
        Vec::from_iter((0..count).map(&mut polynomial)).join(",")
    }

    pub fn forms(&mut self, variables: &[&str], count: usize) -> String {
        let mut form = |_| {
            let (terms, degree) = (self.between(1, 4), self.between(2, 3));
            self.polynomial(variables, terms, (degree, degree))
        };
        Vec::from_iter((0..count).map(&mut form)).join(",")
    }

    pub fn vectors(
        &mut self,
        variables: &[&str],
        count: usize,
        rank: usize,
        degrees: (usize, usize),
    ) -> String {
        let mut vector = |_| {
            format!(
                "[{}]",
                Vec::from_iter((0..rank).map(|_| self.polynomial(variables, 2, degrees))).join(",")
            )
        };
        Vec::from_iter((0..count).map(&mut vector)).join(",")
    }

    /// A file with two or three polynomials in x, y, z, so of dimension 0 or more.
    pub fn system(&mut self, characteristic: &str) -> String {
        let count = self.between(2, 3);
        format!("x,y,z\n{characteristic}\n{}", self.polynomials(&["x", "y", "z"], count, 3))
    }
}

/// `count` generators, each with a characteristic.
pub fn cases(seed: u64, count: usize) -> impl Iterator<Item = (Random, &'static str)> {
    (1000 * seed..).map(Random::new).zip(CHARACTERISTICS.into_iter().cycle()).take(count)
}
