//! Finds how fast the number of standard words grows, by the criterion of Ufnarovski (1982).
//!
//! The standard words are the paths in an automaton. Their growth is exponential if two cycles share a state.
//! Otherwise there are about `d^k` words up to degree `d`, where `k` is the greatest number of cycles that one
//! path visits. This `k` is the Gelfand-Kirillov dimension. The cycles are found as the strongly connected
//! components, by the search of Tarjan (1972).

use super::standard_words::StandardWords;
use crate::division::NormalWords;
use crate::run::{Budget, Result};

/// What Tarjan's search for strong components knows of a state.
#[derive(Clone, Copy, PartialEq)]
enum Visit {
    Unseen,
    /// The state is at this place on the stack, and its component is not yet complete.
    Open(usize),
    /// The component of the state is complete, and a path from the state visits at most this many cycles.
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
        // For each state on the path of the search, this holds its place on the stack, the least place that it
        // is known to lead to, and the successors that are still to be visited.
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

/// Marks a strongly connected `component` as complete, and returns the greatest number of cycles on a path from
/// it. Returns `None` if the component has more edges than states, because it then contains two cycles that
/// meet.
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
