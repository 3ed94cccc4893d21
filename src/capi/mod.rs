//! The C front end. The doc comments of what it exports are those of include/involutive.h.
//!
//! A pointer to one value arrives as an `Option` of a reference or a box, which has the same ABI.
//! So only strings and arrays need `unsafe`.

/// The argument of this name, or from the enclosing function the error that names it.
macro_rules! need {
    ($argument:ident) => {
        $crate::capi::arguments::Nullable::take($argument, stringify!($argument))?
    };
}

mod apply;
mod arguments;
mod command_line;
mod computation;
mod elements;
mod operations;
mod options;
mod polynomials;
mod record;
mod result;
mod ring;
mod status;
mod terms;
mod workers;
