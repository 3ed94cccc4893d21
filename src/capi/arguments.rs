//! Checks the pointers, strings and arrays that C passes in, as far as that is possible.

use std::ffi::{CStr, c_char};
use std::marker::PhantomData;
use std::mem::MaybeUninit;

use crate::api::{Error, Result, bad_input};

/// An argument that may be a null pointer. See `need!`.
pub trait Nullable {
    type Value;
    fn take(self, name: &str) -> Result<Self::Value>;
}

impl<T> Nullable for Option<T> {
    type Value = T;

    fn take(self, name: &str) -> Result<T> {
        self.ok_or_else(|| null_pointer(name))
    }
}

fn null_pointer(name: &str) -> Error {
    bad_input!("the argument {name} is a null pointer")
}

/// A `const char *` from C: null, or a string that lasts for the call.
#[repr(transparent)]
#[derive(Clone, Copy)]
pub struct Text<'a>(*const c_char, PhantomData<&'a CStr>);

impl<'a> Text<'a> {
    pub fn optional(self, name: &str) -> Result<Option<&'a str>> {
        if self.0.is_null() {
            return Ok(None);
        }
        // SAFETY: only C makes a `Text`, and the header asks for null or a terminated string.
        let string = unsafe { CStr::from_ptr(self.0) };
        string.to_str().map(Some).map_err(|_| bad_input!("the argument {name} is not UTF-8"))
    }
}

impl<'a> Nullable for Text<'a> {
    type Value = &'a str;

    fn take(self, name: &str) -> Result<&'a str> {
        self.optional(name)?.take(name)
    }
}

/// The checked start of an array. An empty array may have any pointer.
fn start<T>(pointer: *const T, length: usize, name: &str) -> Result<*const T> {
    if length == 0 {
        Ok(std::ptr::dangling())
    } else if !pointer.is_aligned() || std::alloc::Layout::array::<T>(length).is_err() {
        Err(bad_input!("the argument {name} cannot be an array of length {length}"))
    } else if pointer.is_null() {
        Err(null_pointer(name))
    } else {
        Ok(pointer)
    }
}

/// # Safety
/// `pointer` is null, or has `length` entries that nothing changes during `'a`.
pub unsafe fn array<'a, T>(pointer: *const T, length: usize, name: &str) -> Result<&'a [T]> {
    // SAFETY: `start` checks what the caller does not promise.
    Ok(unsafe { std::slice::from_raw_parts(start(pointer, length, name)?, length) })
}

/// # Safety
/// As for [`array`], and each entry is null or a terminated string.
pub unsafe fn texts<'a>(
    pointer: *const *const c_char,
    length: usize,
    name: &str,
) -> Result<Vec<&'a str>> {
    // SAFETY: `Text` is such an entry, transparently.
    let entries = unsafe { array(pointer.cast::<Text>(), length, name) }?;
    entries.iter().enumerate().map(|(i, text)| text.take(&format!("{name}[{i}]"))).collect()
}

/// An array of C's that is to be filled.
pub struct Buffer<'a, T>(&'a mut [MaybeUninit<T>]);

impl<T> Buffer<'_, T> {
    /// # Safety
    /// `pointer` is null, or has room for `length` entries that nothing else uses meanwhile.
    pub unsafe fn new(pointer: *mut T, length: usize, needed: usize, name: &str) -> Result<Self> {
        if length != needed {
            return Err(bad_input!("the argument {name} needs {needed} entries, not {length}"));
        }
        let start = start(pointer, length, name)?.cast_mut().cast();
        // SAFETY: `start` checks what the caller does not promise.
        Ok(Self(unsafe { std::slice::from_raw_parts_mut(start, length) }))
    }

    pub fn fill(self, values: impl IntoIterator<Item = T>) {
        for (entry, value) in self.0.iter_mut().zip(values) {
            entry.write(value);
        }
    }
}
