//! Detects lines that are added up although they may be separate polynomials with a missing comma.
//!
//! A line that starts with a sign continues the polynomial before it. Long polynomials are wrapped in that way on
//! purpose, so a line break gets a warning only if nothing suggests that it is such a wrap.

use rustc_hash::FxHashSet;

use crate::monomial::Monomial;
use crate::text::lexer::{Lexer, is_line_break};

/// Programs and people wrap a line only when it has about this many characters or more.
const FULL_LINE: usize = 60;

/// A sign that starts a line, outside all brackets.
pub(super) struct LineBreak {
    pub offset: usize,
    pub is_minus: bool,
    /// The number of terms of the polynomial before the sign.
    pub terms_before: usize,
}

/// The offset of the first of the `breaks` that may lack a comma. The polynomial starts at the offset
/// `start`, has terms with these `monomials` and degrees, and ends before the current token of the lexer.
pub(super) fn doubtful(
    breaks: &[LineBreak],
    mut monomials: impl Iterator<Item = (Monomial, u32)>,
    start: usize,
    lexer: &Lexer,
) -> Option<usize> {
    // A writer who ends polynomials with semicolons does not rely on line breaks to separate them.
    if breaks.is_empty() || lexer.current.is(';') {
        return None;
    }
    let text = lexer.before();
    let margin = indentation(last_line(&text[..start]));
    let has_comma = lexer.current.is(',') || text[..start].trim_end().ends_with(',');
    let mut previous = Vec::from_iter(monomials.by_ref().take(breaks[0].terms_before));
    let mut earlier = FxHashSet::from_iter(previous.iter().copied());
    for (i, here) in breaks.iter().enumerate() {
        let length =
            breaks.get(i + 1).map_or(usize::MAX, |next| next.terms_before - here.terms_before);
        let line = Vec::from_iter(monomials.by_ref().take(length));
        // A program that wraps a polynomial has collected its like terms first.
        let repeats_monomial = line.iter().any(|m| earlier.contains(m));
        earlier.extend(line.iter().copied());
        // In a list without commas, each polynomial starts again with its greatest degree.
        let starts_again = !has_comma
            && previous.is_sorted_by(|a, b| a.1 >= b.1)
            && previous.last().zip(line.first()).is_some_and(|(last, first)| first.1 > last.1);
        previous = line;
        let before = &text[..here.offset];
        let follows_full_line = last_line(before.trim_end()).chars().count() >= FULL_LINE;
        let is_wrap = indentation(last_line(before)) > margin
            || has_comma && !here.is_minus
            || follows_full_line && !repeats_monomial && !starts_again;
        if !is_wrap {
            return Some(here.offset);
        }
    }
    None
}

fn last_line(text: &str) -> &str {
    text.rsplit(is_line_break).next().unwrap_or(text)
}

fn indentation(line: &str) -> usize {
    line.chars().take_while(|c| c.is_whitespace()).count()
}
