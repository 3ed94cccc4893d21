//! Reads the bases that msolve prints. There the ring is named in comments, and the list stands in square brackets.

use super::declarations::names;
use super::header::Header;
use super::lexer::{Kind, Lexer, is_line_break, length_while};
use super::{characteristic, lists};
use crate::field::AnyField;
use crate::run::{Budget, Result};

const VARIABLES: &str = "#variable order:";
const CHARACTERISTIC: &str = "#field characteristic:";

/// Whether a file is msolve's output, given a lexer at its first token. One of our own files may start with a square
/// bracket too, but then a name follows the bracket and msolve's comments are missing.
pub fn is_output(lexer: &Lexer) -> bool {
    let starts_with_number = lexer.after().starts_with(|c: char| c.is_ascii_digit() || c == '-');
    lexer.current.is('[') && (starts_with_number || lexer.before().contains(VARIABLES))
}

/// Reads the ring from the comments, and restricts the lexer to the polynomials.
pub fn read(lexer: &mut Lexer, budget: &Budget) -> Result<Header> {
    let (variables, _) = names(&mut comment(lexer, VARIABLES)?)?;
    let mut line = comment(lexer, CHARACTERISTIC)?;
    let start = line.current.offset;
    line.current.starts_line = true;
    let characteristic = characteristic::read(&mut line, budget)?;
    let field = line.locate(start, AnyField::of_characteristic(characteristic))?;
    lists::enter(lexer, budget)?;
    Ok(Header::new(variables, field))
}

/// A lexer for the rest of the comment that starts with this `label`, somewhere before the current token.
fn comment<'t>(lexer: &Lexer<'t>, label: &str) -> Result<Lexer<'t>> {
    let comments = lexer.before();
    let line = comments.rfind(label).map(|place| {
        let start = place + label.len();
        lexer.part(start..start + length_while(&comments[start..], |c| !is_line_break(c)))
    });
    line.transpose()?.filter(|line| line.current.kind != Kind::End).ok_or_else(|| {
        let cause = "a file starts with its variables and its characteristic; msolve's output \
                     names them only with -g 1 or -g 2, in the comments before the list";
        lexer.error_at(lexer.current.offset, cause)
    })
}
