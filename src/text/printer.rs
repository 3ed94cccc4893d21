use std::fmt::Write;

use super::Scope;
use crate::algebra::{Algebra, Polynomial};
use crate::field::{AnyField, Extension, Field, Functions, Multivariate, Scalar};
use crate::monomial::{Monoid, Monomial, Power, entry};

/// Writes polynomials expanded, as in `x^2*y-3/4*z+1`, and vectors as in `[x,0,y+1]`.
pub struct Printer<'a, F: Field, M> {
    algebra: &'a Algebra<F, M>,
    scope: Scope<'a>,
    /// The monomials written so far.
    texts: Vec<String>,
}

impl<'a, F: Field, M: Monoid> Printer<'a, F, M> {
    pub fn new(algebra: &'a Algebra<F, M>, scope: Scope<'a>) -> Self {
        Self { algebra, scope, texts: Vec::new() }
    }

    pub fn write(&mut self, p: &Polynomial<F>, out: &mut String) {
        let Algebra { field, monomials, .. } = self.algebra;
        for &m in &p.monomials {
            let text = entry(&mut self.texts, m, String::new());
            if text.is_empty() {
                *text = write_powers(self.scope.variables, &monomials.spell(m));
            }
        }
        let term = |(m, c): (Monomial, _)| (&self.texts[m as usize], field.to_scalar(c));
        if self.scope.rank == 0 {
            return write_sum(self.scope.field, p.terms().map(term), out);
        }
        let mut entries = vec![Vec::new(); self.scope.rank];
        p.terms().for_each(|(m, c)| entries[monomials.component(m) - 1].push((m, c)));
        for (i, terms) in entries.into_iter().enumerate() {
            out.push(if i == 0 { '[' } else { ',' });
            write_sum(self.scope.field, terms.into_iter().map(term), out);
        }
        out.push(']');
    }
}

/// The empty text for 1. A unit vector is left out.
pub(super) fn write_powers(names: &[String], powers: &[Power]) -> String {
    let factor = |power: &Power| {
        let name = names.get(power.variable as usize)?;
        Some(if power.exponent > 1 { format!("{name}^{}", power.exponent) } else { name.clone() })
    };
    Vec::from_iter(powers.iter().filter_map(factor)).join("*")
}

/// Each term is a written monomial and a nonzero coefficient.
pub(super) fn write_sum(
    field: &AnyField,
    terms: impl Iterator<Item = (impl AsRef<str>, Scalar)>,
    out: &mut String,
) {
    let first = out.len();
    for (monomial, scalar) in terms {
        let (monomial, mut start) = (monomial.as_ref(), out.len());
        write_scalar(field, &scalar, out);
        let is_number = matches!(scalar, Scalar::Rational(_) | Scalar::Residue(_));
        bracket_if(!is_number && !monomial.is_empty() && is_sum(&out[start..]), start, out);
        if out[start..].starts_with('-') {
            start += 1;
        } else if start > first {
            out.insert(start, '+');
            start += 1;
        }
        if !monomial.is_empty() {
            if &out[start..] == "1" {
                out.truncate(start)
            } else {
                out.push('*')
            }
            out.push_str(monomial);
        }
    }
    if out.len() == first {
        out.push('0');
    }
}

fn write_scalar(field: &AnyField, scalar: &Scalar, out: &mut String) {
    let start = out.len();
    // Writing to a string cannot fail.
    match (field, scalar) {
        (_, Scalar::Rational(c)) => _ = write!(out, "{c}"),
        (_, Scalar::Residue(c)) => match u64::try_from(c) {
            Ok(small) => out.push_str(itoa::Buffer::new().format(small)),
            Err(_) => _ = write!(out, "{c}"),
        },
        (AnyField::Extension(extension), Scalar::Algebraic(c)) => {
            write_univariate(extension, c, out)
        }
        (AnyField::Functions(functions), Scalar::Function(c)) => {
            write_multivariate(functions, &c.numerator, out);
            if c.denominator != functions.ring().one() {
                bracket_if(is_sum(&out[start..]), start, out);
                out.push('/');
                let start = out.len();
                write_multivariate(functions, &c.denominator, out);
                bracket_if(out[start..].contains(['+', '-', '*']), start, out);
            }
        }
        _ => unreachable!("a scalar belongs to its field"),
    }
}

fn bracket_if(needed: bool, start: usize, out: &mut String) {
    if needed {
        out.insert(start, '(');
        out.push(')');
    }
}

fn is_sum(text: &str) -> bool {
    let mut depth = 0;
    text.char_indices().any(|(i, c)| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        i > 0 && depth == 0 && matches!(c, '+' | '-')
    })
}

pub(super) fn write_univariate(extension: &Extension, ascending: &[Scalar], out: &mut String) {
    let name = std::slice::from_ref(&extension.name);
    let terms = ascending.iter().enumerate().rev().filter(|(_, c)| !extension.base.is_zero(c));
    write_sum(
        &extension.base,
        terms.map(|(i, c)| (write_powers(name, &Power::spell(&[i as u32])), c.clone())),
        out,
    );
}

fn write_multivariate(functions: &Functions, p: &Multivariate, out: &mut String) {
    let terms = functions.ring().terms(p, functions.names.len()).into_iter();
    write_sum(
        &functions.base,
        terms.map(|(u, c)| (write_powers(&functions.names, &Power::spell(&u)), c)),
        out,
    );
}
