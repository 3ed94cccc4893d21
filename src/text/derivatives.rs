//! Reads and writes the names of derivatives: `u_xxy`, `u''`, `diff(u,x,2,y)` and `diff(u,x$2,y)`.

use std::fmt::Write;

use super::lexer::{Kind, Lexer};
use crate::monomial::Power;
use crate::run::{Result, bad_input};

/// The word before the bracket in `diff(u,x)`.
pub const DIFF: &str = "diff";
/// A derivative of higher order is written with `diff`, because a longer subscript is hard to count.
const LONGEST_SUBSCRIPT: u64 = 12;

/// A derivative: the position of its function, and its order in each variable.
pub struct Derivative {
    pub function: usize,
    pub powers: Vec<Power>,
}

/// Some functions, and the variables that they depend on.
#[derive(Clone, Copy)]
pub struct Dependence<'a> {
    pub functions: &'a [String],
    pub variables: &'a [String],
}

fn position(names: &[String], name: &str) -> Option<usize> {
    names.iter().position(|known| known == name)
}

fn is_letter(name: &str) -> bool {
    name.chars().count() == 1 && name != "_"
}

impl Dependence<'_> {
    /// The derivative that a name such as `u_xy` or `u''` stands for. Returns `None` if the name is not a function
    /// followed by a subscript or primes.
    pub fn derivative_named(self, name: &str) -> Result<Option<Derivative>> {
        let stem = name.trim_end_matches('\'');
        if stem.len() < name.len()
            && let Some(function) = position(self.functions, stem)
        {
            if self.variables.len() > 1 {
                return Err(bad_input!(
                    "the derivative {name} is ambiguous: there are several variables"
                ));
            }
            let powers = vec![Power::new(0, (name.len() - stem.len()) as u32)];
            return Ok(Some(Derivative { function, powers }));
        }
        let Some((stem, subscript)) = name.rsplit_once('_') else { return Ok(None) };
        let Some(function) = position(self.functions, stem).filter(|_| !subscript.is_empty())
        else {
            return Ok(None);
        };
        if let Some(long) = self.variables.iter().find(|x| !is_letter(x) && subscript.contains(*x))
        {
            return Err(bad_input!(
                "the derivative {name} is ambiguous, as a subscript takes names of one letter; \
                 write {DIFF}({stem},{long})"
            ));
        }
        let mut powers = Vec::new();
        for letter in subscript.chars() {
            let Some(x) = position(self.variables, letter.encode_utf8(&mut [0; 4])) else {
                return Err(bad_input!(
                    "in the derivative {name}, {letter} is no independent variable"
                ));
            };
            powers.push(Power::new(x, 1));
        }
        Ok(Some(Derivative { function, powers }))
    }

    /// Reads the `,x,2,y)` that ends a `diff`. Maple writes that as `,x$2,y)` or `,[x$2,y])`, and
    /// SymPy as `,(x,2),y)`.
    pub fn read_orders(self, lexer: &mut Lexer) -> Result<Vec<Power>> {
        let mut powers: Vec<Power> = Vec::new();
        let mut follows_variable = false;
        // If a group of variables and orders is open, this is the bracket that will close it.
        let mut closing = None;
        while lexer.accept(',')? {
            for (left, right) in [('(', ')'), ('[', ']')] {
                if closing.is_none() && lexer.accept(left)? {
                    (closing, follows_variable) = (Some(right), false);
                }
            }
            let is_order = follows_variable && lexer.current.kind == Kind::Number;
            if !is_order {
                let x = position(self.variables, &lexer.current.name());
                let x = x.ok_or_else(|| lexer.expected("an independent variable"))?;
                powers.push(Power::new(x, 1));
                lexer.advance()?;
            }
            follows_variable = !is_order && !lexer.accept('$')?;
            if !follows_variable {
                let order =
                    lexer.current.text.parse::<i32>().map_err(|_| lexer.expected("an order"))?;
                powers.last_mut().expect("a variable was read").exponent = order as u32;
                lexer.advance()?;
            }
            if let Some(right) = closing
                && lexer.accept(right)?
            {
                (closing, follows_variable) = (None, false);
            }
        }
        if powers.is_empty() {
            return Err(lexer.expected("a comma, and the variable to differentiate by"));
        }
        if closing.is_some() || !lexer.accept(')')? {
            return Err(lexer.expected("a comma or a closing bracket"));
        }
        Ok(powers)
    }

    /// Skips the `(x,y)` after an unknown. Read as a product, `u(x)` would silently be `x*u`.
    pub fn skip_arguments(self, lexer: &mut Lexer) -> Result<()> {
        let start = lexer.current.offset;
        let mut is_whole = true;
        for (i, x) in self.variables.iter().enumerate() {
            is_whole = is_whole
                && lexer.accept(if i == 0 { '(' } else { ',' })?
                && lexer.advance()?.name() == *x;
        }
        if is_whole && lexer.accept(')')? {
            return Ok(());
        }
        let all = self.variables.join(",");
        Err(lexer.error_at(start, format!("an unknown depends on ({all}); write * for a product")))
    }

    /// Whether derivatives can be written with subscripts and read back correctly, when these `others` are names
    /// too.
    pub fn allows_subscripts(self, others: &[&str]) -> bool {
        let mut names = self.functions.iter().map(String::as_str).chain(others.iter().copied());
        // A name ends with its index, so `u[1]_x` would be two names.
        self.variables.iter().all(|x| is_letter(x))
            && !self.functions.iter().any(|name| name.contains(['(', '[', '{']))
            && !names.any(|name| matches!(self.derivative_named(name), Ok(Some(_))))
    }

    pub fn write(self, derivative: &Derivative, by_subscripts: bool) -> String {
        let Derivative { function, powers } = derivative;
        let name = &self.functions[*function];
        let order: u64 = powers.iter().map(|power| u64::from(power.exponent)).sum();
        if order == 0 {
            return name.clone();
        }
        let variable = |power: &Power| &self.variables[power.variable as usize];
        if by_subscripts && order <= LONGEST_SUBSCRIPT {
            let letters =
                powers.iter().map(|power| variable(power).repeat(power.exponent as usize));
            return format!("{name}_{}", String::from_iter(letters));
        }
        let mut text = format!("{DIFF}({name}");
        for power in powers {
            let _ = match power.exponent {
                1 => write!(text, ",{}", variable(power)),
                order => write!(text, ",{},{order}", variable(power)),
            };
        }
        text + ")"
    }
}
