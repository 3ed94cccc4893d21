//! Writing polynomials and summaries as text, within the budget and on several threads.

use std::fmt::{self, Display, Write};
use std::panic::resume_unwind;
use std::sync::mpsc::sync_channel;
use std::thread;

use super::{Computation, lists};
use crate::algebra::System;
use crate::api::{Error, Polynomials, Result, bad_input};
use crate::field::Field;
use crate::monomial::Monoid;
use crate::run::{Budget, guarded};

/// A term takes at least about this many machine operations to write.
const OPERATIONS_PER_TERM: usize = 200;
/// Each thread writes the monomials anew, which pays only if it has this many polynomials.
const POLYNOMIALS_PER_THREAD: usize = 32;
/// How many texts a thread may be ahead of the output.
const TEXTS_AHEAD: usize = 8;
/// A text that is surely shorter than this reserves no memory, as the budget's next check will notice it.
const LONG_TEXT: usize = 1 << 22;
/// A text takes this many times its length: it is in the printer's table of monomials, and in a string that may
/// have just doubled.
const COPIES_OF_A_TEXT: usize = 3;

impl Computation {
    /// Hands each of the ascending `positions` of `list` to `write`, in order, with its text.
    pub fn for_each_text<E: From<Error>>(
        &self,
        list: &Polynomials,
        positions: impl Iterator<Item = usize> + Clone + Send,
        mut write: impl FnMut(usize, String) -> Result<(), E>,
    ) -> Result<(), E> {
        let budget = self.budget();
        let threads = threads_for(list, positions.clone(), budget);
        thread::scope(|scope| {
            // Thread k takes every position whose number is k modulo the number of threads.
            let mut sources: Vec<Box<dyn Iterator<Item = Result<String>>>> = Vec::new();
            for k in 0..threads {
                let share = || positions.clone().skip(k).step_by(threads);
                let (sender, receiver) = sync_channel(TEXTS_AHEAD);
                let moved = share();
                let work = move || {
                    let send_all = || texts(list, moved, budget).try_for_each(|t| sender.send(t));
                    // A panic that is passed on in this way prints no message of its own.
                    if let Err(message) = guarded(send_all) {
                        resume_unwind(Box::new(message));
                    }
                };
                if k > 0 && thread::Builder::new().spawn_scoped(scope, work).is_ok() {
                    sources.push(Box::new(receiver.into_iter()));
                } else {
                    sources.push(Box::new(texts(list, share(), budget)));
                }
            }
            for (i, position) in positions.clone().enumerate() {
                // A thread ends early only by a panic, which the scope passes on.
                let Some(text) = sources[i % threads].next() else { break };
                write(position, text?)?;
            }
            Ok(())
        })
    }

    /// The text of the polynomial at `position`. The time does not grow with the list.
    pub(crate) fn text(&self, list: &Polynomials, position: usize) -> Result<String> {
        let len = list.len();
        if position >= len {
            return Err(bad_input!(
                "there is no polynomial at position {position}: the list has {len}"
            ));
        }
        let single = lists::single(list, position, self.budget())?;
        texts(&single, 0..1, self.budget()).collect()
    }

    /// The list as a system file.
    pub(crate) fn system_file(&self, list: &Polynomials) -> Result<String> {
        let mut file = self.written(list.ring())? + &list.side_heading();
        for (heading, own) in list.listed_headings() {
            self.for_each_text(own, 0..own.len(), |_, text| {
                push(&mut file, &format!("{heading}: {text}\n"), self.budget())
            })?;
        }
        self.for_each_text(list, 0..list.len(), |position, text| {
            push(&mut file, &text, self.budget())?;
            push(&mut file, if position + 1 < list.len() { ",\n" } else { "\n" }, self.budget())
        })?;
        Ok(file)
    }

    /// As `to_string`, within the budget.
    pub(crate) fn written(&self, value: &dyn Display) -> Result<String> {
        let mut out = BoundedString { text: Ok(String::new()), budget: self.budget() };
        // Only the budget makes this fail, and then `text` has the cause.
        let _ = write!(out, "{value}");
        out.text
    }
}

fn threads_for(
    list: &Polynomials,
    positions: impl Iterator<Item = usize>,
    budget: &Budget,
) -> usize {
    let mut polynomials = 0;
    let mut terms = 0;
    for position in positions {
        polynomials += 1;
        terms += lists::term_count(list, position);
    }
    let threads = budget.threads_for(terms * OPERATIONS_PER_TERM);
    threads.min(polynomials / POLYNOMIALS_PER_THREAD).max(1)
}

/// The texts at the ascending `positions`, each made once the budget has room for it.
fn texts<'a>(
    list: &'a Polynomials,
    positions: impl Iterator<Item = usize> + 'a,
    budget: &'a Budget,
) -> impl Iterator<Item = Result<String>> + 'a {
    let names = list.ring().variables();
    let longest_name = names.iter().map(String::len).max().unwrap_or(0);
    let mut all = list.texts();
    let mut next = 0;
    positions.map(move |position| {
        budget.check()?;
        let length = with_system!(&list.system, |system| {
            length_if_long(system, position, names, longest_name, budget)?
        });
        // Each entry of a vector takes at least a zero and a comma.
        let length = length.saturating_add(2 * list.ring().rank());
        budget.reserve(length.saturating_mul(COPIES_OF_A_TEXT))?;
        let text = all.nth(position - next).expect("the position is in the list");
        next = position + 1;
        Ok(text)
    })
}

/// About the length of the monomials of one polynomial as text, or 0 if that is surely short.
/// Coefficients take about as much room in a text as they do already, but a name can be long.
fn length_if_long<F: Field, M: Monoid>(
    system: &System<F, M>,
    position: usize,
    names: &[String],
    longest_name: usize,
    budget: &Budget,
) -> Result<usize> {
    let table = &system.algebra.monomials;
    let monomials = &system.polynomials[position].monomials;
    let most_factors: usize = if M::COMMUTATIVE {
        monomials.len() * names.len()
    } else {
        monomials.iter().map(|&m| table.letters(m).len()).sum()
    };
    if most_factors.saturating_mul(longest_name + 1) < LONG_TEXT {
        return Ok(0);
    }
    let mut length = 0;
    for &monomial in monomials {
        budget.check()?;
        for power in table.powers_of(monomial) {
            length += names.get(power.variable as usize).map_or(0, |name| name.len() + 1);
        }
    }
    Ok(length)
}

/// Appends `piece`, if the budget allows the room that this takes.
fn push(text: &mut String, piece: &str, budget: &Budget) -> Result<()> {
    budget.check()?;
    if text.len() + piece.len() > text.capacity() {
        budget.reserve(text.len() + piece.len())?;
    }
    text.push_str(piece);
    Ok(())
}

/// A string that grows as long as the budget allows.
struct BoundedString<'a> {
    text: Result<String>,
    budget: &'a Budget,
}

impl Write for BoundedString<'_> {
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        let Ok(text) = &mut self.text else { return Err(fmt::Error) };
        if let Err(error) = push(text, piece, self.budget) {
            self.text = Err(error);
            return Err(fmt::Error);
        }
        Ok(())
    }
}
