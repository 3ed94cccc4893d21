//! Runs the *stepwise* algorithms, which treat one polynomial at a time as the papers print them.
//!
//! The algorithms themselves are in `groebner/stepwise/`: Gerdt's completion, the completion and autoreduction
//! of Evans (2005) with IBNP's variant, and the algorithms of Buchberger and Mora. This file sets them up with
//! the options of a [`Request`].

use super::request::{Request, Sorting};
use crate::algebra::{Algebra, Polynomial};
use crate::division::{Cones, Divisible, Multiplicative};
use crate::field::Field;
use crate::groebner::{
    Buchberger, Criteria, EventKind, Gerdt, History, PolynomialList, Reducer, SecondOrdering,
    Selection, WorkingList,
};
use crate::run::{Result, bad_input};

/// The means by which a caller stops and watches a stepwise completion.
pub struct Supervision<F: Field> {
    /// The size of the list beyond which Evans's completion gives up, as IBNP's does. It applies only to
    /// divisions under which a completion can run forever.
    pub abort_size: Option<usize>,
    /// The events of the completion, if the caller wants them recorded.
    pub history: History<F>,
}

impl<F: Field> Default for Supervision<F> {
    fn default() -> Self {
        Self { abort_size: None, history: History::default() }
    }
}

/// Drops the generators whose degree is above `max_degree`, and says whether there were any.
fn cut_off<F: Field, M: Divisible>(
    algebra: &Algebra<F, M>,
    generators: &mut Vec<Polynomial<F>>,
    max_degree: Option<u32>,
) -> bool {
    let count = generators.len();
    generators.retain(|p| max_degree.is_none_or(|bound| algebra.degree(p) <= bound));
    generators.len() < count
}

/// Computes an involutive basis by Gerdt's completion.
pub(super) fn gerdt<F: Field, M: Divisible>(
    algebra: &mut Algebra<F, M>,
    mut generators: Vec<Polynomial<F>>,
    request: Request,
    history: &mut History<F>,
) -> Result<PolynomialList<F>> {
    let budget = request.context.budget;
    let order = request.details.completion_order.as_ref();
    // Under a completion ordering that is not graded, infinitely many prolongations may come before the one
    // that would end the completion.
    if !request.rules.division.is_noetherian()
        && order.is_some_and(|order| !M::under(order).is_graded())
    {
        let division = request.rules.division;
        return Err(bad_input!(
            "the {division} division needs a completion ordering that compares degrees first"
        ));
    }
    let is_cut = cut_off(algebra, &mut generators, request.max_degree);
    budget.notes().method("Gerdt's completion");
    let mut gerdt = Gerdt::new(
        algebra,
        request.divider(),
        SecondOrdering::new(order),
        request.max_degree,
        budget,
    )?;
    std::mem::swap(&mut gerdt.history, history);
    let polynomials = gerdt.complete(generators)?;
    std::mem::swap(&mut gerdt.history, history);
    Ok(PolynomialList { polynomials, truncated: is_cut || gerdt.truncated })
}

/// Computes a Gröbner basis by Buchberger's algorithm, or by Mora's for words. The basis is not reduced.
pub(super) fn buchberger<F: Field, M: Divisible>(
    algebra: &mut Algebra<F, M>,
    mut generators: Vec<Polynomial<F>>,
    request: Request,
    history: &mut History<F>,
) -> Result<PolynomialList<F>> {
    let budget = request.context.budget;
    let is_cut = cut_off(algebra, &mut generators, request.max_degree);
    budget.notes().method(if M::COMMUTATIVE {
        "Buchberger's algorithm"
    } else {
        "Mora's algorithm"
    });
    let mut run = Buchberger::new(algebra, budget);
    run.selection = request.details.selection.unwrap_or(Selection::Normal);
    run.criteria = request.details.criteria.unwrap_or(Criteria::Both);
    run.max_degree = request.max_degree;
    std::mem::swap(&mut run.history, history);
    let polynomials = run.complete(generators)?;
    std::mem::swap(&mut run.history, history);
    history.note(EventKind::Unreduced, None, &Vec::from_iter(&polynomials));
    Ok(PolynomialList { polynomials, truncated: is_cut || run.is_truncated() })
}

/// Sets up the list on which Evans's algorithms work. IBNP's variant always sorts it by the ring's ordering.
fn working_list<'a, F: Field, M: Divisible>(
    algebra: &'a mut Algebra<F, M>,
    polynomials: Vec<Polynomial<F>>,
    request: Request<'a>,
) -> Result<WorkingList<'a, F, M>> {
    let sorting = match &request.details.sorting {
        Sorting::By(ordering) if !request.rules.as_ibnp => {
            Some(SecondOrdering::new(Some(ordering)))
        }
        Sorting::None if !request.rules.as_ibnp => None,
        _ => Some(SecondOrdering::new(None)),
    };
    let mut list =
        WorkingList::new(algebra, polynomials, request.divider(), sorting, request.context.budget)?;
    list.head_only(request.head_only);
    Ok(list)
}

/// Computes an involutive basis by Evans's completion, or by IBNP's variant of it. Returns `None` if the list
/// outgrows [`Supervision::abort_size`].
pub(super) fn textbook<F: Field, M: Divisible>(
    algebra: &mut Algebra<F, M>,
    mut generators: Vec<Polynomial<F>>,
    request: Request,
    supervision: &mut Supervision<F>,
) -> Result<Option<PolynomialList<F>>> {
    let is_cut = cut_off(algebra, &mut generators, request.max_degree);
    let method = if request.rules.as_ibnp { "IBNP's completion" } else { "Evans's completion" };
    request.context.budget.notes().method(method);
    let mut list = working_list(algebra, generators, request)?;
    list.max_degree = request.max_degree;
    list.events = supervision.history.0.take();
    let is_finished = list.complete(supervision.abort_size)?;
    supervision.history.0 = list.events.take();
    if !is_finished {
        return Ok(None);
    }
    let truncated = is_cut || list.truncated;
    Ok(Some(PolynomialList { polynomials: list.into_polynomials(), truncated }))
}

/// Reduces each polynomial involutively by the others. The result has no zeros, and is sorted as the request
/// says.
pub fn autoreduce<F: Field, M: Divisible>(
    algebra: &mut Algebra<F, M>,
    polynomials: Vec<Polynomial<F>>,
    request: Request,
) -> Result<Vec<Polynomial<F>>> {
    let mut list = working_list(algebra, polynomials, request)?;
    list.autoreduce()?;
    Ok(list.into_polynomials())
}

/// Computes the involutive remainders of `others`, and passes each subtraction to `show`.
pub fn remainders<F: Field, M: Divisible>(
    algebra: &mut Algebra<F, M>,
    reducers: Vec<Polynomial<F>>,
    multiplicative: &[Multiplicative],
    others: &[Polynomial<F>],
    request: Request,
) -> Result<Vec<Polynomial<F>>> {
    let budget = request.context.budget;
    let leads = reducers.iter().map(Polynomial::lead).collect();
    let mut cones =
        Cones::given(&algebra.monomials, request.rules, leads, multiplicative.to_vec(), budget)?;
    let mut reducer = Reducer::new(algebra, budget);
    reducer.head_only = request.head_only;
    let members = Vec::from_iter(reducers.into_iter().map(|p| reducer.member(p)));
    others.iter().map(|p| reducer.reduce(p, |i| &members[i], &mut cones, None, drop)).collect()
}
