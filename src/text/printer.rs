use std::fmt::Write;

use dashu_base::Sign;

use crate::algebra::{Algebra, Polynomial};
use crate::field::{Field, Scalar};
use crate::monomial::{Monoid, Monomial, ONE, entry};

/// Writes polynomials expanded, as in `x^2*y-3/4*z+1`.
pub struct Printer<'a, F, M> {
    algebra: &'a Algebra<F, M>,
    variables: &'a [String],
    /// The monomials written so far.
    texts: Vec<String>,
}

impl<'a, F: Field, M: Monoid> Printer<'a, F, M> {
    pub fn new(algebra: &'a Algebra<F, M>, variables: &'a [String]) -> Self {
        Self { algebra, variables, texts: Vec::new() }
    }

    pub fn write(&mut self, p: &Polynomial<F>, out: &mut String) {
        if p.is_zero() {
            out.push('0');
        }
        for (i, (m, c)) in p.terms().enumerate() {
            let scalar = self.algebra.field.to_scalar(c);
            let negative =
                matches!(&scalar, Scalar::Rational(c) if c.numerator().sign() == Sign::Negative);
            if i > 0 && !negative {
                out.push('+');
            }
            let start = out.len() + usize::from(negative);
            write_scalar(&scalar, out);
            if m != ONE {
                if &out[start..] == "1" {
                    out.truncate(start)
                } else {
                    out.push('*')
                }
                out.push_str(self.monomial(m));
            }
        }
    }

    fn monomial(&mut self, m: Monomial) -> &str {
        let text = entry(&mut self.texts, m, String::new());
        if text.is_empty() {
            for power in self.algebra.monomials.spell(m) {
                text.extend((!text.is_empty()).then_some('*'));
                text.push_str(&self.variables[power.variable as usize]);
                if power.exponent > 1 {
                    let _ = write!(text, "^{}", power.exponent);
                }
            }
        }
        text
    }
}

fn write_scalar(scalar: &Scalar, out: &mut String) {
    // Writing to a string cannot fail.
    let _ = match scalar {
        Scalar::Rational(c) => write!(out, "{c}"),
        Scalar::Residue(c) => match u64::try_from(c) {
            Ok(small) => write!(out, "{small}"),
            Err(_) => write!(out, "{c}"),
        },
        Scalar::Algebraic(c) => write!(out, "{c:?}"),
    };
}
