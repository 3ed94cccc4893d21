//! How a call ends: with a status, and an answer or a message.

use std::cell::RefCell;
use std::ffi::{CString, c_char};
use std::ptr::null_mut;

use crate::api::host::guarded;
use crate::api::{Error, Limit};

/// How a call ended. Later versions may add failures.
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
#[expect(clippy::enum_variant_names, reason = "C's constants share one namespace")]
pub enum Status {
    /// The call did what was asked.
    InvOk = 0,
    /// The arguments make no sense, or ask for something that does not exist.
    InvBadInput = 1,
    /// A text could not be read. The message starts with the line and column.
    InvBadSyntax = 2,
    /// What was asked for is infinite.
    InvInfinite = 3,
    /// The option timeout ended the run.
    InvTimeLimit = 4,
    /// The option max-memory, or its default, ended the run.
    InvMemoryLimit = 5,
    /// The option max-size ended the run.
    InvSizeLimit = 6,
    /// inv_options_cancel ended the run.
    InvCancelled = 7,
    /// A number does not fit in 64 bits: ask for it as text.
    InvOverflow = 8,
    /// A fault of this library. The arguments are still valid.
    InvInternalError = 9,
}

/// The status of a call that failed, and its cause.
pub struct CallFailure(pub Status, pub String);

impl From<Error> for CallFailure {
    fn from(error: Error) -> Self {
        let status = match error {
            Error::Input(_) | Error::Checkpoint(_) => Status::InvBadInput,
            Error::Syntax { .. } => Status::InvBadSyntax,
            Error::Infinite(_) => Status::InvInfinite,
            Error::Limit { limit: Limit::Time(_), .. } => Status::InvTimeLimit,
            Error::Limit { limit: Limit::Memory(_), .. } => Status::InvMemoryLimit,
            Error::Limit { limit: Limit::Size(_), .. } => Status::InvSizeLimit,
            Error::Limit { limit: Limit::Cancelled, .. } => Status::InvCancelled,
        };
        Self(status, error.to_string())
    }
}

thread_local! {
    static MESSAGE: RefCell<CString> = RefCell::default();
}

/// Runs the body of an exported function.
pub fn call(body: impl FnOnce() -> Result<(), CallFailure>) -> Status {
    let CallFailure(status, message) = match guarded(body) {
        Ok(Ok(())) => return Status::InvOk,
        Ok(Err(failure)) => failure,
        Err(message) => CallFailure(Status::InvInternalError, message),
    };
    // A thread that is ending may have lost its storage already.
    let _ = MESSAGE.try_with(|slot| slot.replace(c_string(message)));
    status
}

/// Runs the `body` as [`call`] does, and stores its plain value in `out`.
pub fn tell<T>(out: Option<&mut T>, body: impl FnOnce() -> Result<T, CallFailure>) -> Status {
    call(|| {
        let out = need!(out);
        *out = body()?;
        Ok(())
    })
}

/// Runs the `body` as [`call`] does, and stores a new handle to its value in `out`.
pub fn give<T>(out: Option<&mut *mut T>, body: impl FnOnce() -> Result<T, CallFailure>) -> Status {
    tell(cleared(out), || Ok(Box::into_raw(Box::new(body()?))))
}

/// Runs the `body` as [`call`] does, and stores its text as a new string in `out`.
pub fn give_text(
    out: Option<&mut *mut c_char>,
    body: impl FnOnce() -> Result<String, CallFailure>,
) -> Status {
    tell(cleared(out), || Ok(c_string(body()?).into_raw()))
}

/// Sets the caller's pointer to NULL, which is what a call that fails must leave there.
pub fn cleared<T>(mut out: Option<&mut *mut T>) -> Option<&mut *mut T> {
    if let Some(out) = &mut out {
        **out = null_mut();
    }
    out
}

pub fn c_string(text: String) -> CString {
    let text = if text.contains('\0') { text.replace('\0', "\\0") } else { text };
    CString::new(text).unwrap_or_default()
}

/// The version of the library, such as "0.1.0". The library owns the string.
#[unsafe(no_mangle)]
pub extern "C" fn inv_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// The cause of this thread's latest failure, or "" if there was none. The library owns the string,
/// which lasts until the thread fails again or ends.
#[unsafe(no_mangle)]
pub extern "C" fn inv_error_message() -> *const c_char {
    MESSAGE.try_with(|message| message.borrow().as_ptr()).unwrap_or(c"".as_ptr())
}

/// Releases a string that came back through a `char **`. Like every _free function, it accepts NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn inv_string_free(string: *mut c_char) {
    if !string.is_null() {
        // SAFETY: every string that we hand out comes from `CString::into_raw`.
        drop(unsafe { CString::from_raw(string) });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_a_status() {
        let mut out = std::ptr::dangling_mut::<u8>();
        let status = give(Some(&mut out), || panic!("step {}", line!()));
        assert_eq!((status, out), (Status::InvInternalError, null_mut()));
        let message = MESSAGE.with_borrow(|message| message.to_string_lossy().into_owned());
        assert!(message.starts_with("internal error: step "), "{message}");
    }
}
