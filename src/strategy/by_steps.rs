//! Runs the stepwise algorithms for a [`Request`].

use super::Request;
use crate::algebra::{Algebra, Polynomial};
use crate::division::{Cones, Divisible, Multiplicative};
use crate::field::Field;
use crate::matrix::PolynomialList;
use crate::run::Result;
use crate::stepwise::{Event, Gerdt, Reducer, Subtraction, WorkingList};

/// What IBNP's completion has besides the options.
pub struct IbnpSupervision<F: Field> {
    /// Give up on a larger basis, if the division can run forever.
    pub abort_size: Option<usize>,
    /// Filled if it is there.
    pub events: Option<Vec<Event<F>>>,
}

impl<F: Field> Default for IbnpSupervision<F> {
    fn default() -> Self {
        Self { abort_size: None, events: None }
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
) -> Result<PolynomialList<F>> {
    let is_cut = cut_off(algebra, &mut generators, request.max_degree);
    request.context.budget.note_method("Gerdt's completion");
    let mut gerdt = Gerdt::new(algebra, request.rules, request.max_degree, request.context.budget)?;
    let polynomials = gerdt.complete(generators)?;
    Ok(PolynomialList { polynomials, truncated: is_cut || gerdt.truncated })
}

/// Evans's completion, or IBNP's variant. `None` at the abort size.
pub(super) fn textbook<F: Field, M: Divisible>(
    algebra: &mut Algebra<F, M>,
    mut generators: Vec<Polynomial<F>>,
    request: Request,
    supervision: &mut IbnpSupervision<F>,
) -> Result<Option<PolynomialList<F>>> {
    let is_cut = cut_off(algebra, &mut generators, request.max_degree);
    let method = if request.rules.as_ibnp { "IBNP's completion" } else { "Evans's completion" };
    request.context.budget.note_method(method);
    let mut list = WorkingList::new(algebra, generators, request.rules, request.context.budget);
    list.head_only(request.head_only);
    list.max_degree = request.max_degree;
    list.events = supervision.events.take();
    let is_finished = list.complete(supervision.abort_size)?;
    supervision.events = list.events.take();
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
    let mut list = WorkingList::new(algebra, polynomials, request.rules, request.context.budget);
    list.head_only(request.head_only);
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
