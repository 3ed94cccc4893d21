//! Parses polynomials, vectors and equations as people type them.
//!
//! The parser expands as it reads, and builds no syntax tree. Open brackets are kept on an explicit stack, so that
//! deep nesting cannot overflow the call stack.
//!
//! | Part | Job |
//! |---|---|
//! | `equations` | derivatives and unknown functions in linear differential equations |
//! | `line_breaks` | the warning about a comma that may be missing at the end of a line |

mod equations;
mod line_breaks;

use rustc_hash::{FxHashMap, FxHashSet};

use self::line_breaks::LineBreak;
use super::derivatives::Dependence;
use super::expansion::Expansion;
use super::lexer::{Kind, Lexer, MINUS_SIGNS, Token, length_while};
use super::lists;
use super::names::{RoundBrackets, name_length, plain_name};
use super::scientific::{ExponentSuffix, Reading, is_indexed};
use super::warnings::{Doubt, Warnings};
use crate::algebra::{Algebra, Polynomial};
use crate::field::{AnyField, Field};
use crate::monomial::{Monoid, Monomial, ONE, Power};
use crate::run::{Budget, Error, Result, bad_input};

/// An open bracket costs some hundred bytes, so without a limit a text could fill the memory.
const DEEPEST_NESTING: usize = 100_000;

enum ParsedFactor<F: Field> {
    Scalar(F::Element),
    Power(Power),
    Polynomial(Polynomial<F>),
}

/// A sum that is being read. The part of its current term that has been read is `expanded * coefficient * powers`,
/// and the earlier terms are in `terms`.
struct PartialSum<F: Field> {
    terms: Vec<(Monomial, F::Element)>,
    expanded: Option<Polynomial<F>>,
    coefficient: Option<F::Element>,
    powers: Vec<Power>,
    negative: bool,
    /// Whether the next factor follows a `/`.
    dividing: bool,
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

/// What the names in a text mean.
#[derive(Clone, Copy)]
pub struct Scope<'a> {
    pub variables: &'a [String],
    pub field: &'a AnyField,
    /// The length of vectors, or 0 for polynomials.
    pub rank: usize,
    /// The unknown functions. If there are any, a vector is written as a differential equation in them.
    pub unknowns: &'a [String],
}

impl<'a> Scope<'a> {
    /// The scope of plain polynomials, without vectors or unknowns.
    pub fn new(variables: &'a [String], field: &'a AnyField) -> Self {
        Self { variables, field, rank: 0, unknowns: &[] }
    }

    pub(super) fn dependence(self) -> Option<Dependence<'a>> {
        let Self { unknowns, variables, .. } = self;
        (!unknowns.is_empty()).then_some(Dependence { functions: unknowns, variables })
    }
}

/// The polynomials of a text.
pub struct Parsed<F: Field> {
    pub polynomials: Vec<Polynomial<F>>,
    /// Warnings about places that may have been meant otherwise, each with its line and column.
    pub warnings: Vec<String>,
}

struct Parser<'a, 't, F: Field, M> {
    lexer: &'a mut Lexer<'t>,
    variables: FxHashMap<&'a str, u32>,
    constants: FxHashMap<&'a str, F::Element>,
    /// Names that the file declares, but that have no meaning in this text.
    reserved: FxHashSet<&'a str>,
    /// The letters among `e` and `E` for which a name like `e1` is declared. Such a name looks like the exponent of
    /// a number.
    indexed_letters: Vec<char>,
    has_parameters: bool,
    unknowns: Option<Dependence<'a>>,
    expansion: Expansion<'a, F, M>,
    warnings: Warnings,
    /// The signs that start a line, in the expression that was read last.
    line_breaks: Vec<LineBreak>,
}

/// Reads polynomials, with commas or semicolons between them, to the end of the text. Braces may
/// stand around them all.
pub fn parse<F: Field, M: Monoid>(
    lexer: &mut Lexer,
    scope: Scope,
    algebra: &mut Algebra<F, M>,
    budget: &Budget,
) -> Result<Parsed<F>> {
    parse_reserving(lexer, scope, &[], algebra, budget)
}

/// As [`parse`], in a part of a file where the `reserved` names cannot be used.
pub(super) fn parse_reserving<F: Field, M: Monoid>(
    lexer: &mut Lexer,
    scope: Scope,
    reserved: &[String],
    algebra: &mut Algebra<F, M>,
    budget: &Budget,
) -> Result<Parsed<F>> {
    let constants = scope.field.generators().into_iter();
    let constants =
        FxHashMap::from_iter(constants.map(|(name, c)| (name, algebra.field.element(c))));
    let reserved = [reserved, scope.unknowns].concat();
    let names = scope.variables.iter().chain(&reserved).map(String::as_str);
    let names = names.chain(constants.keys().copied());
    lexer.set_round_brackets(RoundBrackets::among(names.clone()));
    if lexer.current.is('{') {
        lists::enter(lexer, budget)?;
    }
    let mut indexed_letters = vec!['e', 'E'];
    indexed_letters.retain(|&letter| names.clone().any(|name| is_indexed(name, letter)));
    let mut parser = Parser {
        expansion: Expansion::new(algebra, scope.field, lexer.text_length(), budget),
        lexer,
        variables: scope.variables.iter().map(String::as_str).zip(0..).collect(),
        constants,
        reserved: reserved.iter().map(String::as_str).collect(),
        indexed_letters,
        has_parameters: !scope.field.parameters().is_empty(),
        unknowns: scope.dependence(),
        warnings: Warnings::default(),
        line_breaks: Vec::new(),
    };
    let mut polynomials = Vec::new();
    while parser.lexer.current.kind != Kind::End {
        let start = parser.lexer.current.offset;
        let is_vector = scope.rank > 0 && parser.unknowns.is_none();
        let p = if is_vector { parser.vector(scope.rank)? } else { parser.equation()? };
        if parser.unknowns.is_some() {
            parser.require_homogeneous(start, &p)?;
        }
        polynomials.push(p);
        parser.separator()?;
    }
    Ok(Parsed { polynomials, warnings: parser.warnings.into_texts() })
}

impl<F: Field, M: Monoid> Parser<'_, '_, F, M> {
    fn separator(&mut self) -> Result<()> {
        let token = self.lexer.current;
        if !token.is_separator() && token.kind != Kind::End {
            return Err(self.lexer.expected("an operator or a comma"));
        }
        if token.is(',') && looks_like_one_number(self.lexer.before(), self.lexer.after()) {
            let cause = "this comma is read as the end of a polynomial; if it belongs to a \
                         number, write a point before the decimals and nothing between the digits";
            self.warnings.add(Doubt::DecimalComma, self.lexer, token.offset, cause.to_owned());
        }
        self.lexer.advance().map(drop)
    }

    fn vector(&mut self, rank: usize) -> Result<Polynomial<F>> {
        let start = self.lexer.current.offset;
        if !self.lexer.accept('[')? {
            let what = format!("a vector of length {rank} in square brackets");
            return Err(self.lexer.expected(&what));
        }
        let mut terms = Vec::new();
        let mut length = 0;
        while length == 0 || self.lexer.accept(',')? {
            length += 1;
            let entry = self.equation()?;
            if length <= rank {
                for (m, c) in entry.into_terms() {
                    terms.push((self.expansion.in_component(m, length)?, c));
                }
            }
        }
        if !self.lexer.accept(']')? {
            return Err(self.lexer.expected("an operator, a comma or a closing square bracket"));
        }
        if length != rank {
            let cause = format!(
                "the vectors have unequal lengths: this one has {length} entries, not {rank}"
            );
            return Err(self.lexer.error_at(start, cause));
        }
        self.expansion.algebra.sum(terms, self.expansion.budget)
    }

    fn equation(&mut self) -> Result<Polynomial<F>> {
        let start = self.lexer.current.offset;
        let mut terms = self.side(start)?;
        if self.lexer.accept('=')? {
            for (m, c) in self.side(start)? {
                terms.push((m, self.expansion.algebra.field.negate(&c)));
            }
        }
        self.lexer.locate(start, self.expansion.sum(terms))
    }

    /// The terms of one side of the equation that starts at this offset.
    fn side(&mut self, start: usize) -> Result<Vec<(Monomial, F::Element)>> {
        self.line_breaks.clear();
        let terms = self.expression()?;
        let table = &self.expansion.algebra.monomials;
        let monomials = terms.iter().map(|&(m, _)| (m, table.degree(m)));
        if let Some(offset) = line_breaks::doubtful(&self.line_breaks, monomials, start, self.lexer)
        {
            let cause = "this line is added to the one before it; for two polynomials put a comma \
                         between them, and for one indent this line";
            self.warnings.add(Doubt::LinesAddedUp, self.lexer, offset, cause.to_owned());
        }
        Ok(terms)
    }

    /// Reads a sum, and returns its terms. Each pass of the outer loop starts a factor. The inner loop finishes that
    /// factor, and also every bracket that closes after it.
    fn expression(&mut self) -> Result<Vec<(Monomial, F::Element)>> {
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

    fn atom(&mut self) -> Result<ParsedFactor<F>> {
        let token = self.lexer.current;
        if let Some(unknowns) = self.unknowns.filter(|_| token.kind == Kind::Name) {
            return self.function(unknowns);
        }
        let factor = match token.kind {
            Kind::Number => self.number().map(ParsedFactor::Scalar),
            Kind::Name => self.name(token),
            _ => return Err(self.lexer.expected("a number, a variable or a bracket")),
        };
        let factor = self.lexer.locate(token.offset, factor)?;
        self.lexer.advance()?;
        Ok(factor)
    }

    /// The value of the number at the current token. If an exponent such as `e-2` follows, the token is extended to
    /// include it.
    fn number(&mut self) -> Result<F::Element> {
        let Token { text, offset, .. } = self.lexer.current;
        let Some(mut suffix) = ExponentSuffix::starting(self.lexer.after()) else {
            return self.expansion.number(text, 0);
        };
        suffix.name = self.lexer.name_starting(self.lexer.after());
        let is_declared = |name: &str| {
            let name = &*plain_name(name);
            self.variables.contains_key(name)
                || self.constants.contains_key(name)
                || self.reserved.contains(name)
        };
        let has_indexed = suffix.text.starts_with(&self.indexed_letters[..]);
        match suffix.reading(text, is_declared, has_indexed) {
            Reading::Refused(cause) => Err(Error::Input(cause).into()),
            Reading::Product(warning) => {
                if let Some(cause) = warning {
                    self.warnings.add(Doubt::ExponentReadAsProduct, self.lexer, offset, cause);
                }
                self.expansion.number(text, 0)
            }
            Reading::Number(warning) => {
                if let Some(cause) = warning {
                    self.warnings.add(Doubt::NameReadAsExponent, self.lexer, offset, cause);
                }
                self.lexer.lengthen(suffix.text.len());
                self.expansion.number(text, suffix.exponent())
            }
        }
    }

    fn name(&mut self, token: Token) -> Result<ParsedFactor<F>> {
        let name = &*token.name();
        self.warn_of_index();
        if let Some(&variable) = self.variables.get(name) {
            return Ok(ParsedFactor::Power(Power { variable, exponent: 1 }));
        }
        if let Some(constant) = self.constants.get(name) {
            return Ok(ParsedFactor::Scalar(constant.clone()));
        }
        let may_be_product = self.variables.keys().any(|known| name.starts_with(known));
        let hint =
            if may_be_product { "; write * between factors and ^ before an exponent" } else { "" };
        Err(bad_input!("unknown variable {}{hint}", token.shown()))
    }

    /// Warns if the current name is followed by what looks like an index, as in `x(2)`, but is read as a product.
    fn warn_of_index(&mut self) {
        if !self.lexer.after().starts_with('(') {
            return;
        }
        let token = self.lexer.current;
        let rest = self.lexer.onwards();
        let indexed = Token { text: &rest[..name_length(rest, RoundBrackets::Index)], ..token };
        if indexed.text.len() > token.text.len() {
            let cause = format!(
                "{} is read as a product, as it is no declared name; write * before the bracket, \
                 or list it among the variables or parameters",
                indexed.shown()
            );
            self.warnings.add(Doubt::IndexReadAsFactor, self.lexer, token.offset, cause);
        }
    }

    fn exponent(&mut self) -> Result<Option<u32>> {
        let raised = self.lexer.accept('^')?;
        let closing = match self.lexer.current.kind {
            Kind::Symbol('(') if raised => Some(')'),
            Kind::Symbol('{') if raised => Some('}'),
            _ => None,
        };
        if closing.is_some() {
            self.lexer.advance()?;
        }
        let token = self.lexer.current;
        match (raised, token.kind) {
            (true, Kind::Number) if !token.text.contains('.') => {}
            (false, Kind::Superscript) => {}
            (true, _) => return Err(self.lexer.expected("a natural number as the exponent")),
            (false, _) => return Ok(None),
        }
        let Ok(exponent) = token.text.parse().or_else(|_| token.digits().parse::<i32>()) else {
            let cause = format!("this exponent is past the limit of {}", i32::MAX);
            return Err(self.lexer.error_at(token.offset, cause));
        };
        self.lexer.advance()?;
        if let Some(closing) = closing
            && !self.lexer.accept(closing)?
        {
            return Err(self.lexer.expected("a closing bracket after the exponent"));
        }
        let next = self.lexer.current;
        if next.is('^') || next.kind == Kind::Superscript {
            return Err(self.lexer.error_at(next.offset, "a power of a power needs brackets"));
        }
        Ok(Some(exponent as u32))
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

/// Whether a comma between these two texts is more likely a decimal comma than a separator of polynomials. That is
/// so if it has digits on both sides, and as a separator would leave something that nobody writes: a term `0`, a
/// number with a leading zero, or a constant by itself.
fn looks_like_one_number(before: &str, after: &str) -> bool {
    let operand = before.trim_end_matches(|c: char| c.is_ascii_digit());
    let whole = &before[operand.len()..];
    let (decimals, rest) = after.split_at(length_while(after, |c| c.is_ascii_digit()));
    let operand = operand.trim_end_matches(' ');
    let is_term = operand.ends_with(['+', '\n', '\r']) || operand.ends_with(MINUS_SIGNS);
    let is_factor = operand.ends_with(['*', '=']) && !operand.ends_with("**");
    if whole.is_empty() || decimals.is_empty() || !(is_term || is_factor) {
        return false;
    }
    let stands_alone = rest.trim_start().chars().next().is_none_or(|c| matches!(c, ',' | ';'));
    let has_leading_zero = decimals.len() > 1 && decimals.starts_with('0');
    whole == "0" && is_term || has_leading_zero || stands_alone && decimals != "0"
}
