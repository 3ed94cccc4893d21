//! The GAP door: a kernel extension with one function, `INVOLUTIVE_CALL(request, observer)`.
//!
//! A call copies its request out of GAP, computes, and copies an answer back. It never raises a
//! GAP error, which would jump over Rust's frames: a failure is an answer with the component
//! `error`. gap/call.gi is the other end.

mod bases;
mod gap;
mod interrupt;
mod module;
mod notation;
mod request;
mod scalars;
mod structure;
mod value;
mod verbs;

use std::mem::ManuallyDrop;

use gap::{Gap, Object};
use interrupt::Interrupt;
use request::Request;
use value::{Value, record};

use crate::api::host::guarded;
use crate::api::{Options, Result};

/// `observer` is a function that takes a line of progress, or 0.
extern "C" fn call(_function: Object, request: Object, observer: Object) -> Object {
    let gap = Gap::loaded();
    let answer = match guarded(|| serve(gap, request, observer)) {
        Ok(Ok(answer)) => answer,
        Ok(Err(error)) => record! { error: error.to_string() },
        Err(message) => record! { error: message },
    };
    // GAP's own collector reports a lack of memory after the call. Should another one jump out
    // of an allocation, it crosses no destructor.
    let answer = ManuallyDrop::new(answer);
    let object = gap.write(&answer);
    drop(ManuallyDrop::into_inner(answer));
    object
}

fn serve(gap: &'static Gap, request: Object, observer: Object) -> Result<Value> {
    let interrupt = Interrupt::watch();
    let mut options = Options::default();
    options.cancellation = Some(interrupt.cancellation());
    if !gap.is_integer(observer) {
        let cancellation = interrupt.cancellation();
        options.on_progress(move |progress| {
            if !gap.tell(observer, &progress.to_string()) {
                cancellation.cancel();
            }
        });
    }
    verbs::answer(Request::read(gap.read(request)?, options)?)
}
