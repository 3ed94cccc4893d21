//! Runs the stepwise algorithms for a [`Request`].

use super::request::{Request, Sorting};
use crate::algebra::{Algebra, Polynomial};
use crate::division::{Cones, Divisible, Multiplicative};
use crate::field::Field;
use crate::groebner::{
    Buchberger, Criteria, EventKind, Gerdt, History, PolynomialList, Reducer, SecondOrdering,
    Selection, Subtraction, WorkingList,
};
use crate::run::{Result, bad_input};

/// What a stepwise completion has besides the options.
pub struct Supervision<F: Field> {
    /// Give up on a larger basis, if the division can run forever, as IBNP does.
    pub abort_size: Option<usize>,
    pub trace: History<F>,
}

impl<F: Field> Default for Supervision<F> {
    fn default() -> Self {
        Self { abort_size: None, trace: History::default() }
    }
}

/// Drops the generators above the bound, and says whether there were any.
fn cut_off<F: Field, M: Divisible>(
    algebra: &Algebra<F, M>,
    generators: &mut Vec<Polynomial<F>>,
    max_degree: Option<u32>,
) -> bool {
    let count = generators.len();
    generators.retain(|p| max_degree.is_none_or(|bound| algebra.degree(p) <= bound));
    generators.len() < count
}

pub(super) fn gerdt<F: Field, M: Divisible>(
    algebra: &mut Algebra<F, M>,
    mut generators: Vec<Polynomial<F>>,
    request: Request,
    trace: &mut History<F>,
) -> Result<PolynomialList<F>> {
    let budget = request.context.budget;
    let order = request.details.completion_order.as_ref();
    // Otherwise endless prolongations may come before the one that would end them.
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
    std::mem::swap(&mut gerdt.trace, trace);
    let polynomials = gerdt.complete(generators)?;
    std::mem::swap(&mut gerdt.trace, trace);
    Ok(PolynomialList { polynomials, truncated: is_cut || gerdt.truncated })
}

/// A Gröbner basis that is not reduced.
pub(super) fn buchberger<F: Field, M: Divisible>(
    algebra: &mut Algebra<F, M>,
    mut generators: Vec<Polynomial<F>>,
    request: Request,
    trace: &mut History<F>,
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
    std::mem::swap(&mut run.trace, trace);
    let polynomials = run.complete(generators)?;
    std::mem::swap(&mut run.trace, trace);
    trace.note(EventKind::Unreduced, None, &Vec::from_iter(&polynomials));
    Ok(PolynomialList { polynomials, truncated: is_cut || run.is_truncated() })
}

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

/// Evans's completion, or IBNP's variant. `None` at the abort size.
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
    list.events = supervision.trace.0.take();
    let is_finished = list.complete(supervision.abort_size)?;
    supervision.trace.0 = list.events.take();
    if !is_finished {
        return Ok(None);
    }
    let truncated = is_cut || list.truncated;
    Ok(Some(PolynomialList { polynomials: list.into_polynomials(), truncated }))
}

/// The list with each polynomial involutively reduced by the others, sorted, without zeros.
pub fn autoreduce<F: Field, M: Divisible>(
    algebra: &mut Algebra<F, M>,
    polynomials: Vec<Polynomial<F>>,
    request: Request,
) -> Result<Vec<Polynomial<F>>> {
    let mut list = working_list(algebra, polynomials, request)?;
    list.autoreduce()?;
    Ok(list.into_polynomials())
}

/// The involutive remainders of `others`, with each step shown to `log`.
pub fn remainders<F: Field, M: Divisible>(
    algebra: &mut Algebra<F, M>,
    reducers: Vec<Polynomial<F>>,
    multiplicative: &[Multiplicative],
    others: &[Polynomial<F>],
    request: Request,
    mut log: impl FnMut(Subtraction<F>),
) -> Result<Vec<Polynomial<F>>> {
    let budget = request.context.budget;
    let leads = reducers.iter().map(Polynomial::lead).collect();
    let mut cones =
        Cones::given(&algebra.monomials, request.rules, leads, multiplicative.to_vec(), budget)?;
    let mut reducer = Reducer::new(algebra, budget);
    reducer.head_only = request.head_only;
    let members = Vec::from_iter(reducers.into_iter().map(|p| reducer.member(p)));
    others.iter().map(|p| reducer.reduce(p, |i| &members[i], &mut cones, None, &mut log)).collect()
}
