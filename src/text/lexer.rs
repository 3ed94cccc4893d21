//! Splits a text into tokens, and keeps their positions for error messages.
//!
//! Texts are often pasted from papers and word processors, so typographic signs and superscript digits are accepted
//! too.

use std::borrow::Cow;
use std::ops::Range;

use super::names::{RoundBrackets, name_length, plain_name, starts_name};
use crate::run::{Error, Fault, Result};

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
/// The minus sign, and the dashes and hyphens that word processors put in its place.
pub(super) const MINUS_SIGNS: [char; 5] = ['-', '−', '–', '‐', '‑'];
const TIMES_SIGNS: [char; 4] = ['·', '×', '⋅', '∗'];
/// The zero-width space, the byte-order mark, and the mark with which DOS ends a file.
const INVISIBLE: [char; 3] = ['\u{200b}', '\u{feff}', '\u{1a}'];
/// A message quotes at most this many characters of a token, as a token may have a million.
const LONGEST_QUOTE: usize = 40;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Name,
    /// Digits, perhaps with a decimal point.
    Number,
    Superscript,
    /// One of `+ - * / ^ ( ) [ ] { } = , ; : $`, however it was typed.
    Symbol(char),
    End,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub offset: usize,
    pub starts_line: bool,
}

impl<'a> Token<'a> {
    pub fn is(&self, symbol: char) -> bool {
        self.kind == Kind::Symbol(symbol)
    }

    pub fn is_separator(&self) -> bool {
        self.is(',') || self.is(';')
    }

    /// 1 for a bracket that opens, -1 for one that closes, and else 0.
    pub fn nesting(&self) -> isize {
        match self.kind {
            Kind::Symbol('(' | '[' | '{') => 1,
            Kind::Symbol(')' | ']' | '}') => -1,
            _ => 0,
        }
    }

    /// The text without the spaces that the indices of a name may have.
    pub fn name(&self) -> Cow<'a, str> {
        plain_name(self.text)
    }

    /// The digits of a number or superscript, as ASCII digits.
    pub fn digits(&self) -> String {
        let digit =
            |c| SUPERSCRIPTS.iter().position(|&s| s == c).map_or(c, |d| char::from(b'0' + d as u8));
        self.text.chars().map(digit).collect()
    }

    /// The token as a message quotes it.
    pub fn shown(&self) -> String {
        match self.text.char_indices().nth(LONGEST_QUOTE) {
            _ if self.kind == Kind::End => "the end of the text".to_owned(),
            Some((cut, _)) => format!("\"{}...\"", &self.text[..cut]),
            None => format!("\"{}\"", self.text),
        }
    }
}

/// A reader of tokens that looks one token ahead. It skips white space and `#` comments.
#[derive(Clone)]
pub struct Lexer<'a> {
    text: &'a str,
    pub current: Token<'a>,
    round_brackets: RoundBrackets,
}

pub(super) fn is_line_break(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

pub(super) fn length_while(text: &str, accept: impl Fn(char) -> bool) -> usize {
    text.find(|c| !accept(c)).unwrap_or(text.len())
}

/// The length of the number that starts `text`; 0 if there is none.
fn number_length(text: &str) -> usize {
    let digits = |text| length_while(text, |c| c.is_ascii_digit());
    let whole = digits(text);
    match text[whole..].strip_prefix('.').map(digits) {
        Some(decimals) if whole + decimals > 0 => whole + 1 + decimals,
        _ => whole,
    }
}

/// `text` without its leading white space and comments, and whether those hold a line break.
fn skip_blanks(mut text: &str) -> (&str, bool) {
    let mut has_line_break = false;
    loop {
        match text.chars().next() {
            Some('#') => text = &text[length_while(text, |c| !is_line_break(c))..],
            Some(c) if c.is_whitespace() || INVISIBLE.contains(&c) => {
                has_line_break |= is_line_break(c);
                text = &text[c.len_utf8()..];
            }
            _ => return (text, has_line_break),
        }
    }
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Result<Self> {
        Self::starting_at(text.trim_start_matches('\u{feff}'), 0, RoundBrackets::Multiply)
    }

    fn starting_at(text: &'a str, offset: usize, round_brackets: RoundBrackets) -> Result<Self> {
        let current = Token { kind: Kind::End, text: "", offset, starts_line: true };
        let mut lexer = Self { text, current, round_brackets };
        lexer.advance()?;
        Ok(lexer)
    }

    /// A lexer for only this `range` of the text. Its errors still give lines and columns in the whole text.
    pub(super) fn part(&self, range: Range<usize>) -> Result<Self> {
        Self::starting_at(&self.text[..range.end], range.start, self.round_brackets)
    }

    /// Sets what a round bracket after a name means, from the current token on.
    pub(super) fn set_round_brackets(&mut self, meaning: RoundBrackets) {
        self.round_brackets = meaning;
        if self.current.kind == Kind::Name {
            self.current.text = self.name_starting(self.onwards());
        }
    }

    /// The name that this lexer would find at the start of `text`.
    pub(super) fn name_starting(&self, text: &'a str) -> &'a str {
        &text[..name_length(text, self.round_brackets)]
    }

    pub fn text_length(&self) -> usize {
        self.text.len()
    }

    /// The text before the current token.
    pub fn before(&self) -> &'a str {
        &self.text[..self.current.offset]
    }

    /// The text from the current token on.
    pub(super) fn onwards(&self) -> &'a str {
        &self.text[self.current.offset..]
    }

    /// The text after the current token.
    pub fn after(&self) -> &'a str {
        &self.text[self.current.offset + self.current.text.len()..]
    }

    /// Makes the next `length` bytes a part of the current token.
    pub fn lengthen(&mut self, length: usize) {
        self.current.text = &self.text[self.current.offset..][..self.current.text.len() + length];
    }

    /// Returns the current token, and reads the next.
    pub fn advance(&mut self) -> Result<Token<'a>> {
        let (rest, starts_line) = skip_blanks(self.after());
        let offset = self.text.len() - rest.len();
        let (kind, length) = match rest.chars().next() {
            None => (Kind::End, 0),
            Some('0'..='9') => (Kind::Number, number_length(rest)),
            Some('.') if number_length(rest) > 0 => (Kind::Number, number_length(rest)),
            Some('*') if rest.starts_with("**") => (Kind::Symbol('^'), 2),
            Some('=') if rest.starts_with("==") => (Kind::Symbol('='), 2),
            Some('/') if rest.starts_with("//") => {
                if self.after().len() > rest.len() || offset == 0 {
                    let cause = "this \"//\" may be a comment or a quotient; write # before a \
                                 comment, and no space before the sign of a quotient";
                    return Err(self.error_at(offset, cause));
                }
                (Kind::Symbol('/'), 2)
            }
            Some('$') if rest[1..].trim_start().starts_with(|c: char| c.is_ascii_digit()) => {
                (Kind::Symbol('$'), 1)
            }
            Some(
                c @ ('+' | '-' | '*' | '/' | '^' | '(' | ')' | '[' | ']' | '{' | '}' | '=' | ','
                | ';' | ':'),
            ) => (Kind::Symbol(c), 1),
            Some(c) if starts_name(c) => (Kind::Name, name_length(rest, self.round_brackets)),
            Some(c) if MINUS_SIGNS.contains(&c) => (Kind::Symbol('-'), c.len_utf8()),
            Some(c) if TIMES_SIGNS.contains(&c) => (Kind::Symbol('*'), c.len_utf8()),
            Some(c) if SUPERSCRIPTS.contains(&c) => {
                (Kind::Superscript, length_while(rest, |c| SUPERSCRIPTS.contains(&c)))
            }
            Some(char::REPLACEMENT_CHARACTER) => {
                return Err(self
                    .error_at(offset, "this is neither UTF-8 nor UTF-16; save the file as UTF-8"));
            }
            Some(c) => return Err(self.error_at(offset, format!("unexpected character {c:?}"))),
        };
        let next = Token { kind, text: &rest[..length], offset, starts_line };
        Ok(std::mem::replace(&mut self.current, next))
    }

    /// Consumes the rest of the line, and returns a lexer for just that part. A line that ends with a comma
    /// continues on the next.
    pub fn line(&mut self) -> Result<Self> {
        let mut line = self.clone();
        let mut goes_on = true;
        while self.current.kind != Kind::End && (goes_on || !self.current.starts_line) {
            let token = self.advance()?;
            line.text = &self.text[..token.offset + token.text.len()];
            goes_on = token.is(',');
        }
        Ok(line)
    }

    /// Consumes everything before the next comma, and returns a lexer for just that part.
    pub fn up_to_comma(&mut self) -> Result<Self> {
        let mut part = self.clone();
        while self.current.kind != Kind::End && !self.current.is(',') {
            self.advance()?;
        }
        part.text = &self.text[..self.current.offset];
        if part.current.is(',') {
            part.current = Token { kind: Kind::End, text: "", ..part.current };
        }
        Ok(part)
    }

    /// Skips the current token if it is `symbol`.
    pub fn accept(&mut self, symbol: char) -> Result<bool> {
        let found = self.current.is(symbol);
        if found {
            self.advance()?;
        }
        Ok(found)
    }

    pub fn error_at(&self, offset: usize, cause: impl Into<String>) -> Fault {
        let before = &self.text[..offset];
        let line = 1 + before.matches(is_line_break).count() - before.matches("\r\n").count();
        let column = 1 + before.chars().rev().take_while(|&c| !is_line_break(c)).count();
        Error::Syntax { line, column, cause: cause.into() }.into()
    }

    pub fn expected(&self, what: &str) -> Fault {
        self.error_at(
            self.current.offset,
            format!("expected {what}, but found {}", self.current.shown()),
        )
    }

    /// Turns an input error in `result` into a syntax error at this `offset` of the text.
    pub fn locate<T>(&self, offset: usize, result: Result<T>) -> Result<T> {
        result.map_err(|fault| match Error::from(fault) {
            Error::Input(cause) => self.error_at(offset, cause),
            other => other.into(),
        })
    }
}
