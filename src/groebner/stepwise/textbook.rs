//! Autoreduction and involutive completion as in Evans's thesis.
//!
//! Each round autoreduces the list, and then adds the remainder of the least prolongation that does not
//! reduce to zero. The list is complete when there is no such prolongation.

use super::events::EventKind;
use super::list::WorkingList;
use crate::algebra::Polynomial;
use crate::division::Divisible;
use crate::field::Field;
use crate::run::Result;

/// Autoreduces the list, by Evans's Algorithms 8 and 11. Returns whether the list changed.
pub fn autoreduce<F: Field, M: Divisible>(list: &mut WorkingList<F, M>) -> Result<bool> {
    list.sort();
    let mut changed = false;
    while let Some((i, remainder)) = last_reducible(list)? {
        list.replace(i, remainder)?;
        changed = true;
    }
    Ok(changed)
}

/// The last member that the others reduce, with its remainder.
fn last_reducible<F: Field, M: Divisible>(
    list: &mut WorkingList<F, M>,
) -> Result<Option<(usize, Polynomial<F>)>> {
    for i in (0..list.len()).rev() {
        if list.is_reducible(i)? {
            return Ok(Some((i, list.remainder_by_others(i)?)));
        }
    }
    Ok(None)
}

/// Completes the list, by Evans's Algorithms 9 and 12. Returns `false` if the list outgrew its abort size first.
pub fn complete<F: Field, M: Divisible>(list: &mut WorkingList<F, M>) -> Result<bool> {
    loop {
        list.sort();
        list.note(EventKind::Round)?;
        let reduced = autoreduce(list)?;
        let collapsed = list.collapse_to_constant();
        list.note_autoreduction(reduced || collapsed)?;

        let Some((prolongation, remainder)) = list.first_remainder(true)? else {
            return Ok(true);
        };
        list.append(&prolongation, remainder)?;
        if list.is_too_long() {
            return Ok(false);
        }
    }
}
