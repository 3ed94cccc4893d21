//! Remainders by a given list, and normal forms modulo an ideal.
//!
//! The input of each algorithm here is one list: first the reducers or generators, and then the polynomials to be
//! reduced, which become the rows of one matrix. If the generators have [tags](crate::monomial), a normal form also
//! carries its *log*: the vector of cofactors that expresses what was subtracted in the generators.

use std::collections::BTreeMap;

use super::algorithm::{MatrixAlgorithm, ShapeList};
use super::eliminator::Eliminator;
use super::f4::{F4, F4WithCofactors, GroebnerMonoid, Pairs};
use super::shape::Shape;
use super::symbolic::Batch;
use crate::division::{Cones, Divisible, Multiplicative, Rules};
use crate::monomial::{Exponents, Monomial};
use crate::persist::{Digest, digest};
use crate::run::Result;

/// Computes involutive remainders. The first polynomials of the input are the reducers, one for each entry
/// of `multiplicative`, and the others are reduced by them.
pub struct Remainders<'a> {
    pub rules: Rules,
    pub multiplicative: &'a [Multiplicative],
}

impl<M: Divisible> MatrixAlgorithm<M> for Remainders<'_> {
    fn basis_size(&self) -> usize {
        self.multiplicative.len()
    }

    fn signature(&self, _: &M) -> Digest {
        let Rules { division, divisors, as_ibnp, misses_subwords } = self.rules;
        let rules = (division.to_string(), divisors.to_string(), as_ibnp, misses_subwords);
        let cones = self.multiplicative.iter().map(|own| {
            ([&own.left, &own.right].map(|side| Vec::from_iter(side.ones())), &own.powers)
        });
        digest(&("remainders", rules, Vec::from_iter(cones)))
    }

    fn run(
        &self,
        monomials: &mut M,
        mut basis: Vec<Shape>,
        eliminator: &mut Eliminator<M>,
    ) -> Result<ShapeList> {
        let batch = Batch::of_shapes(basis.split_off(self.multiplicative.len()));
        let multiplicative = self.multiplicative.to_vec();
        let budget = eliminator.context.budget;
        let cones = Cones::given(monomials, self.rules, leads(&basis), multiplicative, budget)?;
        let shapes = remainders(monomials, &batch, &basis, &cones, eliminator)?;
        Ok(ShapeList { shapes, truncated: false })
    }
}

/// Computes normal forms by a Gröbner basis, which is this number of polynomials at the start of the input.
pub struct ByBasis(pub usize);

impl<M: GroebnerMonoid> MatrixAlgorithm<M> for ByBasis {
    fn basis_size(&self) -> usize {
        self.0
    }

    fn signature(&self, _: &M) -> Digest {
        digest(&("normal forms by a basis", self.0))
    }

    fn run(
        &self,
        monomials: &mut M,
        mut basis: Vec<Shape>,
        eliminator: &mut Eliminator<M>,
    ) -> Result<ShapeList> {
        let batch = Batch::of_shapes(basis.split_off(self.0));
        let shapes = by_basis(monomials, &batch, &basis, eliminator)?;
        Ok(ShapeList { shapes, truncated: false })
    }
}

fn by_basis<M: GroebnerMonoid>(
    monomials: &mut M,
    batch: &Batch,
    basis: &[Shape],
    eliminator: &mut Eliminator<M>,
) -> Result<Vec<Shape>> {
    if let Some(forms) = monomials.normal_forms(batch, basis, eliminator)? {
        return Ok(forms);
    }
    let cones = Cones::conventional(monomials, leads(basis), eliminator.context.budget)?;
    remainders(monomials, batch, basis, &cones, eliminator)
}

/// Computes normal forms modulo the ideal that the first `generators` polynomials of the input generate.
pub struct NormalForms {
    pub generators: usize,
    pub max_degree: Option<u32>,
    /// Whether to reduce after every step of F4, and to stop once all remainders are zero. That
    /// finds the members of an ideal whose basis is infinite.
    pub stops_at_zero: bool,
}

impl<M: GroebnerMonoid> MatrixAlgorithm<M> for NormalForms {
    fn basis_size(&self) -> usize {
        0
    }

    fn signature(&self, _: &M) -> Digest {
        digest(&("normal forms", self.generators, self.max_degree, self.stops_at_zero))
    }

    fn run(
        &self,
        monomials: &mut M,
        mut generators: Vec<Shape>,
        eliminator: &mut Eliminator<M>,
    ) -> Result<ShapeList> {
        let budget = eliminator.context.budget;
        budget.notes().method("F4");
        let mut queries = generators.split_off(self.generators);
        let has_tags = generators.iter().flat_map(Shape::monomials).any(|m| monomials.is_inert(m));
        if has_tags
            && let Some(forms) =
                monomials.normal_forms_with_logs(self, &generators, &queries, eliminator)?
        {
            return Ok(forms);
        }
        let mut state = if has_tags {
            Completing::WithCofactors(F4WithCofactors::new(monomials, generators, eliminator))
        } else {
            Completing::Plain(F4::new(monomials, generators, eliminator))
        };
        state.plain().pairs.expect_bound(self.max_degree.unwrap_or(u32::MAX));
        // Cofactors keep the degree of their step when a polynomial falls below it. Multiples of such a polynomial are
        // dear, and sugar puts them off. A bound on the degree, however, must not be read as one on the sugar.
        if let Completing::WithCofactors(state) = &mut state {
            state.plain.keeps_sugar = M::COMMUTATIVE && self.max_degree.is_none();
        }
        let mut truncated = false;
        while let Some(degree) = state.plain().least_degree(monomials, budget)? {
            if self.stops_at_zero {
                let (pairs, basis) = state.reducers();
                let divisor = |monomials: &M, m| pairs.divisor(monomials, m);
                let (matrix, free) = eliminator.preprocess(
                    monomials,
                    &Batch::of_shapes(queries),
                    basis,
                    &divisor,
                )?;
                queries = eliminator.remainders(matrix, &free)?;
                if queries.iter().all(|query| query.is_only_tags(monomials)) {
                    return Ok(ShapeList { shapes: queries, truncated: false });
                }
            }
            // To find the cofactors of members of the ideal, a partial basis that reduces them to zero is enough.
            if let Completing::WithCofactors(state) = &state
                && !self.stops_at_zero
                && state.reduces_all(monomials, &queries, degree, eliminator)?
            {
                break;
            }
            if self.max_degree.is_some_and(|bound| degree > bound) {
                truncated = true;
                break;
            }
            state.step(monomials, degree, eliminator)?;
        }
        let (_, basis) = state.reducers();
        let cones = Cones::conventional(monomials, leads(basis), budget)?;
        let shapes = remainders(monomials, &Batch::of_shapes(queries), basis, &cones, eliminator)?;
        Ok(ShapeList { shapes, truncated })
    }
}

/// Computes the normal form of each homogeneous generator modulo the relations and the generators of lower degrees.
///
/// The input starts with this number of homogeneous `relations`. The generators are not zero, and ascend by degree.
pub struct ModuloLowerDegrees {
    pub relations: usize,
}

impl MatrixAlgorithm<Exponents> for ModuloLowerDegrees {
    fn basis_size(&self) -> usize {
        0
    }

    fn signature(&self, _: &Exponents) -> Digest {
        digest(&("normal forms modulo lower degrees", self.relations))
    }

    fn run(
        &self,
        monomials: &mut Exponents,
        mut relations: Vec<Shape>,
        eliminator: &mut Eliminator<Exponents>,
    ) -> Result<ShapeList> {
        let budget = eliminator.context.budget;
        budget.notes().method("F4");
        let generators = relations.split_off(self.relations);
        let mut state = F4::<Exponents>::new(monomials, relations, eliminator);
        let mut by_degree = BTreeMap::<_, Vec<Shape>>::new();
        for shape in generators {
            let degree = state.degree_of(monomials, &shape).expect("no generator is zero");
            by_degree.entry(degree).or_default().push(shape);
        }
        let mut shapes = Vec::new();
        while let Some((degree, generators)) = by_degree.pop_first() {
            while let Some(least) = state.least_degree(monomials, budget)?
                && least <= degree
            {
                monomials.step(&mut state, least, eliminator)?;
            }
            let cones = Cones::conventional(monomials, leads(&state.basis), budget)?;
            let batch = Batch::of_shapes(generators.clone());
            shapes.extend(remainders(monomials, &batch, &state.basis, &cones, eliminator)?);
            if !by_degree.is_empty() {
                state.reduce(monomials, Vec::new(), generators, degree, eliminator)?;
            }
        }
        Ok(ShapeList { shapes, truncated: false })
    }
}

/// The state of F4, which carries cofactors if the generators have tags.
enum Completing<M: GroebnerMonoid> {
    Plain(F4<M>),
    WithCofactors(F4WithCofactors<M>),
}

impl<M: GroebnerMonoid> Completing<M> {
    fn plain(&mut self) -> &mut F4<M> {
        match self {
            Self::Plain(plain) | Self::WithCofactors(F4WithCofactors { plain, .. }) => plain,
        }
    }

    fn reducers(&self) -> (&M::Pairs, &[Shape]) {
        match self {
            Self::Plain(state) => (&state.pairs, &state.basis),
            Self::WithCofactors(state) => (&state.plain.pairs, &state.basis),
        }
    }

    fn step(
        &mut self,
        monomials: &mut M,
        degree: u32,
        eliminator: &mut Eliminator<M>,
    ) -> Result<()> {
        match self {
            Self::Plain(state) => monomials.step(state, degree, eliminator),
            Self::WithCofactors(state) => state.step(monomials, degree, eliminator),
        }
    }
}

fn leads(basis: &[Shape]) -> Vec<Monomial> {
    basis.iter().map(Shape::lead).collect()
}

/// The remainders of the `batch` by the `basis` that has these `cones`.
pub fn remainders<M: Divisible>(
    monomials: &mut M,
    batch: &Batch,
    basis: &[Shape],
    cones: &Cones<M>,
    eliminator: &mut Eliminator<M>,
) -> Result<Vec<Shape>> {
    let divisor = |monomials: &M, m| monomials.find(cones, m, None);
    let (matrix, free) = eliminator.preprocess(monomials, batch, basis, &divisor)?;
    eliminator.remainders(matrix, &free)
}
