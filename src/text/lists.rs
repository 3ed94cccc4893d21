//! Recognises the brackets that other programs put around a whole list, and tells them from those of a vector.

use super::header::Header;
use super::lexer::{Kind, Lexer};
use crate::run::{Budget, Result};

/// The start of the warning about a file that is one vector.
pub const READ_AS_VECTOR: &str = "these square brackets are read as one vector";

/// A pair of brackets, and what they hold.
struct Brackets<'t> {
    /// The number of entries. Only commas outside all inner brackets separate entries.
    length: usize,
    /// A lexer at the closing bracket, or at the end of the text if there is none.
    closing: Lexer<'t>,
}

impl<'t> Brackets<'t> {
    /// The brackets that open at the current token.
    fn opening(lexer: &Lexer<'t>, budget: &Budget) -> Result<Self> {
        let mut closing = lexer.clone();
        let mut depth = 0;
        let mut length = 1;
        for tokens in 1.. {
            budget.check_at(tokens)?;
            depth += closing.current.nesting();
            if depth == 0 || closing.current.kind == Kind::End {
                break;
            }
            length += usize::from(closing.advance()?.is(',') && depth == 1);
        }
        Ok(Self { length, closing })
    }

    /// A lexer at the token that follows the closing bracket.
    fn beyond(&self) -> Result<Lexer<'t>> {
        let mut beyond = self.closing.clone();
        beyond.advance()?;
        Ok(beyond)
    }
}

/// Restricts the lexer to the inside of the bracket at its current token. The bracket must close at the end of the
/// text, apart from a semicolon or colon, with which other programs end a statement.
pub fn enter(lexer: &mut Lexer, budget: &Budget) -> Result<()> {
    let brackets = Brackets::opening(lexer, budget)?;
    let closing = if lexer.current.is('{') { '}' } else { ']' };
    if !brackets.closing.current.is(closing) {
        return Err(brackets.closing.expected(&format!("the \"{closing}\" that closes the list")));
    }
    let mut beyond = brackets.beyond()?;
    let _ = beyond.accept(';')? || beyond.accept(':')?;
    if beyond.current.kind != Kind::End {
        return Err(beyond.expected("the end of the text after the list"));
    }
    *lexer = lexer.part(lexer.current.offset + 1..brackets.closing.current.offset)?;
    Ok(())
}

/// Whether the whole list of a file is enclosed in brackets. Braces always enclose a list. Square brackets are read
/// as a vector if possible, so they enclose a list only if they are empty, hold vectors or differential equations,
/// or are followed by a colon.
fn is_enclosed(lexer: &Lexer, has_unknowns: bool, budget: &Budget) -> Result<bool> {
    if !lexer.current.is('[') {
        return Ok(lexer.current.is('{'));
    }
    let mut inside = lexer.clone();
    inside.advance()?;
    Ok(has_unknowns
        || inside.current.is('[')
        || inside.current.is(']')
        || Brackets::opening(lexer, budget)?.beyond()?.current.is(':'))
}

/// Moves the lexer to the first entry of a file's list. If the `header` has no rank and that entry is a vector, its
/// length becomes the rank. If that vector is the only entry, the writer may have meant a list of polynomials, and
/// gets a warning.
pub fn start(lexer: &mut Lexer, header: &mut Header, budget: &Budget) -> Result<()> {
    let is_enclosed = is_enclosed(lexer, !header.unknowns.is_empty(), budget)?;
    if is_enclosed {
        enter(lexer, budget)?;
    }
    if header.rank > 0 || !lexer.current.is('[') {
        return Ok(());
    }
    let vector = Brackets::opening(lexer, budget)?;
    header.rank = vector.length;
    let mut beyond = vector.beyond()?;
    let _ = beyond.accept(',')? || beyond.accept(';')?;
    if beyond.current.kind == Kind::End && !is_enclosed {
        let cause = format!(
            "{READ_AS_VECTOR}; for a list of polynomials leave them \
             out or write braces, and for a vector put the line \"rank: {}\" before it",
            vector.length
        );
        header.warnings.push(lexer.error_at(lexer.current.offset, cause).to_string());
    }
    Ok(())
}
