//! Reads PHCpack's format. The first line has the number of polynomials, and perhaps the number of variables. Each
//! polynomial ends with a semicolon. Any text may follow the last one, such as a title and the solutions.

use rustc_hash::FxHashSet;

use super::header::Header;
use super::lexer::{Kind, Lexer, Token};
use super::scientific::ExponentSuffix;
use crate::field::{AnyField, CommutativeRing, Extension};
use crate::run::{Budget, Error, Result};

/// PHCpack reads these as the imaginary unit, and never as variables.
const IMAGINARY_UNITS: [&str; 2] = ["i", "I"];

/// Whether a file is in this format, given a lexer at its first token. No other format starts with a number.
pub fn is_system(lexer: &Lexer) -> bool {
    lexer.current.kind == Kind::Number
}

/// Finds the ring, and restricts the lexer to the polynomials. As in PHCpack, the variables come in the order of
/// their first appearance.
pub fn read(lexer: &mut Lexer, budget: &Budget) -> Result<Header> {
    let first = lexer.clone();
    let count = positive(lexer)?.ok_or_else(|| first.expected("the name of a variable"))?;
    let announced = if lexer.current.starts_line { None } else { positive(lexer)? };
    if !lexer.current.starts_line {
        return Err(first.expected("the name of a variable"));
    }
    let mut names = Names::default();
    let end = names.collect(lexer.clone(), count, budget)?;
    let found = names.variables.len();
    if found == 0 || announced.is_some_and(|announced| announced != found) {
        let announced = announced.map_or("some".to_owned(), |number| number.to_string());
        let unit = names.unit.map(|unit| format!(", as {unit} is the imaginary unit"));
        let cause = format!(
            "this system in PHCpack's format should have {announced} variables, but has {found}{}",
            unit.unwrap_or_default()
        );
        return Err(first.error_at(first.current.offset, cause));
    }
    let mut header = Header::new(Vec::new(), names.field(budget)?);
    if let Some(offset) = names.further_polynomial(lexer.part(end..lexer.text_length())) {
        let cause = format!(
            "the text from here on is ignored, as the first line counts only {count} of the \
             polynomials; raise that number to read more"
        );
        header.warnings.push(lexer.error_at(offset, cause).to_string());
    }
    header.variables = names.variables;
    *lexer = lexer.part(lexer.current.offset..end)?;
    Ok(header)
}

/// Takes the current token if it is a positive integer.
fn positive(lexer: &mut Lexer) -> Result<Option<usize>> {
    let number = lexer.current.text.parse().ok().filter(|&number| number > 0);
    if number.is_some() {
        lexer.advance()?;
    }
    Ok(number)
}

/// The current token. A number is first extended by its exponent, as in `1.5E-03`, so that the `E` is not taken for
/// a name.
fn whole_token<'t>(lexer: &mut Lexer<'t>) -> Token<'t> {
    if lexer.current.kind == Kind::Number
        && let Some(suffix) = ExponentSuffix::starting(lexer.after())
    {
        lexer.lengthen(suffix.text.len());
    }
    lexer.current
}

/// The names that occur in the polynomials.
#[derive(Default)]
struct Names<'t> {
    variables: Vec<String>,
    seen: FxHashSet<String>,
    /// The name that the file uses for the imaginary unit, if that occurs.
    unit: Option<&'t str>,
}

impl<'t> Names<'t> {
    /// Collects the names in `count` polynomials, and returns the offset after the last semicolon. The lexer must
    /// not go beyond that, as the text that follows need not consist of tokens.
    fn collect(&mut self, mut lexer: Lexer<'t>, count: usize, budget: &Budget) -> Result<usize> {
        let mut ended = 0;
        let mut tokens = 0;
        let mut follows_factor = false;
        loop {
            tokens += 1;
            budget.check_at(tokens)?;
            let token = whole_token(&mut lexer);
            // Any name is a variable here, so `sin(x)` or `1.0D-02` would silently be a product.
            if follows_factor && (token.kind == Kind::Name || token.is('(')) {
                let cause = "PHCpack's format has polynomials only, with * between their factors, \
                             ; after each, and E before the exponent of a number";
                return Err(lexer.error_at(token.offset, cause));
            }
            follows_factor = matches!(token.kind, Kind::Name | Kind::Number);
            match token.kind {
                Kind::Name => lexer.locate(token.offset, self.note(token))?,
                Kind::Symbol(';') if ended + 1 == count => return Ok(token.offset + 1),
                Kind::Symbol(';') => ended += 1,
                Kind::Symbol(',' | ':') | Kind::End => {
                    let cause = format!(
                        "a file that starts with a number is in PHCpack's format, so it needs \
                         {count} polynomials that each end with a semicolon, but this one has \
                         {ended} before {}; any other file starts with its variables",
                        token.shown()
                    );
                    return Err(lexer.error_at(token.offset, cause));
                }
                _ => {}
            }
            lexer.advance()?;
        }
    }

    fn note(&mut self, token: Token<'t>) -> Result<()> {
        let name = token.name();
        if !IMAGINARY_UNITS.contains(&token.text) {
            if !self.seen.contains(&*name) {
                self.seen.insert(name.to_string());
                self.variables.push(name.into_owned());
            }
        } else if *self.unit.get_or_insert(token.text) != token.text {
            let cause =
                "i and I are both the imaginary unit in PHCpack's format; write only one of them";
            return Err(Error::Input(cause.to_owned()).into());
        }
        Ok(())
    }

    /// The rationals, with the imaginary unit if that occurs.
    fn field(&self, budget: &Budget) -> Result<AnyField> {
        let rationals = AnyField::rationals();
        let Some(unit) = self.unit else { return Ok(rationals) };
        let modulus = vec![rationals.one(), rationals.zero(), rationals.one()];
        Ok(AnyField::new(Extension::new(rationals, unit, modulus, false, budget)?))
    }

    /// The offset of the `rest` of the file, if that starts with what looks like one more polynomial: a formula with
    /// one of the variables, and then a semicolon.
    fn further_polynomial(&self, rest: Result<Lexer>) -> Option<usize> {
        let mut rest = rest.ok()?;
        let start = rest.current.offset;
        let mut has_variable = false;
        while !whole_token(&mut rest).is(';') {
            let token = rest.advance().ok().filter(|token| token.kind != Kind::End)?;
            if token.is(':') || token.is(',') {
                return None;
            }
            has_variable |= token.kind == Kind::Name && self.seen.contains(&*token.name());
        }
        has_variable.then_some(start)
    }
}
