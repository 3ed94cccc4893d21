//! The C functions for syzygies, resolutions, invariants and power series solutions.

use crate::api::answer::ArgumentValue::On;
use crate::api::{Options, Polynomials, ops};
use crate::capi::arguments::Text;
use crate::capi::computation::apply;
use crate::capi::result::KeyedResult;
use crate::capi::status::{Status, give};

/// Generators of all logs that combine to zero: of operators, the compatibility conditions.
#[unsafe(no_mangle)]
pub extern "C" fn inv_syzygies(
    system: Option<&Polynomials>,
    options: Option<&Options>,
    out: Option<&mut *mut Polynomials>,
) -> Status {
    give(out, || apply(&ops::syzygies::OPERATION, need!(system).into(), &[], options))
}

/// A free resolution of the quotient: the minimal one if the system is graded. Over a ring with
/// relations, use inv_apply with the operation resolve and its argument length, here and for the Betti numbers.
///
///   maps[]  polynomials: the first generate the ideal, and each next are their syzygies
#[unsafe(no_mangle)]
pub extern "C" fn inv_resolution(
    system: Option<&Polynomials>,
    options: Option<&Options>,
    out: Option<&mut *mut KeyedResult>,
) -> Status {
    give(out, || apply(&ops::resolve::OPERATION, need!(system).into(), &[("maps", On)], options))
}

/// The Betti numbers of the quotient by a graded system.
///
///   betti[]         the ranks of the minimal resolution, from the ring's 1 on
///   graded_betti[]  triples, ascending: a step, a degree, and its number of generators
///   text            the table as people print it
#[unsafe(no_mangle)]
pub extern "C" fn inv_betti_table(
    system: Option<&Polynomials>,
    options: Option<&Options>,
    out: Option<&mut *mut KeyedResult>,
) -> Status {
    give(out, || apply(&ops::resolve::OPERATION, need!(system).into(), &[], options))
}

/// The invariants of the quotient by a graded ideal or module; in a solvable algebra, by its symbols.
///
///   dimension, depth, projective_dimension, regularity, cohen_macaulay
///   coordinates  polynomials: the linear forms put in place of the variables
///   basis        the record of the GerdtPommaret basis in those, under grevlex
///   order, cartan_characters[]  of differential equations: where they are involutive, and the characters there
#[unsafe(no_mangle)]
pub extern "C" fn inv_invariants(
    system: Option<&Polynomials>,
    options: Option<&Options>,
    out: Option<&mut *mut KeyedResult>,
) -> Status {
    give(out, || apply(&ops::invariants::OPERATION, need!(system).into(), &[], options))
}

/// A basis of the power series solutions of differential equations, cut after the option max-degree.
/// `point` is the centre, as in "x=1,y=0"; "" is the origin.
///
///   solutions[]  polynomials: one for each unknown, in the independent variables
#[unsafe(no_mangle)]
pub extern "C" fn inv_series_solutions(
    system: Option<&Polynomials>,
    point: Text,
    options: Option<&Options>,
    out: Option<&mut *mut KeyedResult>,
) -> Status {
    give(out, || {
        apply(
            &ops::series::OPERATION,
            need!(system).into(),
            &[("at", need!(point).into())],
            options,
        )
    })
}
