//! Keeps the large arrays of one matrix for the next.
//!
//! The allocator gives a large array back to the system when it is freed, and the system must then clear fresh pages
//! for the next one. So within [`with_crew`](super::parallel::with_crew), each thread keeps the arrays that it has used.

use std::any::Any;
use std::cell::RefCell;

use super::{Budget, Result, crew, pages};

/// The allocator itself uses smaller arrays again.
const LEAST_BYTES: usize = 1 << 17;

thread_local! {
    static SPARES: RefCell<Vec<Box<dyn Any>>> = const { RefCell::new(Vec::new()) };
}

/// A vector of `len` default values. If no spare array can hold them, all spare ones are freed, so that they do not
/// raise the peak of memory.
pub fn filled<T: Copy + Default + 'static>(len: usize, budget: &Budget) -> Result<Vec<T>> {
    let fits = |spare: &mut Box<dyn Any>| {
        spare.downcast_ref::<Vec<T>>().is_some_and(|own| own.capacity() >= len)
    };
    let spare = SPARES.with_borrow_mut(|spares| spares.extract_if(.., fits).next());
    let mut vector = match spare {
        Some(spare) => *spare.downcast::<Vec<T>>().expect("it has this type"),
        None => {
            // Matrices mostly grow from step to step. Room that is never touched takes no memory.
            let room = if release() { len + len / 2 } else { len };
            let room = if budget.reserve(room * size_of::<T>()).is_ok() { room } else { len };
            budget.reserve(room * size_of::<T>())?;
            let mut vector = Vec::with_capacity(room);
            pages::prefer_huge(&mut vector);
            vector
        }
    };
    vector.clear();
    vector.resize(len, T::default());
    Ok(vector)
}

/// Keeps a `vector` that is no longer needed.
pub fn keep<T: 'static>(vector: Vec<T>) {
    if vector.capacity() * size_of::<T>() >= LEAST_BYTES && crew::is_within_crew() {
        SPARES.with_borrow_mut(|spares| spares.push(Box::new(vector)));
    }
}

/// Frees the spare arrays of this thread, and says whether there were any.
pub fn release() -> bool {
    !SPARES.take().is_empty()
}
