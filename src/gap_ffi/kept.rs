//! The rings and bases that the engine keeps for GAP, and the small calls on them. gap/engine/kept.gi is the other end.
//!
//! A full request may ask that its ring, its options and its basis be kept for a *job*. Its answer then has a
//! `handle`. `INVOLUTIVE_KEPT(handle, elements, columns)` does that job again for other elements, and converts
//! nothing but them. It answers 0 wherever a full request is needed, such as for an error in the input or a caveat.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

use super::gap::{Gap, Object};
use super::interrupt::Interrupt;
use super::notation::Notation;
use super::request::GapRequest;
use super::separator::Separator;
use super::value::{GapValue, malformed};
use super::{reply, scalars};
use crate::api::answer::{Nonzero, lists};
use crate::api::host::Functions;
use crate::api::{
    DivisionRecord, Error, Multiplicative, Options, Polynomials, Result, Ring, Statistics,
};
use crate::run::Budget;

/// What a small call does with its elements.
enum Job {
    NormalForms(DivisionRecord),
    /// IBNP's reduction of one polynomial.
    Remainder(DivisionRecord),
    LoggedRemainder(DivisionRecord),
    MultiplicativeVariables(Option<Box<RefCell<Separator>>>),
    Product,
}

/// All of a request but its elements.
struct KeptRequest {
    job: Job,
    ring: Ring,
    notation: Notation,
    options: Options,
}

/// The result of a job: some lists of polynomials, and some nested lists of integers.
struct Outcome {
    lists: Vec<Polynomials>,
    numbers: GapValue,
}

thread_local! {
    static KEPT: RefCell<FxHashMap<usize, Rc<KeptRequest>>> = RefCell::default();
    static LATEST_STATISTICS: Cell<Option<Statistics>> = const { Cell::new(None) };
}

/// No handle is given out twice, so one that has been forgotten never finds another request.
static NEXT_HANDLE: AtomicUsize = AtomicUsize::new(1);

/// Keeps a `request` that has been answered under these `options`, and returns its handle.
pub fn keep(job: &str, request: GapRequest, mut options: Options) -> Result<usize> {
    let GapRequest { ring, notation, used_record, .. } = request;
    let job = match (job, used_record) {
        ("normal forms", Some(record)) => Job::NormalForms(record),
        ("remainder", Some(record)) => Job::Remainder(record),
        ("logged remainder", Some(record)) => Job::LoggedRemainder(record),
        ("multiplicative variables", _) => Job::MultiplicativeVariables(
            Separator::new(&ring, &options).map(RefCell::new).map(Box::new),
        ),
        ("product", _) => Job::Product,
        _ => return Err(malformed("a job that can be kept")),
    };
    options.when_long = Some(Interrupt::install);
    let handle = NEXT_HANDLE.fetch_add(1, Relaxed);
    KEPT.with_borrow_mut(|kept| {
        kept.insert(handle, Rc::new(KeptRequest { job, ring, notation, options }))
    });
    Ok(handle)
}

/// Frees the requests with these `handles`, and returns the number of those that are left.
pub fn forget(handles: &[usize]) -> usize {
    KEPT.with_borrow_mut(|kept| {
        kept.retain(|handle, _| !handles.contains(handle));
        kept.len()
    })
}

/// The statistics of the latest small call. Few users ask, so they do not travel with its answer.
pub fn latest_statistics() -> GapValue {
    let statistics = LATEST_STATISTICS.take().unwrap_or_default();
    let written = reply::statistics(&statistics);
    LATEST_STATISTICS.set(Some(statistics));
    written
}

/// Answers a small call with `[lists, numbers]`. If the call has `columns`, the coefficients of the lists follow as
/// columns, and then those of what is assumed to be nonzero, if there is any.
pub fn serve(gap: &Gap, handle: Object, elements: Object, columns: Object) -> Result<GapValue> {
    let kept = gap
        .small_natural(handle)
        .and_then(|handle| KEPT.with_borrow(|kept| kept.get(&handle).cloned()));
    let _interrupt = Interrupt::watch_later();
    match kept.map(|kept| kept.answer(gap, elements, columns)) {
        Some(Ok(Some(answer))) => Ok(answer),
        Some(Err(limit @ Error::Limit { .. })) => Err(limit),
        _ => Ok(false.into()),
    }
}

impl KeptRequest {
    fn answer(&self, gap: &Gap, elements: Object, columns: Object) -> Result<Option<GapValue>> {
        if let Job::MultiplicativeVariables(Some(separator)) = &self.job
            && gap.is_integer(columns)
            && let Some(variables) = separator.borrow_mut().separate(gap, &self.notation, elements)
        {
            LATEST_STATISTICS.set(None);
            let no_lists = GapValue::List(Vec::new());
            return Ok(Some(GapValue::List(vec![
                no_lists,
                positions(&variables, |own| &own.left),
            ])));
        }
        let options = self.options.started();
        let budget = &options.budget();
        let field = self.ring.field();
        let mut apart = None;
        let has_columns = !gap.is_integer(columns);
        if has_columns {
            let (least, coefficients) = scalars::read(gap.read(columns, budget)?, budget)?;
            if least != *field {
                return Ok(None);
            }
            apart = Some(coefficients.into_iter());
        }
        let list =
            self.notation.read_terms(&self.ring, gap.read(elements, budget)?, apart, budget)?;
        let Outcome { lists, numbers } = self.job.apply(&list, &options, budget)?;
        if lists.iter().any(Polynomials::is_truncated) {
            return Ok(None);
        }
        LATEST_STATISTICS.set(Some(budget.notes().statistics()));

        let mut coefficients = Vec::new();
        let written = lists.iter().map(|list| {
            self.notation.write_terms(list, has_columns.then_some(&mut coefficients), budget)
        });
        let mut answer = vec![written.collect::<Result<_>>()?, numbers];
        if has_columns {
            answer.push(scalars::write(field, coefficients, budget)?);
        }
        if let Some(functions) =
            field.as_kind::<Functions>().filter(|_| !matches!(self.job, Job::Product))
        {
            let nonzero = Nonzero::of(functions, &budget.notes().assumptions(), budget)?;
            if !nonzero.is_empty() {
                answer.push(scalars::write(field, nonzero.scalars(budget)?, budget)?);
            }
        }
        Ok(Some(GapValue::List(answer)))
    }
}

/// The positions of each polynomial's multiplicative `variables` on one `side`.
fn positions(variables: &[Multiplicative], side: fn(&Multiplicative) -> &FixedBitSet) -> GapValue {
    variables.iter().map(|own| GapValue::positions(side(own).ones())).collect()
}

impl Job {
    fn apply(&self, list: &Polynomials, options: &Options, budget: &Budget) -> Result<Outcome> {
        let only = |result| Outcome { lists: vec![result], numbers: false.into() };
        Ok(match self {
            Self::NormalForms(record) => only(record.normal_forms(list, options)?),
            Self::Remainder(record) => only(record.reduce_one(list, options, false)?.remainder),
            Self::LoggedRemainder(record) => {
                let steps = record.reduce(list, options)?;
                let cofactors = lists::cofactors(&steps, record.polynomials().len(), budget)?;
                Outcome {
                    lists: vec![steps.remainder, steps.left, steps.right, cofactors],
                    numbers: GapValue::positions(steps.reducers),
                }
            }
            Self::MultiplicativeVariables(_) => {
                let record = list.division_record(options)?;
                let left = positions(record.separations(), |own| &own.left);
                let numbers = if list.ring().is_free() {
                    GapValue::from_iter([left, positions(record.separations(), |own| &own.right)])
                } else {
                    left
                };
                Outcome { lists: Vec::new(), numbers }
            }
            Self::Product => only(list.product_of_pair(budget)?),
        })
    }
}
