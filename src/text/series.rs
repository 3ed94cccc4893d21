//! Prints a Hilbert series, together with the invariants that follow from it.

use std::fmt;

use dashu_base::UnsignedAbs;
use dashu_ratio::RBig;
use num_bigint::BigInt;

use crate::field::integer::from_public;
use crate::field::notation::{write_product, write_term};
use crate::field::{AnyField, Scalar};
use crate::quotient::{GradedSeries, HilbertSeries, WordSeries};

/// How many values of the Hilbert function are shown.
const VALUES: u64 = 12;

/// Writes a polynomial in `t`, given the degree and coefficient of each term. There may be millions of terms, so
/// they are written one at a time.
fn write_univariate(
    terms: impl Iterator<Item = (usize, RBig)>,
    f: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    let field = AnyField::rationals();
    let name = "t".to_owned();
    let mut term = String::new();
    let mut is_first = true;
    for (degree, c) in terms.filter(|(_, c)| !c.is_zero()) {
        let power = write_product([(&name, degree as u32)].into_iter());
        term.clear();
        write_term(&field, &Scalar::Rational(c), &power, is_first, &mut term);
        f.write_str(&term)?;
        is_first = false;
    }
    if is_first { f.write_str("0") } else { Ok(()) }
}

fn write_ascending(coefficients: &[BigInt], f: &mut fmt::Formatter<'_>) -> fmt::Result {
    write_univariate(coefficients.iter().map(|c| RBig::from(from_public(c))).enumerate(), f)
}

/// Prints a line each for the series, the first values of the Hilbert function, and the dimension.
impl fmt::Display for WordSeries {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let is_fraction = self.denominator.len() > 1;
        f.write_str(if is_fraction { "series: (" } else { "series: " })?;
        write_ascending(&self.numerator, f)?;
        if is_fraction {
            f.write_str(")/(")?;
            write_ascending(&self.denominator, f)?;
            f.write_str(")")?;
        }
        f.write_str("\nfunction: ")?;
        let mut values: Vec<BigInt> = Vec::new();
        for degree in 0..VALUES as usize {
            let earlier = self.denominator.iter().skip(1).zip(values.iter().rev());
            let known: BigInt = earlier.map(|(c, value)| c * value).sum();
            values.push(self.numerator.get(degree).cloned().unwrap_or_default() - known);
            write!(f, "{}, ", values[degree])?;
        }
        match self.dimension {
            Some(dimension) => writeln!(f, "...\ndimension: {dimension}"),
            None => writeln!(f, "...\ndimension: infinite, as the growth is exponential"),
        }
    }
}

/// Prints a line each for the series, the first values of the Hilbert function, the dimension and the multiplicity.
impl fmt::Display for GradedSeries {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let factor = |equal: &[u32]| {
            let exponent = |e: usize| if e > 1 { format!("^{e}") } else { String::new() };
            format!("(1-t{}){}", exponent(equal[0] as usize), exponent(equal.len()))
        };
        let factors = Vec::from_iter(self.reduced_degrees.chunk_by(|a, b| a == b).map(factor));
        f.write_str(if factors.is_empty() { "series: " } else { "series: (" })?;
        write_ascending(&self.reduced_numerator, f)?;
        match &factors[..] {
            [] => writeln!(f)?,
            [factor] => writeln!(f, ")/{factor}")?,
            _ => writeln!(f, ")/({})", factors.join("*"))?,
        }
        f.write_str("function: ")?;
        for degree in 0..VALUES {
            write!(f, "{}, ", self.value(degree))?;
        }
        writeln!(f, "...\ndimension: {}", self.dimension)?;
        writeln!(f, "multiplicity: {}", self.multiplicity)
    }
}

/// Prints a line each for the series, the first values of the Hilbert function, the Hilbert polynomial, the
/// regularity, the dimension and the degree.
impl fmt::Display for HilbertSeries {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if self.dimension > 0 { "series: (" } else { "series: " })?;
        write_ascending(&self.reduced_numerator, f)?;
        match self.dimension {
            ..=0 => writeln!(f)?,
            1 => writeln!(f, ")/(1-t)")?,
            pole => writeln!(f, ")/(1-t)^{pole}")?,
        }
        f.write_str("function: ")?;
        for degree in 0..VALUES {
            write!(f, "{}, ", self.value(degree))?;
        }
        f.write_str("...\npolynomial: ")?;
        let polynomial = self.polynomial.iter().map(|c| {
            RBig::from_parts(from_public(c.numer()), from_public(c.denom()).unsigned_abs())
        });
        write_univariate(polynomial.enumerate().rev(), f)?;
        writeln!(f, "\nregularity: {}", self.regularity)?;
        writeln!(f, "dimension: {}", self.dimension)?;
        writeln!(f, "degree: {}", self.degree)
    }
}
