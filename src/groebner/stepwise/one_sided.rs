//! What a completion can remember from round to round under the left or right division of words.
//!
//! Under these *one-sided* divisions, the cone of a lead does not depend on the other leads. So the index of
//! divisors never has to be rebuilt, and a prolongation that reduced to zero still does so for as long as
//! its reducers stay in the list.

use std::rc::Rc;

use super::prolongations::Prolonged;
use crate::division::{Division, Divisor, WordTrie};
use crate::field::Field;
use crate::monomial::Letter;

/// The index of divisors and the open prolongations of a list. A member is identified by its *serial*, a
/// number from 1 on that stays the same when the list is sorted.
pub struct OneSided<F: Field> {
    is_left: bool,
    /// A trie of every lead so far. Under the left division a lead divides as a suffix, so it is entered backwards.
    leads: WordTrie,
    /// For each serial, the position of its member in the list, or `None` if the member has left.
    positions: Vec<Option<u32>>,
    /// For each serial, the prolongations that its member helped to reduce to zero.
    reduced_by: Vec<Vec<Rc<Prolonged<F>>>>,
    /// The prolongations that are not known to reduce to zero, descending.
    pub open: Vec<Rc<Prolonged<F>>>,
    /// Further such prolongations, which have not been sorted into `open` yet.
    pub unsorted: Vec<Rc<Prolonged<F>>>,
}

impl<F: Field> OneSided<F> {
    pub fn of(division: Division) -> Option<Self> {
        matches!(division, Division::Left | Division::Right).then(|| Self {
            is_left: division == Division::Left,
            leads: WordTrie::default(),
            positions: vec![None],
            reduced_by: vec![Vec::new()],
            open: Vec::new(),
            unsorted: Vec::new(),
        })
    }

    pub fn divides(&self, lead: &[Letter], word: &[Letter]) -> bool {
        if self.is_left { word.ends_with(lead) } else { word.starts_with(lead) }
    }

    /// Enters the member that gets the next serial, which stands at this `position` in the list.
    pub fn enter(&mut self, lead: &[Letter], position: usize) {
        if self.is_left {
            self.leads.push(lead.iter().rev().copied());
        } else {
            self.leads.push(lead.iter().copied());
        }
        self.positions.push(Some(position as u32));
        self.reduced_by.push(Vec::new());
    }

    pub fn leave(&mut self, serial: u64) {
        self.positions[serial as usize] = None;
        let dependent = std::mem::take(&mut self.reduced_by[serial as usize]);
        self.unsorted.extend(dependent.into_iter().filter(|p| p.forget_path()));
    }

    /// Updates the positions from the `serials` of the members, in the new order of the list.
    pub fn rearrange(&mut self, serials: impl Iterator<Item = u64>) {
        for (serial, position) in serials.zip(0..) {
            self.positions[serial as usize] = Some(position);
        }
    }

    pub fn has(&self, serial: u64) -> bool {
        self.positions[serial as usize].is_some()
    }

    pub fn note_reducer(&mut self, serial: u64, of: &Rc<Prolonged<F>>) {
        self.reduced_by[serial as usize].push(of.clone());
    }

    /// Every member whose lead divides `word`.
    pub fn divisors(&self, word: &[Letter]) -> impl Iterator<Item = Divisor> {
        let place = |i| if self.is_left { word.len() - 1 - i } else { i };
        self.leads.prefixes((0..word.len()).map(move |i| word[place(i)])).filter_map(
            |(length, label)| {
                let offset = if self.is_left { word.len() - length } else { 0 };
                Some(Divisor { position: self.positions[label + 1]?, offset: offset as u32 })
            },
        )
    }
}
