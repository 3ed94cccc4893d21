use crate::run::{Error, Result};

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Name,
    /// Digits, perhaps with a decimal point.
    Number,
    Superscript,
    /// One of `+ - * / ^ ( ) [ ] = , ; :`, however it was typed.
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

impl Token<'_> {
    pub fn is(&self, symbol: char) -> bool {
        self.kind == Kind::Symbol(symbol)
    }

    pub fn is_separator(&self) -> bool {
        self.is(',') || self.is(';')
    }

    /// The ordinary digits of a number or superscript.
    pub fn digits(&self) -> String {
        let digit =
            |c| SUPERSCRIPTS.iter().position(|&s| s == c).map_or(c, |d| char::from(b'0' + d as u8));
        self.text.chars().map(digit).collect()
    }

    /// The token as a message quotes it.
    pub fn shown(&self) -> String {
        match self.text.char_indices().nth(40) {
            _ if self.kind == Kind::End => "the end of the text".to_owned(),
            Some((cut, _)) => format!("\"{}...\"", &self.text[..cut]),
            None => format!("\"{}\"", self.text),
        }
    }
}

/// Tokens, one ahead. White space and `#` comments are skipped.
#[derive(Clone)]
pub struct Lexer<'a> {
    text: &'a str,
    pub current: Token<'a>,
}

fn is_line_break(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

fn length_while(text: &str, accept: impl Fn(char) -> bool) -> usize {
    text.find(|c| !accept(c)).unwrap_or(text.len())
}

/// The length of the name that starts `text`, with its indices as in `x[1]` or `a[1,2]`.
fn name_length(text: &str) -> usize {
    let mut length = length_while(text, |c| {
        c.is_ascii_alphanumeric()
            || matches!(c, '_' | '\'' | '\u{300}'..='\u{36f}' | '₀'..='₉' | '∂')
            || !c.is_ascii() && c.is_alphabetic()
    });
    while let Some(inside) = text[length..].strip_prefix('[') {
        let index = length_while(inside, |c| c.is_ascii_digit() || c == ',');
        if index == 0 || !inside[index..].starts_with(']') {
            break;
        }
        length += index + 2;
    }
    length
}

/// Whether `text` reads back as one variable.
pub fn is_name(text: &str) -> bool {
    Lexer::new(text)
        .is_ok_and(|lexer| lexer.current.kind == Kind::Name && lexer.current.text == text)
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Result<Self> {
        let text = text.trim_start_matches('\u{feff}');
        let mut lexer = Self {
            text,
            current: Token { kind: Kind::End, text: "", offset: 0, starts_line: true },
        };
        lexer.advance()?;
        Ok(lexer)
    }

    pub fn text_length(&self) -> usize {
        self.text.len()
    }

    /// Returns the current token, and reads the next.
    pub fn advance(&mut self) -> Result<Token<'a>> {
        let mut rest = &self.text[self.current.offset + self.current.text.len()..];
        let mut starts_line = false;
        let first = loop {
            match rest.chars().next() {
                Some('#') => rest = &rest[length_while(rest, |c| !is_line_break(c))..],
                Some(c) if c.is_whitespace() || matches!(c, '\u{200b}' | '\u{feff}' | '\u{1a}') => {
                    starts_line |= is_line_break(c);
                    rest = &rest[c.len_utf8()..];
                }
                first => break first,
            }
        };
        let offset = self.text.len() - rest.len();
        let digits = |text| length_while(text, |c| c.is_ascii_digit());
        let (kind, length) = match first {
            None => (Kind::End, 0),
            Some(c) if c.is_ascii_digit() || c == '.' && digits(&rest[1..]) > 0 => {
                let whole = digits(rest);
                (
                    Kind::Number,
                    whole
                        + rest[whole..]
                            .strip_prefix('.')
                            .map_or(0, |fraction| 1 + digits(fraction)),
                )
            }
            Some('*') if rest.starts_with("**") => (Kind::Symbol('^'), 2),
            Some(
                c @ ('+' | '-' | '*' | '/' | '^' | '(' | ')' | '[' | ']' | '=' | ',' | ';' | ':'),
            ) => (Kind::Symbol(c), 1),
            Some(c) if c.is_alphabetic() || matches!(c, '_' | '∂') => {
                (Kind::Name, name_length(rest))
            }
            Some(c @ ('−' | '–' | '‐' | '‑')) => (Kind::Symbol('-'), c.len_utf8()),
            Some(c @ ('·' | '×' | '⋅' | '∗')) => (Kind::Symbol('*'), c.len_utf8()),
            Some(c) if SUPERSCRIPTS.contains(&c) => {
                (Kind::Superscript, length_while(rest, |c| SUPERSCRIPTS.contains(&c)))
            }
            Some(char::REPLACEMENT_CHARACTER) => {
                return Err(self
                    .error_at(offset, "this is neither UTF-8 nor UTF-16; save the file as UTF-8"));
            }
            Some(c) => return Err(self.error_at(offset, format!("unexpected character {c:?}"))),
        };
        Ok(std::mem::replace(
            &mut self.current,
            Token { kind, text: &rest[..length], offset, starts_line },
        ))
    }

    /// Takes the rest of the line, which a comma at its end puts off, as a text of its own.
    pub fn line(&mut self) -> Result<Self> {
        let (mut line, mut goes_on) = (self.clone(), true);
        while self.current.kind != Kind::End && (goes_on || !self.current.starts_line) {
            let token = self.advance()?;
            line.text = &self.text[..token.offset + token.text.len()];
            goes_on = token.is(',');
        }
        Ok(line)
    }

    /// Skips the current token if it is `symbol`.
    pub fn accept(&mut self, symbol: char) -> Result<bool> {
        let found = self.current.is(symbol);
        if found {
            self.advance()?;
        }
        Ok(found)
    }

    pub fn error_at(&self, offset: usize, cause: impl Into<String>) -> Error {
        let before = &self.text[..offset];
        let line = 1 + before.matches(is_line_break).count() - before.matches("\r\n").count();
        let column = 1 + before.chars().rev().take_while(|&c| !is_line_break(c)).count();
        Error::Syntax { line, column, cause: cause.into() }
    }

    pub fn expected(&self, what: &str) -> Error {
        self.error_at(
            self.current.offset,
            format!("expected {what}, but found {}", self.current.shown()),
        )
    }

    /// Gives an error about the input its place in the text.
    pub fn locate<T>(&self, offset: usize, result: Result<T>) -> Result<T> {
        result.map_err(|error| match error {
            Error::Input(cause) => self.error_at(offset, cause),
            other => other,
        })
    }
}
