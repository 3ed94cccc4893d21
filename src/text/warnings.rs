//! Warnings about a text that has a meaning, but perhaps not the one that its writer intended.

use super::Lexer;

/// What a warning is about.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Doubt {
    ExponentReadAsProduct,
    NameReadAsExponent,
    DecimalComma,
    IndexReadAsFactor,
    LinesAddedUp,
}

/// The warnings about one text. Only the first of each kind is kept, as a text usually repeats its habits.
#[derive(Default)]
pub struct Warnings(Vec<(Doubt, String)>);

impl Warnings {
    pub fn add(&mut self, doubt: Doubt, lexer: &Lexer, offset: usize, cause: String) {
        if self.0.iter().all(|&(earlier, _)| earlier != doubt) {
            self.0.push((doubt, lexer.error_at(offset, cause).to_string()));
        }
    }

    /// The messages, each with its line and column.
    pub fn into_texts(self) -> Vec<String> {
        self.0.into_iter().map(|(_, text)| text).collect()
    }
}
