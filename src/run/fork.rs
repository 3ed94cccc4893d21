//! Static values that stay usable in a forked child process.
//!
//! A child has only the thread that forked. A lock which another thread held at that moment stays locked for ever,
//! and a `LazyLock`, `OnceLock` or `Once` which another thread was filling stays unfinished. So every static in this
//! crate is an atomic, or has one of the types here, which never wait for another thread.

use std::ops::Deref;

use once_cell::race::OnceBox;

/// A value that is made at its first use. If several threads arrive together, each makes a value and one is kept.
pub struct Lazy<T>(OnceBox<T>);

impl<T> Lazy<T> {
    pub const fn new() -> Self {
        Self(OnceBox::new())
    }
}

impl<T: Default> Deref for Lazy<T> {
    type Target = T;

    fn deref(&self) -> &T {
        self.0.get_or_init(Box::default)
    }
}

/// A value, such as a cache behind a lock, which each process makes anew and does not inherit.
pub struct PerProcess<T>(OnceBox<Generation<T>>);

/// The value of one process, as a node in a linked list. A child process appends its own node, and never uses the
/// values of its ancestors.
struct Generation<T> {
    process: u32,
    value: T,
    next: PerProcess<T>,
}

impl<T: Default> PerProcess<T> {
    pub const fn new() -> Self {
        Self(OnceBox::new())
    }

    pub fn get(&self) -> &T {
        self.of_process(std::process::id())
    }

    fn of_process(&self, process: u32) -> &T {
        let new = || Box::new(Generation { process, value: T::default(), next: Self::new() });
        let first = self.0.get_or_init(new);
        if first.process == process { &first.value } else { first.next.of_process(process) }
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Mutex;

    use super::*;

    #[test]
    fn a_child_does_not_meet_the_lock_that_its_parent_holds() {
        let cache = PerProcess::<Mutex<u8>>::new();
        let mut held = cache.of_process(1).lock().unwrap();
        *held = 5;
        *cache.of_process(2).try_lock().unwrap() += 1;
        assert_eq!(*cache.of_process(2).try_lock().unwrap(), 1);
        assert!(cache.of_process(1).try_lock().is_err());
    }
}
