//! Logs and syzygies. Each polynomial gets a tag of its own as a last term; whatever is then done
//! to the polynomials is done to the tags.

use crate::algebra::{Algebra, Polynomial};
use crate::division::Multiplicative;
use crate::field::Field;
use crate::monomial::{Monoid, Monomial, Multiplier, ONE, Power};
use crate::run::{Budget, Result, bad_input};

pub struct Tagged<F: Field, M> {
    pub algebra: Algebra<F, M>,
    pub polynomials: Vec<Polynomial<F>>,
}

impl<F: Field, M: Monoid> Tagged<F, M> {
    /// Tags that are not `inert` may lead, so that a basis holds the syzygies too.
    pub fn new(
        plain: &Algebra<F, M>,
        polynomials: &[Polynomial<F>],
        inert: bool,
        budget: &Budget,
    ) -> Result<Self> {
        let leads =
            Vec::from_iter(polynomials.iter().map(|p| p.monomials.first().copied().unwrap_or(ONE)));
        let mut algebra = plain.on(plain.monomials.tagged(&leads, inert)?);
        let mut polynomials = algebra.import(&plain.monomials, polynomials, budget)?;
        for (i, p) in polynomials.iter_mut().enumerate() {
            let tag = algebra.monomials.tag(i);
            p.push(algebra.monomials.intern(&[tag])?, algebra.field.one());
        }
        Ok(Self { algebra, polynomials })
    }

    /// Whether `p` has tags and nothing else.
    pub fn is_syzygy(&self, p: &Polynomial<F>) -> bool {
        p.monomials.first().is_none_or(|&m| self.algebra.monomials.spell_log(m).is_some())
    }

    /// The terms without a tag, in the `plain` algebra.
    pub fn untagged(
        &self,
        polynomials: &[Polynomial<F>],
        plain: &mut Algebra<F, M>,
        budget: &Budget,
    ) -> Result<Vec<Polynomial<F>>> {
        let table = &self.algebra.monomials;
        plain.import_as(polynomials, budget, |m| {
            table.spell_log(m).is_none().then(|| table.spell(m))
        })
    }

    /// The terms with a tag, in the algebra of logs.
    pub fn logs(
        &self,
        polynomials: &[Polynomial<F>],
        logs: &mut Algebra<F, M>,
        budget: &Budget,
    ) -> Result<Vec<Polynomial<F>>> {
        logs.import_as(polynomials, budget, |m| self.algebra.monomials.spell_log(m))
    }
}

/// The nonmultiplicative prolongations of `polynomials`.
pub fn prolongations<F: Field, M: Monoid>(
    algebra: &mut Algebra<F, M>,
    polynomials: &[Polynomial<F>],
    table: &[Multiplicative],
    budget: &Budget,
) -> Result<Vec<Polynomial<F>>> {
    let mut products = Vec::new();
    for (p, variables) in polynomials.iter().zip(table) {
        for prolongation in variables.prolongations() {
            budget.check()?;
            let by = prolongation.multiplier(&mut algebra.monomials)?;
            products.push(algebra.multiple(by, p, budget)?.into());
        }
    }
    Ok(products)
}

/// The checker of logs: it only multiplies and adds. `log` has its monomials in `table`.
pub fn combine<F: Field, M: Monoid>(
    algebra: &mut Algebra<F, M>,
    generators: &[Polynomial<F>],
    table: &M,
    log: &Polynomial<F>,
    budget: &Budget,
) -> Result<Polynomial<F>> {
    let (n, mut terms, mut summed) = (algebra.monomials.variables(), Vec::new(), 0);
    for (m, c) in log.terms() {
        budget.check()?;
        let powers = table.spell(m);
        let (left, generator, right) =
            match Vec::from_iter(powers.split_inclusive(|p| p.variable as usize >= n))[..] {
                [[left @ .., unit]] if M::COMMUTATIVE => {
                    (left, unit.exponent as usize - 1, &[][..])
                }
                [[left @ .., tag], ref right @ ..] if is_single(tag, right, n) => {
                    (left, tag.variable as usize - n, right.first().copied().unwrap_or_default())
                }
                _ => return Err(bad_input!("each term of a log must name exactly one polynomial")),
            };
        let Some(generator) = generators.get(generator) else {
            return Err(bad_input!("the log names more than the {} polynomials", generators.len()));
        };
        let by = Multiplier {
            left: algebra.monomials.intern(left)?,
            right: algebra.monomials.intern(right)?,
        };
        let multiple = Polynomial::from(algebra.multiple(by, generator, budget)?);
        terms.extend(multiple.scaled(&algebra.field, c, budget)?.into_terms());
        if terms.len() > 4 * summed + 1000 {
            terms = Vec::<(Monomial, _)>::from_iter(algebra.sum(terms, budget)?.into_terms());
            summed = terms.len();
        }
    }
    algebra.sum(terms, budget)
}

fn is_single(tag: &Power, rest: &[&[Power]], n: usize) -> bool {
    let is_tag = |p: &Power| p.variable as usize >= n;
    is_tag(tag) && tag.exponent == 1 && !rest.iter().copied().flatten().any(is_tag)
}
