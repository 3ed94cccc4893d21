//! What a completion can keep from round to round under the left or right division of words.
//!
//! There the cones of a lead do not depend on the other leads. So the index of divisors only grows, and a
//! prolongation that came to zero stays so for as long as its reducers stay in the list.

use std::rc::Rc;

use super::prolongations::Prolonged;
use crate::division::{Division, Divisor, WordTrie};
use crate::field::Field;
use crate::monomial::Letter;

/// Members are known by their serials, which count from 1.
pub struct OneSided<F: Field> {
    is_left: bool,
    /// Every lead so far, from the end at which it divides.
    leads: WordTrie,
    /// By serial, the position in the list of those that are still in it.
    positions: Vec<Option<u32>>,
    /// By serial, the prolongations that it helped to reduce to zero.
    reduced_by: Vec<Vec<Rc<Prolonged<F>>>>,
    /// The prolongations that are not known to come to zero, descending.
    pub open: Vec<Rc<Prolonged<F>>>,
    /// More of those, in any order.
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

    /// Notes the member with the next serial.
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

    /// Takes the serials in the order of the list.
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
