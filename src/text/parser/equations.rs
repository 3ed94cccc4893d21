//! The part of the parser that reads linear differential equations.
//!
//! An equation is a vector of operators, with one component for each unknown function. A derivative of an unknown is
//! a monomial in its component, and every other name is a coefficient.

use super::Parser;
use super::factors::ParsedFactor;
use super::sums::PartialSum;
use crate::algebra::Polynomial;
use crate::field::{CommutativeRing, Field};
use crate::monomial::{Monoid, ONE, Power};
use crate::run::{Result, bad_input};
use crate::text::derivatives::{DIFF, Dependence, Derivative};
use crate::text::lexer::Kind;

/// Synonyms of `diff`: Maple's inert form, and the word that SymPy prints. If the file declares one of them as a
/// name, that meaning wins.
const DIFF_ELSEWHERE: [&str; 2] = ["Diff", "Derivative"];

impl<F: Field, M: Monoid> Parser<'_, '_, F, M> {
    /// Reads a name. If it is an unknown or its derivative, the arguments that may follow are skipped.
    pub(super) fn function(&mut self, unknowns: Dependence) -> Result<ParsedFactor<F>> {
        self.warn_of_index();
        let token = self.lexer.advance()?;
        let factor = self.factor_named(&token.name(), unknowns);
        let factor = self.lexer.locate(token.offset, factor)?;
        let next = self.lexer.current;
        if next.is('(') && matches!(factor, ParsedFactor::Polynomial(_)) {
            unknowns.skip_arguments(self.lexer)?;
        } else if next.is('(') && self.has_derivatives(&token.name(), unknowns) {
            let cause =
                format!("{} is written without arguments; write * for a product", token.shown());
            return Err(self.lexer.error_at(next.offset, cause));
        }
        Ok(factor)
    }

    /// Whether `name` is a parameter that stands for a function.
    fn has_derivatives(&self, name: &str, unknowns: Dependence) -> bool {
        let field = self.expansion.field;
        let mut others = field.parameters().iter().enumerate().skip(unknowns.variables.len());
        let Some((i, _)) = others.find(|(_, parameter)| *parameter == name) else { return false };
        let mut actions =
            self.expansion.algebra.commutation.iter().flat_map(|rules| rules.actions());
        actions.any(|action| !field.is_zero(&action.of_parameter(i).derivative))
    }

    fn factor_named(&mut self, name: &str, unknowns: Dependence) -> Result<ParsedFactor<F>> {
        let function = unknowns.functions.iter().position(|known| known == name);
        let constant = self.constants.get(name).cloned();
        let named = unknowns.derivative_named(name);
        if (function.is_some() || constant.is_some()) && matches!(named, Ok(Some(_))) {
            return Err(bad_input!(
                "{name} is ambiguous: it is a name, and a derivative too; rename it, or write {DIFF}(...)"
            ));
        }
        if let Some(constant) = constant {
            return Ok(ParsedFactor::Scalar(constant));
        }
        let derivative = match function {
            Some(function) => Some(Derivative { function, powers: Vec::new() }),
            None => named?,
        };
        let Some(Derivative { function, mut powers }) = derivative else {
            let hint = if self.lexer.current.is('(') {
                "; declare a function under parameters: and derivatives:"
            } else {
                ": it is no variable, unknown or parameter"
            };
            return Err(bad_input!("unknown name \"{name}\"{hint}"));
        };
        powers.push(Power::new(unknowns.variables.len(), function as u32 + 1));
        let one = self.expansion.algebra.field.one();
        self.expansion.term(one, &powers).map(ParsedFactor::Polynomial)
    }

    /// Whether a call `diff(` starts here. If so, the word is consumed and the bracket is not.
    pub(super) fn starts_diff(&mut self) -> Result<bool> {
        let token = self.lexer.current;
        let is_synonym = || {
            DIFF_ELSEWHERE.contains(&token.text)
                && !self.constants.contains_key(token.text)
                && !self.reserved.contains(token.text)
        };
        if self.unknowns.is_none()
            || token.kind != Kind::Name
            || token.text != DIFF && !is_synonym()
        {
            return Ok(false);
        }
        self.lexer.advance()?;
        if !self.lexer.current.is('(') {
            return Err(self.lexer.expected("a bracket"));
        }
        Ok(true)
    }

    /// The derivative of `p` with the orders `by`. Here `p` may have a term without an unknown.
    pub(super) fn derivative(&mut self, p: &Polynomial<F>, by: &[Power]) -> Result<Polynomial<F>> {
        let operator = self.expansion.term(self.expansion.algebra.field.one(), by)?;
        let product = self.expansion.product(&operator, p)?;
        let monomials = &self.expansion.algebra.monomials;
        Ok(product.into_terms().filter(|&(m, _)| m == ONE || monomials.component(m) > 0).collect())
    }

    pub(super) fn require_homogeneous(&self, start: usize, equation: &Polynomial<F>) -> Result<()> {
        if equation.monomials.contains(&ONE) {
            let cause = "this equation has a term without an unknown; for a right side, \
                         list one more unknown, and multiply the term by it";
            return Err(self.lexer.error_at(start, cause));
        }
        Ok(())
    }
}

impl<F: Field> PartialSum<F> {
    /// Multiplies the current term by a factor `p` in which an unknown occurs. Fails if the term becomes nonlinear.
    pub(super) fn take_linear(&mut self, p: Polynomial<F>, exponent: Option<u32>) -> Result<()> {
        let fault = if self.dividing {
            "an unknown divides"
        } else if exponent.is_some_and(|exponent| exponent != 1) {
            "an unknown has an exponent"
        } else if self.expanded.replace(p).is_some() {
            "two unknowns are multiplied"
        } else {
            return Ok(());
        };
        Err(bad_input!("this term is nonlinear: {fault}"))
    }
}
