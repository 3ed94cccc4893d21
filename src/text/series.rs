use std::fmt;

use dashu_base::UnsignedAbs;
use dashu_ratio::RBig;
use num_rational::BigRational;

use super::printer::write_powers;
use crate::field::integer::from_public;
use crate::field::notation::write_sum;
use crate::field::{AnyField, Scalar};
use crate::monomial::Power;
use crate::structure::HilbertSeries;

/// How many values of the Hilbert function are shown.
const VALUES: u64 = 12;

fn univariate<'a>(name: &str, terms: impl Iterator<Item = (usize, &'a BigRational)>) -> String {
    let (name, mut text) = ([name.to_owned()], String::new());
    let rational = |c: &BigRational| {
        RBig::from_parts(from_public(c.numer()), from_public(c.denom()).unsigned_abs())
    };
    let terms = terms.map(|(i, c)| (i, rational(c))).filter(|(_, c)| !c.is_zero());
    let term =
        |(i, c): (usize, _)| (write_powers(&name, &Power::spell(&[i as u32])), Scalar::Rational(c));
    write_sum(&AnyField::rationals(), terms.map(term), &mut text);
    text
}

/// A line each for the series, function, polynomial, regularity, dimension and degree.
impl fmt::Display for HilbertSeries {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let nonzero = self.reduced_numerator.iter().enumerate().filter(|(_, c)| c.bits() > 0);
        let terms = Vec::from_iter(nonzero.map(|(i, c)| (i, BigRational::from(c.clone()))));
        let numerator = univariate("t", terms.iter().map(|(i, c)| (*i, c)));
        match self.dimension {
            ..=0 => writeln!(f, "series: {numerator}")?,
            1 => writeln!(f, "series: ({numerator})/(1-t)")?,
            pole => writeln!(f, "series: ({numerator})/(1-t)^{pole}")?,
        }
        let values = Vec::from_iter((0..VALUES).map(|degree| self.value(degree).to_string()));
        writeln!(f, "function: {}, ...", values.join(", "))?;
        writeln!(f, "polynomial: {}", univariate("t", self.polynomial.iter().enumerate().rev()))?;
        writeln!(
            f,
            "regularity: {}\ndimension: {}\ndegree: {}",
            self.regularity, self.dimension, self.degree
        )
    }
}
