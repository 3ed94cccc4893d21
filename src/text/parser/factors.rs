//! The part of the parser that reads a single factor without brackets: a number or a name, and its exponent.

use super::Parser;
use crate::algebra::Polynomial;
use crate::field::Field;
use crate::monomial::{Monoid, Power};
use crate::run::{Error, Result, bad_input};
use crate::text::lexer::{Kind, Token};
use crate::text::names::{RoundBrackets, name_length, plain_name};
use crate::text::scientific::{ExponentSuffix, Reading};
use crate::text::warnings::Doubt;

pub(super) enum ParsedFactor<F: Field> {
    Scalar(F::Element),
    Power(Power),
    Polynomial(Polynomial<F>),
}

impl<F: Field, M: Monoid> Parser<'_, '_, F, M> {
    pub(super) fn atom(&mut self) -> Result<ParsedFactor<F>> {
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
    pub(super) fn warn_of_index(&mut self) {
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

    pub(super) fn exponent(&mut self) -> Result<Option<u32>> {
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
}
