//! How a Hilbert series is shown.

use std::fmt;

use dashu_base::UnsignedAbs;
use dashu_ratio::RBig;

use crate::field::integer::from_public;
use crate::field::notation::{write_product, write_term};
use crate::field::{AnyField, Scalar};
use crate::structure::HilbertSeries;

/// How many values of the Hilbert function are shown.
const VALUES: u64 = 12;

/// Writes a polynomial in `t` from its degrees and coefficients. There may be millions, so it goes
/// a term at a time.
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

/// A line each for the series, function, polynomial, regularity, dimension and degree.
impl fmt::Display for HilbertSeries {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if self.dimension > 0 { "series: (" } else { "series: " })?;
        let numerator = self.reduced_numerator.iter().map(|c| RBig::from(from_public(c)));
        write_univariate(numerator.enumerate(), f)?;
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
