//! A list of reducers that is prepared once, and then reduces a few polynomials at a time.
//!
//! A matrix pays for many queries, but copies and indexes the whole list first. A program that reduces in a loop
//! would spend nearly all its time on that. So the list keeps its index of leads, its table of monomials and the
//! multiples that it has formed, and a small query is reduced step by step.

use super::choice::EngineMonoid;
use super::differences;
use crate::algebra::{Algebra, Polynomial, System};
use crate::division::{Cones, Multiplicative, Rules};
use crate::groebner::{ConfluentRules, Member, Reducer, ReducerMemory, Subtraction};
use crate::linalg::{MatrixContext, MatrixField};
use crate::modular::has_parameters;
use crate::run::{Budget, Fault, Method, Result};

/// Up to this many queries are tried step by step. More of them fill the lanes of a matrix.
const FEW_QUERIES: usize = 4;
/// Steps give way to a matrix after this much work, in machine words, plus a multiple of the size of the list. Over
/// the rationals a long reduction is quicker modulo primes.
const LEAST_ALLOWANCE: usize = 1 << 16;
const ALLOWANCE_PER_WORD: usize = 16;

/// Whether so many `queries` should be tried step by step. A checkpoint, workers, and a test that forces some
/// arithmetic all ask for matrices.
pub fn suits_steps(queries: usize, context: MatrixContext) -> bool {
    use Method::{Blocks, ExactArithmetic, ExactReplay, Images, Interpolation};
    queries <= FEW_QUERIES
        && context.persistence.checkpoint().is_none()
        && context.persistence.task_queue().is_none()
        && context
            .budget
            .forced(&[Blocks, Images, ExactArithmetic, ExactReplay, Interpolation])
            .is_none()
}

/// Nonzero polynomials with all that earlier reductions by them have built.
pub struct PreparedList<F: MatrixField, M: EngineMonoid> {
    /// The algebra of the list, into whose table the caller brings the queries.
    pub algebra: Algebra<F, M>,
    members: Vec<Member<F>>,
    /// The size of the table before the first query, in bytes.
    first_table_size: usize,
    /// The size of the list's coefficients, in machine words.
    size: usize,
    /// The index of the leads, once a reduction has needed it.
    cones: Option<Cones<M>>,
    /// The list as rewriting rules, once that has been tried. The inner `None` means that it has no such form.
    rewriting: Option<Option<ConfluentRules>>,
    memory: ReducerMemory<F>,
}

/// How a reduction by steps chooses its divisors, and where it stops.
#[derive(Clone, Copy)]
pub struct Steps<'a> {
    pub rules: Rules,
    pub multiplicative: &'a [Multiplicative],
    pub head_only: bool,
    /// Whether a long reduction gives up, so that a matrix can take over.
    pub may_give_up: bool,
}

impl<F: MatrixField, M: EngineMonoid> PreparedList<F, M> {
    pub fn new(list: &System<F, M>, budget: &Budget) -> Result<Self> {
        let System { algebra, polynomials } = list.working_copy(budget)?;
        let coefficients = polynomials.iter().flat_map(|p| &p.coefficients);
        Ok(Self {
            size: coefficients.map(|c| algebra.field.cost(c)).sum(),
            first_table_size: algebra.monomials.bytes(),
            algebra,
            members: (0..)
                .zip(polynomials)
                .map(|(serial, polynomial)| Member { polynomial, serial })
                .collect(),
            cones: None,
            rewriting: None,
            memory: ReducerMemory::default(),
        })
    }

    /// Whether the queries have left so little behind that this is worth keeping for the next call.
    pub fn is_small(&self) -> bool {
        self.algebra
            .is_worth_keeping(self.first_table_size, self.memory.terms().saturating_sub(self.size))
    }

    /// The remainders of the `queries`, or `None` if the reduction has given up. `show` sees every subtraction.
    pub fn remainders(
        &mut self,
        queries: &[Polynomial<F>],
        steps: Steps,
        show: &mut dyn FnMut(Subtraction<F>),
        budget: &Budget,
    ) -> Result<Option<Vec<Polynomial<F>>>> {
        let members = &self.members;
        let cones = match &mut self.cones {
            Some(cones) => cones,
            empty => {
                let leads = members.iter().map(|member| member.polynomial.lead()).collect();
                let multiplicative = steps.multiplicative.to_vec();
                empty.insert(Cones::given(
                    &self.algebra.monomials,
                    steps.rules,
                    leads,
                    multiplicative,
                    budget,
                )?)
            }
        };
        // A remembered multiple has its lead inverted. With parameters each call must do that itself, because an
        // inversion notes what the call assumes to be nonzero.
        let may_remember = !has_parameters(&self.algebra.field);
        let mut reducer = Reducer::new(&mut self.algebra, budget);
        reducer.memory = std::mem::take(&mut self.memory);
        reducer.head_only = steps.head_only;
        if steps.may_give_up {
            reducer.allowance = LEAST_ALLOWANCE + ALLOWANCE_PER_WORD * self.size;
        }
        let reduce = |p| reducer.reduce(p, |i| &members[i], cones, None, &mut *show);
        let remainders = match queries.iter().map(reduce).collect() {
            Err(Fault::GaveUp(_)) if steps.may_give_up => return Ok(None),
            remainders => remainders?,
        };
        if may_remember {
            self.memory = reducer.memory;
        }
        Ok(Some(remainders))
    }

    /// The normal forms of the `queries` by rewriting, or `None` unless the list is a Gröbner basis of words and
    /// differences of words.
    pub fn rewritten(
        &mut self,
        queries: &[Polynomial<F>],
        budget: &Budget,
    ) -> Result<Option<Vec<Polynomial<F>>>> {
        let Some(algebra) = M::as_words(&mut self.algebra) else { return Ok(None) };
        if self.rewriting.is_none() {
            let basis = self.members.iter().map(|member| &member.polynomial);
            self.rewriting = Some(differences::rules(algebra, basis, budget)?);
        }
        let Some(Some(rules)) = &self.rewriting else { return Ok(None) };
        differences::rewritten(algebra, rules, queries, budget).map(Some)
    }
}
