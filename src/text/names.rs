//! The syntax of names, including the indices that other programs give them, as in `a[1,2]` or `x(1)`.

use std::borrow::Cow;

use super::lexer::length_while;

/// Whether `x(2)` is a name or a product. It is a name only if the ring has some name with a round bracket. In any
/// other ring it means `2*x`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RoundBrackets {
    Multiply,
    Index,
}

impl RoundBrackets {
    /// The reading for a text that may use these `names`.
    pub fn among<'a>(mut names: impl Iterator<Item = &'a str>) -> Self {
        if names.any(|name| name.contains('(')) { Self::Index } else { Self::Multiply }
    }
}

/// The length of the name that starts `text`, with its indices as in `a[1,2]`, `x(1)(2)` or `p_{1,2}`.
pub fn name_length(text: &str, round: RoundBrackets) -> usize {
    let stem = length_while(text, |c| {
        c.is_ascii_alphanumeric()
            || matches!(c, '_' | '\'' | '\u{300}'..='\u{36f}' | '₀'..='₉' | '∂')
            || !c.is_ascii() && c.is_alphabetic()
    });
    let mut length = stem;
    loop {
        let index = match text.as_bytes().get(length) {
            Some(b'[') => square_index_length(&text[length..]),
            Some(b'(') if round == RoundBrackets::Index => index_length(&text[length..], ')'),
            Some(b'{') if text[..length].ends_with('_') => index_length(&text[length..], '}'),
            _ => None,
        };
        match index {
            Some(index) => length += index,
            None if length == stem => return length,
            None => return length + length_while(&text[length..], |c| c == '\''),
        }
    }
}

/// The length of the index in square brackets that starts `text`. Here any run of digits and commas is accepted too,
/// as in `x[1,]`.
fn square_index_length(text: &str) -> Option<usize> {
    let inside = length_while(&text[1..], |c| c.is_ascii_digit() || c == ',');
    let is_plain = inside > 0 && text[1 + inside..].starts_with(']');
    if is_plain { Some(inside + 2) } else { index_length(text, ']') }
}

/// The length of the bracket that starts `text`, if it holds integers with commas between them.
fn index_length(text: &str, closing: char) -> Option<usize> {
    let inside = length_while(&text[1..], |c| c.is_ascii_digit() || matches!(c, ',' | '-' | ' '));
    let is_integer = |entry: &str| {
        let entry = entry.trim_matches(' ');
        let digits = entry.strip_prefix('-').unwrap_or(entry);
        !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())
    };
    let (entries, rest) = text[1..].split_at(inside);
    (rest.starts_with(closing) && entries.split(',').all(is_integer)).then_some(inside + 2)
}

/// Whether `c` may start a name.
pub fn starts_name(c: char) -> bool {
    c.is_alphabetic() || matches!(c, '_' | '∂')
}

fn has_form_of_name(text: &str) -> bool {
    text.starts_with(starts_name) && name_length(text, RoundBrackets::Index) == text.len()
}

/// Whether `text` can be the name of a variable, which means that it reads back unchanged as a single name.
pub fn is_name(text: &str) -> bool {
    has_form_of_name(text) && !text.contains(' ')
}

/// The name that `text` stands for. Many programs print `a[1, 2]`, and the name is then `a[1,2]`.
/// A text that is no name is left as it is, so that a message can quote it.
pub fn plain_name(text: &str) -> Cow<'_, str> {
    if text.contains(' ') && has_form_of_name(text) {
        text.replace(' ', "").into()
    } else {
        text.into()
    }
}

/// The pieces of `text` between those commas that lie outside all brackets.
pub fn split_at_commas(text: &str) -> impl Iterator<Item = &str> {
    let mut depth = 0_isize;
    text.split(move |c| {
        depth += isize::from("([{".contains(c)) - isize::from(")]}".contains(c));
        c == ',' && depth == 0
    })
}
