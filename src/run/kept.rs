//! Work that a value keeps from one call to the next, such as the search structure of a basis.

use std::any::Any;
use std::fmt;
use std::sync::Mutex;

/// A place for something that is costly to build, and that can always be built again.
///
/// A call takes the contents out, and puts them back when it has succeeded. So a call that fails leaves nothing
/// half done behind. No call waits for another: a second thread, or a forked child, finds the place empty.
#[derive(Default)]
pub struct Kept(Mutex<Option<Box<dyn Any + Send>>>);

impl Kept {
    pub fn take<T: Any>(&self) -> Option<Box<T>> {
        self.0.try_lock().ok()?.take()?.downcast().ok()
    }

    pub fn put(&self, contents: Box<dyn Any + Send>) {
        if let Ok(mut place) = self.0.try_lock() {
            *place = Some(contents);
        }
    }
}

/// A copy starts empty, because the value that owns the copy may then be changed.
impl Clone for Kept {
    fn clone(&self) -> Self {
        Self::default()
    }
}

impl fmt::Debug for Kept {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Kept")
    }
}
