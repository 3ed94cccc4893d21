//! Polynomials as people type them. Brackets go on a stack of our own, not on the call stack.

use rustc_hash::FxHashMap;

use super::expansion::Expansion;
use super::lexer::{Kind, Lexer, Token};
use crate::algebra::{Algebra, Polynomial};
use crate::field::{AnyField, Field};
use crate::monomial::{Monoid, Monomial, ONE, Power};
use crate::run::{Budget, Result, bad_input};

const DEEPEST_NESTING: usize = 100_000;

enum Factor<F: Field> {
    Scalar(F::Element),
    Power(Power),
    Polynomial(Polynomial<F>),
}

/// A sum being read. Its last term is `expanded * coefficient * powers` so far.
struct Sum<F: Field> {
    terms: Vec<(Monomial, F::Element)>,
    expanded: Option<Polynomial<F>>,
    coefficient: Option<F::Element>,
    powers: Vec<Power>,
    negative: bool,
    /// Whether the next factor follows a `/`.
    dividing: bool,
    /// Where its bracket opens.
    offset: usize,
}

impl<F: Field> Sum<F> {
    fn new(offset: usize) -> Self {
        Self {
            terms: Vec::new(),
            expanded: None,
            coefficient: None,
            powers: Vec::new(),
            negative: false,
            dividing: false,
            offset,
        }
    }
}

/// What the names in a text mean.
#[derive(Clone, Copy)]
pub struct Scope<'a> {
    pub variables: &'a [String],
    pub field: &'a AnyField,
    /// The length of vectors, or 0 for polynomials.
    pub rank: usize,
}

struct Parser<'a, 't, F: Field, M> {
    constants: FxHashMap<&'a str, F::Element>,
    has_parameters: bool,
    lexer: &'a mut Lexer<'t>,
    variables: FxHashMap<&'a str, u32>,
    expansion: Expansion<'a, F, M>,
}

/// Reads polynomials, with commas or semicolons between them, to the end of the text.
pub fn parse<F: Field, M: Monoid>(
    lexer: &mut Lexer,
    scope: Scope,
    algebra: &mut Algebra<F, M>,
    budget: &Budget,
) -> Result<Vec<Polynomial<F>>> {
    let constants = scope
        .field
        .constants()
        .into_iter()
        .map(|(name, c)| (name, algebra.field.element(c)))
        .collect();
    let expansion = Expansion::new(algebra, scope.field, lexer.text_length(), budget);
    let mut parser = Parser {
        lexer,
        constants,
        has_parameters: !scope.field.parameters().is_empty(),
        variables: scope.variables.iter().map(String::as_str).zip(0..).collect(),
        expansion,
    };
    let mut polynomials = Vec::new();
    while parser.lexer.current.kind != Kind::End {
        polynomials.push(if scope.rank > 0 {
            parser.vector(scope.rank)?
        } else {
            parser.equation()?
        });
        if !parser.lexer.current.is_separator() && parser.lexer.current.kind != Kind::End {
            return Err(parser.lexer.expected("an operator or a comma"));
        }
        parser.lexer.advance()?;
    }
    Ok(polynomials)
}

impl<F: Field, M: Monoid> Parser<'_, '_, F, M> {
    fn vector(&mut self, rank: usize) -> Result<Polynomial<F>> {
        let (start, mut entries) = (self.lexer.current.offset, Vec::new());
        if !self.lexer.accept('[')? {
            return Err(self
                .lexer
                .expected(&format!("a vector of length {rank} in square brackets")));
        }
        while entries.is_empty() || self.lexer.accept(',')? {
            entries.push(self.equation()?);
        }
        if !self.lexer.accept(']')? {
            return Err(self.lexer.expected("an operator, a comma or a closing square bracket"));
        }
        if entries.len() != rank {
            let cause = format!(
                "the vectors have unequal lengths: this one has {} entries, not {rank}",
                entries.len()
            );
            return Err(self.lexer.error_at(start, cause));
        }
        let (algebra, mut terms) = (&mut *self.expansion.algebra, Vec::new());
        for (entry, component) in entries.into_iter().zip(1..) {
            for (m, c) in entry.into_terms() {
                let mut powers = algebra.monomials.spell(m);
                powers.push(Power::new(algebra.monomials.variables(), component));
                terms.push((algebra.monomials.intern(&powers)?, c));
            }
        }
        algebra.sum(terms, self.expansion.budget)
    }

    fn equation(&mut self) -> Result<Polynomial<F>> {
        let start = self.lexer.current.offset;
        let mut terms = self.expression()?;
        if self.lexer.accept('=')? {
            let right = self.expression()?;
            terms.extend(
                right.into_iter().map(|(m, c)| (m, self.expansion.algebra.field.negate(&c))),
            );
        }
        self.lexer.locate(start, self.expansion.sum(terms))
    }

    fn expression(&mut self) -> Result<Vec<(Monomial, F::Element)>> {
        let (mut outer, mut sum) = (Vec::new(), Sum::new(0));
        loop {
            while self.lexer.current.is('+') || self.lexer.current.is('-') {
                sum.negative ^= self.lexer.advance()?.is('-');
            }
            let mut offset = self.lexer.current.offset;
            if self.lexer.accept('(')? {
                if outer.len() == DEEPEST_NESTING {
                    return Err(self.lexer.error_at(
                        offset,
                        format!("brackets are nested past the limit of {DEEPEST_NESTING}"),
                    ));
                }
                outer.push(std::mem::replace(&mut sum, Sum::new(offset)));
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
                if self.lexer.current.is('+') || self.lexer.current.is('-') {
                    break;
                }
                let Some(enclosing) = outer.pop() else { return Ok(sum.terms) };
                let inner = std::mem::replace(&mut sum, enclosing);
                if !self.lexer.accept(')')? {
                    return Err(self.lexer.expected("an operator or a closing bracket"));
                }
                offset = inner.offset;
                factor =
                    Factor::Polynomial(self.lexer.locate(offset, self.expansion.sum(inner.terms))?);
            }
        }
    }

    fn atom(&mut self) -> Result<Factor<F>> {
        let token = self.lexer.current;
        let factor = match token.kind {
            Kind::Number => self.expansion.number(token.text).map(Factor::Scalar),
            Kind::Name => self.name(token),
            _ => return Err(self.lexer.expected("a number, a variable or a bracket")),
        };
        let factor = self.lexer.locate(token.offset, factor)?;
        self.lexer.advance()?;
        Ok(factor)
    }

    fn name(&self, token: Token) -> Result<Factor<F>> {
        if let Some(&variable) = self.variables.get(token.text) {
            return Ok(Factor::Power(Power { variable, exponent: 1 }));
        }
        if let Some(constant) = self.constants.get(token.text) {
            return Ok(Factor::Scalar(constant.clone()));
        }
        let may_be_product = self.variables.keys().any(|name| token.text.starts_with(name));
        let hint =
            if may_be_product { "; write * between factors and ^ before an exponent" } else { "" };
        Err(bad_input!("unknown variable {}{hint}", token.shown()))
    }

    fn exponent(&mut self) -> Result<Option<u32>> {
        let raised = self.lexer.accept('^')?;
        let bracketed = raised && self.lexer.accept('(')?;
        let token = self.lexer.current;
        match (raised, token.kind) {
            (true, Kind::Number) if !token.text.contains('.') => {}
            (false, Kind::Superscript) => {}
            (true, _) => return Err(self.lexer.expected("a natural number as the exponent")),
            (false, _) => return Ok(None),
        }
        let Ok(exponent) = token.text.parse().or_else(|_| token.digits().parse::<i32>()) else {
            return Err(self.lexer.error_at(
                token.offset,
                format!("this exponent is past the limit of {}", i32::MAX),
            ));
        };
        self.lexer.advance()?;
        if bracketed && !self.lexer.accept(')')? {
            return Err(self.lexer.expected("a closing bracket after the exponent"));
        }
        if self.lexer.current.is('^') || self.lexer.current.kind == Kind::Superscript {
            return Err(self
                .lexer
                .error_at(self.lexer.current.offset, "a power of a power needs brackets"));
        }
        Ok(Some(exponent as u32))
    }

    /// Whether another factor of the same term follows.
    fn goes_on(&mut self, sum: &mut Sum<F>) -> Result<bool> {
        let next = self.lexer.current;
        sum.dividing = next.is('/');
        if sum.dividing || next.is('*') {
            self.lexer.advance()?;
            return Ok(true);
        }
        // Across lines, a missing comma is likelier than a product.
        Ok((next.kind == Kind::Name || next.is('(')) && !next.starts_line)
    }

    fn multiply(
        &mut self,
        sum: &mut Sum<F>,
        factor: Factor<F>,
        exponent: Option<u32>,
    ) -> Result<()> {
        let factor = match factor {
            Factor::Polynomial(p) if p.monomials.iter().all(|&m| m == ONE) => Factor::Scalar(
                p.coefficients
                    .into_iter()
                    .next()
                    .unwrap_or_else(|| self.expansion.algebra.field.zero()),
            ),
            factor => factor,
        };
        match factor {
            Factor::Scalar(mut scalar) => {
                if let Some(exponent) = exponent {
                    scalar = self.expansion.scalar_power(&scalar, exponent)?;
                }
                if sum.dividing {
                    scalar = self.expansion.inverse(&scalar)?;
                }
                // A derivative does not commute with its coefficients.
                if self.expansion.algebra.commutation.is_some()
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
            _ if sum.dividing => return Err(bad_input!("only a constant can divide")),
            Factor::Power(power) => {
                let is_out_of_order =
                    sum.powers.last().is_some_and(|last| last.variable > power.variable);
                if is_out_of_order && self.expansion.algebra.commutation.is_some() {
                    sum.expanded = Some(self.expand(sum)?);
                }
                sum.powers.push(Power { exponent: exponent.unwrap_or(1), ..power })
            }
            Factor::Polynomial(mut p) => {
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

    /// Takes the factors read so far.
    fn expand(&mut self, sum: &mut Sum<F>) -> Result<Polynomial<F>> {
        let is_bare = sum.coefficient.is_none() && sum.powers.is_empty();
        let coefficient =
            sum.coefficient.take().unwrap_or_else(|| self.expansion.algebra.field.one());
        let term = self.expansion.term(coefficient, &sum.powers)?;
        sum.powers.clear();
        match sum.expanded.take() {
            Some(expanded) if is_bare => Ok(expanded),
            Some(expanded) => self.expansion.product(&expanded, &term),
            None => Ok(term),
        }
    }

    fn finish_term(&mut self, sum: &mut Sum<F>) -> Result<()> {
        let term = self.expand(sum)?;
        let term = if std::mem::take(&mut sum.negative) {
            term.negated(&self.expansion.algebra.field)
        } else {
            term
        };
        sum.terms.extend(term.into_terms());
        Ok(())
    }
}
