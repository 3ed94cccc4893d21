//! The part of the parser that reads a sum of products, and multiplies it out as it goes.
//!
//! Each open bracket has a [`PartialSum`]. When the bracket closes, its sum becomes a factor of the enclosing one.

use super::Parser;
use super::factors::ParsedFactor;
use super::line_breaks::LineBreak;
use crate::algebra::Polynomial;
use crate::field::Field;
use crate::monomial::{Monoid, Monomial, ONE, Power};
use crate::run::{Result, bad_input};
use crate::text::lexer::Kind;

/// An open bracket costs some hundred bytes, so without a limit a text could fill the memory.
const DEEPEST_NESTING: usize = 100_000;

/// A sum that is being read. The part of its current term that has been read is `expanded * coefficient * powers`,
/// and the earlier terms are in `terms`.
pub(super) struct PartialSum<F: Field> {
    terms: Vec<(Monomial, F::Element)>,
    pub expanded: Option<Polynomial<F>>,
    coefficient: Option<F::Element>,
    powers: Vec<Power>,
    negative: bool,
    /// Whether the next factor follows a `/`.
    pub dividing: bool,
    /// The offset of the bracket that opens this sum.
    offset: usize,
    /// Whether that bracket belongs to a call of `diff`.
    is_differentiated: bool,
}

impl<F: Field> PartialSum<F> {
    fn new(offset: usize) -> Self {
        Self {
            terms: Vec::new(),
            expanded: None,
            coefficient: None,
            powers: Vec::new(),
            negative: false,
            dividing: false,
            offset,
            is_differentiated: false,
        }
    }
}

impl<F: Field, M: Monoid> Parser<'_, '_, F, M> {
    /// Reads a sum, and returns its terms. Each pass of the outer loop starts a factor. The inner loop finishes that
    /// factor, and also every bracket that closes after it.
    pub(super) fn expression(&mut self) -> Result<Vec<(Monomial, F::Element)>> {
        let mut outer = Vec::new();
        let mut sum = PartialSum::new(0);
        loop {
            while self.lexer.current.is('+') || self.lexer.current.is('-') {
                sum.negative ^= self.lexer.advance()?.is('-');
            }
            let mut offset = self.lexer.current.offset;
            let is_differentiated = self.starts_diff()?;
            if self.lexer.accept('(')? {
                if outer.len() == DEEPEST_NESTING {
                    let cause = format!("brackets are nested past the limit of {DEEPEST_NESTING}");
                    return Err(self.lexer.error_at(offset, cause));
                }
                let inner = PartialSum { is_differentiated, ..PartialSum::new(offset) };
                outer.push(std::mem::replace(&mut sum, inner));
                continue;
            }
            let mut factor = self.atom()?;
            loop {
                let exponent = self.exponent()?;
                let multiplied = self.multiply(&mut sum, factor, exponent);
                self.lexer.locate(offset, multiplied)?;
                if self.goes_on(&mut sum)? {
                    break;
                }
                let finished = self.finish_term(&mut sum);
                self.lexer.locate(offset, finished)?;
                let next = self.lexer.current;
                if next.is('+') || next.is('-') {
                    if next.starts_line && outer.is_empty() {
                        self.line_breaks.push(LineBreak {
                            offset: next.offset,
                            is_minus: next.is('-'),
                            terms_before: sum.terms.len(),
                        });
                    }
                    break;
                }
                let Some(enclosing) = outer.pop() else { return Ok(sum.terms) };
                let inner = std::mem::replace(&mut sum, enclosing);
                offset = inner.offset;
                factor = ParsedFactor::Polynomial(self.close_bracket(inner)?);
            }
        }
    }

    fn close_bracket(&mut self, inner: PartialSum<F>) -> Result<Polynomial<F>> {
        let mut orders = None;
        if let Some(unknowns) = self.unknowns.filter(|_| inner.is_differentiated) {
            orders = Some(unknowns.read_orders(self.lexer)?);
        } else if !self.lexer.accept(')')? {
            return Err(self.lexer.expected("an operator or a closing bracket"));
        }
        let mut value = self.expansion.sum(inner.terms);
        if let Some(orders) = orders {
            value = value.and_then(|p| self.derivative(&p, &orders));
        }
        self.lexer.locate(inner.offset, value)
    }

    /// Whether another factor of the same term follows.
    fn goes_on(&mut self, sum: &mut PartialSum<F>) -> Result<bool> {
        let next = self.lexer.current;
        // Julia reads `x/1//2` as `2*x`, while from left to right it would be `x/2`. So it is refused.
        if sum.dividing && next.text == "//" {
            return Err(self
                .lexer
                .error_at(next.offset, "a quotient before \"//\" needs brackets"));
        }
        sum.dividing = next.is('/');
        if sum.dividing || next.is('*') {
            self.lexer.advance()?;
            return Ok(true);
        }
        // A factor may follow without `*`, but only on the same line. On a new line a missing comma is likelier.
        Ok((next.kind == Kind::Name || next.is('(')) && !next.starts_line)
    }

    fn multiply(
        &mut self,
        sum: &mut PartialSum<F>,
        factor: ParsedFactor<F>,
        exponent: Option<u32>,
    ) -> Result<()> {
        let factor = match factor {
            ParsedFactor::Polynomial(p) if p.monomials.iter().all(|&m| m == ONE) => {
                let constant = p.coefficients.into_iter().next();
                ParsedFactor::Scalar(
                    constant.unwrap_or_else(|| self.expansion.algebra.field.zero()),
                )
            }
            factor => factor,
        };
        match factor {
            ParsedFactor::Scalar(mut scalar) => {
                if let Some(exponent) = exponent {
                    scalar = self.expansion.scalar_power(&scalar, exponent)?;
                }
                if sum.dividing {
                    scalar = self.expansion.inverse(&scalar)?;
                }
                // An operator need not commute with a coefficient, so the factors before this one are multiplied out
                // first.
                if self.expansion.algebra.commutation.is_some()
                    && self.unknowns.is_none()
                    && self.has_parameters
                    && (sum.expanded.is_some() || !sum.powers.is_empty())
                {
                    sum.expanded = Some(self.expand(sum)?);
                }
                sum.coefficient = Some(match &sum.coefficient {
                    Some(earlier) => self.expansion.scalar_product(earlier, &scalar)?,
                    None => scalar,
                });
            }
            ParsedFactor::Polynomial(p) if self.unknowns.is_some() => {
                sum.take_linear(p, exponent)?
            }
            _ if sum.dividing => return Err(bad_input!("only a constant can divide")),
            ParsedFactor::Power(power) => {
                let is_out_of_order =
                    sum.powers.last().is_some_and(|last| last.variable > power.variable);
                if is_out_of_order && self.expansion.algebra.commutation.is_some() {
                    sum.expanded = Some(self.expand(sum)?);
                }
                sum.powers.push(Power { exponent: exponent.unwrap_or(1), ..power })
            }
            ParsedFactor::Polynomial(mut p) => {
                if let Some(exponent) = exponent {
                    p = self.expansion.power(&p, exponent)?;
                }
                if sum.expanded.is_some() || sum.coefficient.is_some() || !sum.powers.is_empty() {
                    let before = self.expand(sum)?;
                    p = self.expansion.product(&before, &p)?;
                }
                sum.expanded = Some(p);
            }
        }
        Ok(())
    }

    /// Removes the factors of the current term from `sum`, and returns their product.
    fn expand(&mut self, sum: &mut PartialSum<F>) -> Result<Polynomial<F>> {
        let is_bare = sum.coefficient.is_none() && sum.powers.is_empty();
        let coefficient =
            sum.coefficient.take().unwrap_or_else(|| self.expansion.algebra.field.one());
        let term = self.expansion.term(coefficient, &sum.powers)?;
        sum.powers.clear();
        match sum.expanded.take() {
            Some(expanded) if is_bare => Ok(expanded),
            Some(linear) if self.unknowns.is_some() => self.expansion.product(&term, &linear),
            Some(expanded) => self.expansion.product(&expanded, &term),
            None => Ok(term),
        }
    }

    fn finish_term(&mut self, sum: &mut PartialSum<F>) -> Result<()> {
        let mut term = self.expand(sum)?;
        if sum.negative {
            term = term.negated(&self.expansion.algebra.field);
            sum.negative = false;
        }
        sum.terms.extend(term.into_terms());
        Ok(())
    }
}
