//! Reads and writes the lines of a file before its polynomials: the variables, the characteristic and the headings.
//!
//! A *heading* is a line that starts with a word and a colon, such as `parameters: a,b`.

use std::fmt::Write;

use dashu_int::UBig;

use super::declarations::names;
use super::lexer::{Kind, Lexer};
use super::names::plain_name;
use super::ordering_name::with_commas;
use super::parser::{Scope, parse_reserving};
use super::rules::read_rules;
use super::scientific::ExponentSuffix;
use super::{characteristic, lists, msolve, phcpack};
use crate::algebra::{Algebra, Rule};
use crate::field::{AnyField, CommutativeRing, Extension, FieldKind, Functions, Scalar};
use crate::monomial::{Exponents, Monoid, MonomialOrdering};
use crate::run::{Budget, Result, bad_input};

/// The greatest degree of a field over its prime field.
const GREATEST_EXTENSION: usize = 1000;
/// The most extensions in a tower. Arithmetic recurses once for each of them.
const MOST_EXTENSIONS: usize = 9;

/// What a file says before its polynomials.
pub struct Header {
    pub variables: Vec<String>,
    /// The field of constants, which is the field of coefficients without the parameters.
    pub constants: AnyField,
    pub parameters: Vec<String>,
    pub rules: Vec<Rule<Scalar>>,
    /// The unknown functions. If there are any, the file holds differential equations, and the variables are the
    /// independent ones.
    pub unknowns: Vec<String>,
    /// The rank of the free module, or 0 for a file of polynomials.
    pub rank: usize,
    /// The degree of each variable, or nothing if the file gives none.
    pub degrees: Vec<u32>,
    /// The warnings that arose while the header was read.
    pub warnings: Vec<String>,
}

/// The headings that the caller must read later, because they can only be understood once the ring exists.
#[derive(Default)]
pub struct Deferred<'t> {
    pub actions: Vec<Lexer<'t>>,
    pub derivatives: Vec<Lexer<'t>>,
    pub nonzero: Vec<Lexer<'t>>,
    pub relations: Vec<Lexer<'t>>,
    pub side: Option<Lexer<'t>>,
}

impl Header {
    pub fn new(variables: Vec<String>, constants: AnyField) -> Self {
        Self {
            variables,
            constants,
            parameters: Vec::new(),
            rules: Vec::new(),
            unknowns: Vec::new(),
            rank: 0,
            degrees: Vec::new(),
            warnings: Vec::new(),
        }
    }

    pub fn read<'t>(
        lexer: &mut Lexer<'t>,
        deferred: &mut Deferred<'t>,
        budget: &Budget,
    ) -> Result<Self> {
        if msolve::is_output(lexer) {
            return msolve::read(lexer, budget);
        }
        if phcpack::is_system(lexer) {
            return phcpack::read(lexer, budget);
        }
        let mut header = Self::read_ring(lexer, budget)?;
        // These lines are read last, when all names are known.
        let mut extensions = Vec::new();
        let mut rules = Vec::new();
        loop {
            let mut after = lexer.clone();
            let word = after.advance()?;
            if word.kind != Kind::Name || !after.accept(':')? {
                break;
            }
            // Without this test, the equations on the next line would be taken for inequations.
            if word.text == "nonzero" && after.current.starts_line {
                return Err(lexer.error_at(
                    word.offset,
                    "the heading nonzero needs a polynomial on its own line",
                ));
            }
            let mut line = after.line()?;
            match word.text {
                "actions" => deferred.actions.push(line.line()?),
                "degrees" if !header.degrees.is_empty() => {
                    return Err(lexer.error_at(word.offset, "the degrees are given twice"));
                }
                "degrees" => header.degrees = read_degrees(&mut line, header.variables.len())?,
                "derivatives" => deferred.derivatives.push(line.line()?),
                "extension" => extensions.push(line.line()?),
                "nonzero" => deferred.nonzero.push(line.line()?),
                "parameters" => header.parameters.extend(names(&mut line)?.0),
                "rank" => {
                    let rank = line.current.text.parse().ok().filter(|&rank| rank > 0);
                    header.rank =
                        rank.ok_or_else(|| line.expected("the rank, a positive integer"))?;
                    line.advance()?;
                }
                "relations" => deferred.relations.push(line.line()?),
                "rules" => rules.push(line.line()?),
                "side" => deferred.side = Some(line.line()?),
                "unknowns" => header.unknowns.extend(names(&mut line)?.0),
                _ => {
                    let cause = format!(
                        "unknown heading {}; choose from actions, degrees, derivatives, extension, nonzero, \
                         parameters, rank, relations, rules, side, unknowns",
                        word.shown()
                    );
                    return Err(lexer.error_at(word.offset, cause));
                }
            }
            if line.current.kind != Kind::End {
                return Err(line.expected("the end of the line"));
            }
            *lexer = after;
        }
        for mut line in extensions {
            header.adjoin_root(&mut line, budget)?;
        }
        let field = header.field()?;
        header.rules = read_rules(rules, &header.variables, &field, &mut header.warnings, budget)?;
        if !header.unknowns.is_empty() {
            if header.rank > 0 {
                return Err(bad_input!("a file with unknowns takes no rank: that is their number"));
            }
            header.rank = header.unknowns.len();
        }
        lists::start(lexer, &mut header, budget)?;
        Ok(header)
    }

    /// Reads the variables and the characteristic. In msolve's format they take a line each. Evans's format has
    /// semicolons between the variables and may omit the characteristic, which is then 0.
    fn read_ring(lexer: &mut Lexer, budget: &Budget) -> Result<Self> {
        let (variables, by_semicolons) = names(lexer)?;
        let mut after = lexer.clone();
        let first = after.advance()?;
        after.accept(',')?;
        let stands_alone = after.current.starts_line || after.current.kind == Kind::End;
        let may_be_polynomial = by_semicolons && after.current.kind != Kind::Name;
        if first.kind == Kind::Number && first.starts_line && stands_alone && !may_be_polynomial {
            let characteristic =
                first.text.parse::<UBig>().map_err(|_| lexer.expected("the characteristic"))?;
            let field = lexer.locate(first.offset, AnyField::of_characteristic(characteristic))?;
            *lexer = after;
            Ok(Self::new(variables, field))
        } else if by_semicolons {
            Ok(Self::new(variables, AnyField::rationals()))
        } else {
            let characteristic = characteristic::read(lexer, budget)?;
            let field = lexer.locate(first.offset, AnyField::of_characteristic(characteristic))?;
            Ok(Self::new(variables, field))
        }
    }

    /// Extends the constants by a root of the polynomial on the `line`. The root takes the name of the variable in
    /// that polynomial.
    fn adjoin_root(&mut self, line: &mut Lexer, budget: &Budget) -> Result<()> {
        let start = line.current.offset;
        let base = self.constants.clone();
        let Some(name) = new_name(line.clone(), &base)? else {
            return Err(line.expected("a polynomial in a new name"));
        };
        let names = [plain_name(name).into_owned()];
        let scope = Scope::new(&names, &base);
        let reserved = [&self.variables[..], &self.parameters].concat();
        let mut algebra = Algebra::new(base.clone(), Exponents::new(MonomialOrdering::lex(&[0])));
        let parsed = parse_reserving(line, scope, &reserved, &mut algebra, budget)?;
        self.warnings.extend(parsed.warnings);
        let extension = match &parsed.polynomials[..] {
            _ if base.generators().len() == MOST_EXTENSIONS => {
                Err(bad_input!("this is past the limit of {MOST_EXTENSIONS} extensions"))
            }
            [p] if algebra.degree(p) as usize > GREATEST_EXTENSION / degree(&base) => {
                Err(bad_input!("the degree of the field is past the limit of {GREATEST_EXTENSION}"))
            }
            [p] => {
                let mut modulus = vec![base.zero(); algebra.degree(p) as usize + 1];
                for (m, c) in p.terms() {
                    modulus[algebra.monomials.degree(m) as usize] = c.clone();
                }
                Extension::new(base, &names[0], modulus, false, budget)
            }
            _ => Err(bad_input!("an extension takes one polynomial")),
        };
        self.constants = AnyField::new(line.locate(start, extension)?);
        Ok(())
    }

    pub fn field(&self) -> Result<AnyField> {
        if self.parameters.is_empty() {
            return Ok(self.constants.clone());
        }
        Ok(AnyField::new(Functions::new(self.constants.clone(), self.parameters.clone())?))
    }

    /// Writes the variables, the characteristic, and the headings for extensions, parameters, degrees, unknowns and
    /// rank.
    pub fn write(&self, out: &mut String) {
        fn write_extensions(field: &AnyField, out: &mut String) {
            if let Some(extension) = field.as_kind::<Extension>() {
                write_extensions(&extension.base, out);
                out.push_str("extension: ");
                extension.write(&extension.modulus, out);
                out.push('\n');
            }
        }
        let _ = writeln!(out, "{}\n{}", self.variables.join(","), self.constants.characteristic());
        write_extensions(&self.constants, out);
        if !self.parameters.is_empty() {
            let _ = writeln!(out, "parameters: {}", self.parameters.join(","));
        }
        if !self.degrees.is_empty() {
            let _ = writeln!(out, "degrees: {}", with_commas(&self.degrees));
        }
        if !self.unknowns.is_empty() {
            let _ = writeln!(out, "unknowns: {}", self.unknowns.join(","));
        } else if self.rank > 0 {
            let _ = writeln!(out, "rank: {}", self.rank);
        }
    }
}

/// Reads the degrees of so many `variables`, with commas between them.
fn read_degrees(line: &mut Lexer, variables: usize) -> Result<Vec<u32>> {
    let start = line.current.offset;
    let mut degrees = Vec::new();
    while degrees.is_empty() || line.accept(',')? {
        let degree = line.current.text.parse().ok().filter(|&degree| degree > 0);
        degrees.push(degree.ok_or_else(|| line.expected("a degree, which is a positive integer"))?);
        line.advance()?;
    }
    if line.current.kind == Kind::End && degrees.len() != variables {
        let cause = format!("there are {} degrees for {variables} variables", degrees.len());
        return Err(line.error_at(start, cause));
    }
    Ok(degrees)
}

/// The first name on the `line` that is not a generator of `base`. A name that may be the exponent of a number, as
/// `e` in `2e-1`, counts only if there is no other.
fn new_name<'t>(mut line: Lexer<'t>, base: &AnyField) -> Result<Option<&'t str>> {
    let known = base.generators();
    let mut doubtful = None;
    let mut may_be_exponent = false;
    while line.current.kind != Kind::End {
        let token = line.current;
        if token.kind == Kind::Name && known.iter().all(|(name, _)| *name != token.name()) {
            if !may_be_exponent {
                return Ok(Some(token.text));
            }
            doubtful = doubtful.or(Some(token.text));
        }
        may_be_exponent =
            token.kind == Kind::Number && ExponentSuffix::starting(line.after()).is_some();
        line.advance()?;
    }
    Ok(doubtful)
}

/// The degree of a tower of extensions over its prime field.
fn degree(field: &AnyField) -> usize {
    if let Some(e) = field.as_kind::<Extension>() { e.degree() * degree(&e.base) } else { 1 }
}
