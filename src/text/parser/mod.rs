//! Parses polynomials, vectors and equations as people type them.
//!
//! The parser expands as it reads, and builds no syntax tree. Open brackets are kept on an explicit stack, so that
//! deep nesting cannot overflow the call stack.
//!
//! | Part | Job |
//! |---|---|
//! | `sums` | sums, products and brackets |
//! | `factors` | numbers, names and exponents |
//! | `equations` | derivatives and unknown functions in linear differential equations |
//! | `commas` | the separators of polynomials, and the warning about a decimal comma |
//! | `line_breaks` | the warning about a comma that may be missing at the end of a line |

mod commas;
mod equations;
mod factors;
mod line_breaks;
mod sums;

use rustc_hash::{FxHashMap, FxHashSet};

use self::line_breaks::LineBreak;
use super::derivatives::Dependence;
use super::expansion::Expansion;
use super::lexer::{Kind, Lexer};
use super::lists;
use super::names::RoundBrackets;
use super::scientific::is_indexed;
use super::warnings::{Doubt, Warnings};
use crate::algebra::{Algebra, Polynomial};
use crate::field::{AnyField, Field};
use crate::monomial::{Monoid, Monomial};
use crate::run::{Budget, Result};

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
}
