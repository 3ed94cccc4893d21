//! The brackets that other programs put around a whole list, and the vectors that look like them.

use super::header::Header;
use super::lexer::{Kind, Lexer};
use crate::run::{Budget, Result};

/// The start of the warning about a file that is one vector.
pub const READ_AS_VECTOR: &str = "these square brackets are read as one vector";

/// A pair of brackets, and what they hold.
struct Brackets<'t> {
    /// The number of entries, which commas outside any inner bracket separate.
    length: usize,
    /// A lexer at the closing bracket, or at the end of the text if there is none.
    closing: Lexer<'t>,
}

impl<'t> Brackets<'t> {
    /// The brackets that open at the current token.
    fn opening(lexer: &Lexer<'t>, budget: &Budget) -> Result<Self> {
        let mut closing = lexer.clone();
        let (mut depth, mut length) = (0, 1);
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

/// Narrows the lexer to the inside of the bracket at its current token, which must close at the
/// end of the text. The sign that ends a statement in another program may follow it.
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

/// Whether the polynomials of a file have brackets around them. Square brackets are a vector
/// wherever they can be one, so they are a list only if they are empty, hold vectors or
/// differential equations, or have a colon after them.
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

/// Leaves the lexer at the first entry of a file's list. If the `header` has no rank, a first vector
/// sets it. Where that vector is all there is, the writer may have meant a list, and gets a warning.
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
