use dashu_int::UBig;
use rustc_hash::FxHashSet;

use super::lexer::{Kind, Lexer};
use crate::field::AnyField;
use crate::run::Result;

/// What a file says before its polynomials.
pub struct Header {
    pub variables: Vec<String>,
    pub field: AnyField,
}

impl Header {
    /// Reads msolve's two lines, or Evans's one, which is known by its semicolons.
    pub fn read(lexer: &mut Lexer) -> Result<Self> {
        let (variables, by_semicolons) = names(lexer)?;
        let mut after = lexer.clone();
        let first = after.advance()?;
        after.accept(',')?;
        let stands_alone = after.current.starts_line || after.current.kind == Kind::End;
        if first.kind == Kind::Number
            && first.starts_line
            && stands_alone
            && !(by_semicolons && after.current.kind != Kind::Name)
        {
            let characteristic =
                first.text.parse::<UBig>().map_err(|_| lexer.expected("the characteristic"))?;
            let field = lexer.locate(first.offset, AnyField::of_characteristic(characteristic))?;
            *lexer = after;
            Ok(Self { variables, field })
        } else if by_semicolons {
            Ok(Self { variables, field: AnyField::Rationals })
        } else {
            Err(lexer.expected("the characteristic (0 or a prime) on a line of its own"))
        }
    }
}

/// Distinct names up to the end of the line, which a comma puts off. Also whether a semicolon
/// stood among them.
pub(super) fn names(lexer: &mut Lexer) -> Result<(Vec<String>, bool)> {
    let (mut names, mut seen, mut by_semicolons) = (Vec::new(), FxHashSet::default(), false);
    loop {
        if lexer.current.kind != Kind::Name {
            return Err(lexer.expected("the name of a variable"));
        }
        let name = lexer.advance()?;
        if !seen.insert(name.text) {
            return Err(lexer
                .error_at(name.offset, format!("the variable {} is listed twice", name.shown())));
        }
        names.push(name.text.to_owned());
        let by_comma = lexer.accept(',')?;
        by_semicolons |= lexer.accept(';')?;
        let goes_on = by_comma && lexer.current.kind == Kind::Name;
        if lexer.current.kind == Kind::End || lexer.current.starts_line && !goes_on {
            return Ok((names, by_semicolons));
        }
    }
}
