//! The growth of the standard words, by Ufnarovski's criterion.
//!
//! It is exponential if two cycles of the automaton meet. Otherwise the words up to degree `d` number
//! about `d^k`, where `k` is the most cycles on one path: the Gelfand-Kirillov dimension.

use super::standard_words::StandardWords;
use crate::division::NormalWords;
use crate::run::{Budget, Result};

/// What Tarjan's search for strong components knows of a state.
#[derive(Clone, Copy, PartialEq)]
enum Visit {
    Unseen,
    /// It is at this place of the stack.
    Open(usize),
    /// Its component is complete, and a path from it meets at most so many cycles.
    Closed(usize),
}

impl StandardWords {
    /// The Gelfand-Kirillov dimension; `None` if the growth is exponential.
    pub fn growth(&self, budget: &Budget) -> Result<Option<usize>> {
        let automaton = &self.automaton;
        budget.reserve(automaton.states() * size_of::<Visit>())?;
        let mut statuses = vec![Visit::Unseen; automaton.states()];
        let mut stack = Vec::new();
        let mut dimension = 0;
        let mut pace = budget.pace();
        // Each state on the path has the least place on the stack that it is known to lead to.
        let mut path = Vec::new();
        let mut starts = self.starts.iter().copied();
        loop {
            pace.step(automaton.letters())?;
            let next = match path.last_mut() {
                Some((_, _, successors)) => Iterator::next(successors).map(|(_, next)| next),
                None => starts.next(),
            };
            let reached = match next.map(|next| (next, statuses[next])) {
                Some((next, Visit::Unseen)) => {
                    statuses[next] = Visit::Open(stack.len());
                    path.push((stack.len(), stack.len(), automaton.successors(next)));
                    stack.push(next);
                    continue;
                }
                Some((_, Visit::Open(place))) => place,
                Some((_, Visit::Closed(_))) => continue,
                None => {
                    let Some((place, least, _)) = path.pop() else { return Ok(Some(dimension)) };
                    if least == place {
                        let component = stack.split_off(place);
                        let Some(cycles) = close(automaton, &component, &mut statuses) else {
                            return Ok(None);
                        };
                        dimension = dimension.max(cycles);
                    }
                    least
                }
            };
            if let Some((_, least, _)) = path.last_mut() {
                *least = reached.min(*least);
            }
        }
    }
}

/// The most cycles on a path from a strong `component`; `None` if it is more than one cycle.
fn close(automaton: &NormalWords, component: &[usize], statuses: &mut [Visit]) -> Option<usize> {
    let mut inner_edges = 0;
    let mut cycles_below = 0;
    for (_, next) in component.iter().flat_map(|&state| automaton.successors(state)) {
        match statuses[next] {
            Visit::Closed(cycles) => cycles_below = cycles_below.max(cycles),
            _ => inner_edges += 1,
        }
    }
    if inner_edges > component.len() {
        return None;
    }
    let cycles = cycles_below + usize::from(inner_edges > 0);
    for &state in component {
        statuses[state] = Visit::Closed(cycles);
    }
    Some(cycles)
}
