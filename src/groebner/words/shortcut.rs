//! Takes a long word through many rewritings by binomials at once.
//!
//! Moving one letter through a word of length n takes n steps. If each gave the matrix a new word, they would cost n^2
//! letters. So the word is rewritten in place, and a small matrix without words multiplies the coefficients of the steps.

use super::leads::Leads;
use crate::division::{NO_WORD, State};
use crate::groebner::eliminator::Eliminator;
use crate::groebner::shape::Shape;
use crate::linalg::Matrix;
use crate::monomial::{Monoid, Monomial, Words};
use crate::run::Result;

/// A shorter word takes single steps, so that rows which meet on their way share the rest of it.
const SHORTEST_WORD: u32 = 128;

/// A binomial of the ideal with the lead `m`, if that is a long word and several binomials of the `basis` rewrite it in
/// turn.
pub fn shortcut(
    words: &mut Words,
    m: Monomial,
    (basis, leads): (&[Shape], &Leads),
    eliminator: &mut Eliminator<Words>,
) -> Result<Option<Shape>> {
    if words.length(m) < SHORTEST_WORD {
        return Ok(None);
    }
    let mut unread = Vec::from_iter(words.word(m).iter().rev().copied());
    // Each letter that has been read stands beside the state of the automaton after it.
    let mut read = Vec::with_capacity(unread.len());
    let mut slots = Vec::new();
    // With this bound, a shortcut costs about as much as copying the word does.
    let mut allowance = 8 * unread.len();
    while let Some(letter) = unread.pop() {
        let state = read.last().map_or(State::default(), |&(_, state)| state);
        let state = leads.automaton.step(state, letter);
        read.push((letter, state));
        let label = leads.automaton.ended(state);
        if label == NO_WORD {
            continue;
        }
        let element = leads.minimal[label as usize];
        let shape = &basis[element as usize];
        let &[tail] = shape.tail() else { break };
        let cost = 1 + words.length(tail) as usize;
        if cost > allowance || words.is_inert(tail) {
            break;
        }
        allowance -= cost;
        read.truncate(read.len() - leads.length(element) as usize);
        unread.extend(words.word(tail).iter().rev());
        slots.push(shape.slot);
    }
    let Some((&first, later)) = slots.split_first().filter(|(_, later)| !later.is_empty()) else {
        return Ok(None);
    };
    let word = read.into_iter().map(|(letter, _)| letter).chain(unread.into_iter().rev());
    let end = words.intern_word(&Vec::from_iter(word))?;

    // Column i stands for the word after i + 1 steps.
    let mut matrix = Matrix { width: slots.len(), pool: vec![0], ..Matrix::default() };
    matrix.rows.push(matrix.last_row(None, first, 1));
    for (&slot, column) in later.iter().zip(0..) {
        matrix.pool.push(column + 1);
        matrix.reducers.push(matrix.last_row(Some(column), slot, 1));
    }
    let tail = eliminator.remainders(matrix, &[end])?.remove(0);
    Ok(Some(Shape { unit: Some(m), ..tail }))
}
