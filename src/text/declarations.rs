//! Reads the lines that declare names: the variables, the parameters and the unknowns.

use rustc_hash::FxHashSet;

use super::lexer::{Kind, Lexer};
use super::names::RoundBrackets;
use crate::run::Result;

/// Reads distinct names up to the end of the line. After a comma the list may continue on the next line, and
/// brackets of any shape may enclose it. The second result says whether it contained a semicolon, which marks
/// Evans's format.
pub fn names(lexer: &mut Lexer) -> Result<(Vec<String>, bool)> {
    lexer.set_round_brackets(RoundBrackets::Index);
    let mut closing = None;
    for (left, right) in [('(', ')'), ('[', ']'), ('{', '}')] {
        if closing.is_none() && lexer.accept(left)? {
            closing = Some(right);
        }
    }
    let mut names = Vec::new();
    let mut seen = FxHashSet::default();
    let mut by_semicolons = false;
    loop {
        if lexer.current.kind != Kind::Name {
            return Err(lexer.expected("the name of a variable"));
        }
        if lexer.after().starts_with(['(', '[', '{', '.']) {
            let cause =
                "an index holds only integers, as in x(1) or a[1,2]; list each name of a range";
            return Err(lexer.error_at(lexer.current.offset, cause));
        }
        let name = lexer.advance()?;
        if !seen.insert(name.name()) {
            let cause = format!("the variable {} is listed twice", name.shown());
            return Err(lexer.error_at(name.offset, cause));
        }
        names.push(name.name().into_owned());
        let by_comma = lexer.accept(',')?;
        by_semicolons |= lexer.accept(';')?;
        let goes_on = by_comma && lexer.current.kind == Kind::Name;
        let has_ended = match closing {
            Some(right) => lexer.accept(right)?,
            None => lexer.current.kind == Kind::End || lexer.current.starts_line && !goes_on,
        };
        if has_ended {
            lexer.set_round_brackets(RoundBrackets::Multiply);
            return Ok((names, by_semicolons));
        }
    }
}
