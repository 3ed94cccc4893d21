//! Algebras of solvable type. Their monomials are the products `x1^a1 ... xn^an`, in this order.

use std::slice::from_ref;

use rustc_hash::FxHashMap;

use super::Polynomial;
use crate::field::Field;
use crate::monomial::{Monoid, Monomial, Multiplier, ONE, Power};
use crate::run::{Budget, Result, bad_input};

/// The products of terms that the check of three variables may take.
const MOST_PER_CHECK: usize = 1_000_000;

/// `later * earlier = sum of terms`.
#[derive(Clone, Debug, PartialEq)]
pub struct Rule<E> {
    pub earlier: usize,
    pub later: usize,
    pub terms: Vec<(Vec<Power>, E)>,
}

/// A variable and a monomial that it is to multiply from the left.
type Product = (usize, Monomial);

/// How variables pass each other, and coefficients. It serves one table of monomials.
#[derive(Clone)]
pub struct Commutation<F: Field> {
    /// Ascending by `(later, earlier)`. Pairs without a rule commute.
    rules: Vec<Rule<F::Element>>,
    /// Whether variable `i` differentiates by parameter `i`.
    derivations: bool,
    products: FxHashMap<Product, Polynomial<F>>,
    /// The products of terms that may still be formed. A short text can ask for any number.
    pub allowance: usize,
}

impl<F: Field> Commutation<F> {
    pub fn new(mut rules: Vec<Rule<F::Element>>, derivations: bool) -> Self {
        rules.sort_by_key(|rule| (rule.later, rule.earlier));
        Self { rules, derivations, products: FxHashMap::default(), allowance: usize::MAX }
    }

    /// The same rules, for another table.
    pub fn emptied(&self) -> Self {
        Self::new(self.rules.clone(), self.derivations)
    }

    pub fn coefficients(&self) -> impl Iterator<Item = &F::Element> {
        self.rules.iter().flat_map(|rule| &rule.terms).map(|(_, c)| c)
    }

    /// The rules with others in place of their [`Commutation::coefficients`].
    pub fn with_coefficients<G: Field>(
        &self,
        images: impl IntoIterator<Item = G::Element>,
    ) -> Commutation<G> {
        let mut images = images.into_iter();
        let image = |rule: &Rule<F::Element>| Rule {
            earlier: rule.earlier,
            later: rule.later,
            terms: rule.terms.iter().map(|(powers, _)| powers.clone()).zip(&mut images).collect(),
        };
        Commutation::new(self.rules.iter().map(image).collect(), self.derivations)
    }

    /// Whether products keep the degree.
    pub fn is_graded(&self) -> bool {
        let quadratic =
            |(powers, _): &(Vec<Power>, _)| powers.iter().map(|p| p.exponent).sum::<u32>() == 2;
        !self.derivations && self.rules.iter().flat_map(|rule| &rule.terms).all(quadratic)
    }

    fn rules_of(&self, later: usize) -> &[Rule<F::Element>] {
        let rules = &self.rules[self.rules.partition_point(|rule| rule.later < later)..];
        &rules[..rules.partition_point(|rule| rule.later == later)]
    }

    fn rule(&self, later: usize, earlier: usize) -> Option<&Rule<F::Element>> {
        let rules = self.rules_of(later);
        rules.binary_search_by_key(&earlier, |rule| rule.earlier).ok().map(|i| &rules[i])
    }

    /// `m` as a product: first the variables that multiply from the left as if all commuted, then
    /// the others.
    pub fn split(
        &self,
        monomials: &mut impl Monoid,
        m: Monomial,
    ) -> Result<(Multiplier, Vec<Power>)> {
        let is_plain =
            |p: &Power| !self.derivations && self.rules_of(p.variable as usize).is_empty();
        let (plain, twisted): (Vec<_>, Vec<_>) = monomials.spell(m).into_iter().partition(is_plain);
        Ok((Multiplier::left(monomials.intern(&plain)?), twisted))
    }

    /// `variable * p`.
    pub fn times_variable(
        &mut self,
        field: &F,
        monomials: &mut impl Monoid,
        variable: usize,
        p: &Polynomial<F>,
        budget: &Budget,
    ) -> Result<Polynomial<F>> {
        // Products wait on a stack for those that they need: a recursion would be as deep as the degree.
        let mut stack = Vec::from_iter(self.unknown(variable, p));
        while let Some(&product) = stack.last() {
            budget.check_at(self.products.len())?;
            self.spend(4 + monomials.variables() / 64)?;
            if self.products.contains_key(&product) {
                stack.pop();
            } else if let Some(value) = self.attempt(field, monomials, product, &mut stack)? {
                self.spend(weight(field, &value.coefficients))?;
                self.products.insert(product, value);
            }
        }
        budget.check()?;
        if self.allowance < usize::MAX {
            let price = |(m, c): (Monomial, &F::Element)| {
                let known = &self.products[&(variable, m)];
                // The derivative of a fraction takes a gcd.
                let derivative = if self.derivations { field.cost(c).pow(2) / 32 } else { 0 };
                let scaling = known.len() * weight(field, from_ref(c));
                weight(field, &known.coefficients) + scaling + derivative
            };
            self.spend(4 + p.terms().map(price).sum::<usize>())?;
        }
        Ok(self.apply(field, monomials, variable, p))
    }

    fn spend(&mut self, products: usize) -> Result<()> {
        if self.allowance < usize::MAX {
            self.allowance = self.allowance.checked_sub(products).ok_or_else(|| {
                bad_input!("the commutation rules expand this past the limit on products of terms")
            })?;
        }
        Ok(())
    }

    fn unknown(&self, variable: usize, p: &Polynomial<F>) -> impl Iterator<Item = Product> {
        p.monomials
            .iter()
            .map(move |&m| (variable, m))
            .filter(|key| !self.products.contains_key(key))
    }

    /// `variable * p`, from known products.
    fn apply(
        &self,
        field: &F,
        monomials: &impl Monoid,
        variable: usize,
        p: &Polynomial<F>,
    ) -> Polynomial<F> {
        // The leading terms of the products come out in order, which makes the sort short.
        let (mut leads, mut lower) = (Vec::with_capacity(2 * p.len()), Vec::new());
        for (m, c) in p.terms() {
            let mut terms =
                self.products[&(variable, m)].terms().map(|(m, d)| (m, field.multiply(c, d)));
            leads.extend(terms.next());
            lower.extend(terms);
            lower.extend(self.derivations.then(|| (m, field.derivative(c, variable))));
        }
        leads.append(&mut lower);
        Polynomial::sum(field, monomials, leads)
    }

    /// Moves the variable past the first factor of `m`, or else names the products that this needs.
    fn attempt(
        &self,
        field: &F,
        monomials: &mut impl Monoid,
        (variable, m): Product,
        needed: &mut Vec<Product>,
    ) -> Result<Option<Polynomial<F>>> {
        let mut powers = monomials.spell(m);
        if powers.iter().all(|p| self.rule(variable, p.variable as usize).is_none()) {
            let by = Multiplier::left(monomials.power(variable, 1)?);
            return Ok(Some(Polynomial::from_iter([(monomials.multiply(by, m)?, field.one())])));
        }
        let first = powers[0].variable as usize;
        powers[0].exponent -= 1;
        let rest = monomials.intern(&powers)?;
        let swapped = [(vec![Power::new(first, 1), Power::new(variable, 1)], field.one())];
        let mut terms = Vec::new();
        for (powers, c) in self.rule(variable, first).map_or(&swapped[..], |rule| &rule.terms) {
            let mut p = Polynomial::from_iter([(rest, c.clone())]);
            for x in factors(powers).rev() {
                let before = needed.len();
                needed.extend(self.unknown(x, &p));
                if needed.len() > before {
                    return Ok(None);
                }
                p = self.apply(field, monomials, x, &p);
            }
            terms.extend(p.into_terms());
        }
        Ok(Some(Polynomial::sum(field, monomials, terms)))
    }

    /// `powers * p`.
    pub fn times(
        &mut self,
        field: &F,
        monomials: &mut impl Monoid,
        powers: &[Power],
        p: Polynomial<F>,
        budget: &Budget,
    ) -> Result<Polynomial<F>> {
        factors(powers)
            .rev()
            .try_fold(p, |p, x| self.times_variable(field, monomials, x, &p, budget))
    }

    /// Checks that the rules define a solvable algebra under the ordering of `monomials`: each
    /// leads with its own two variables, and the product is associative.
    pub fn check(
        &mut self,
        field: &F,
        monomials: &mut impl Monoid,
        names: &[String],
        budget: &Budget,
    ) -> Result<()> {
        for Rule { earlier, later, terms } in &self.rules {
            let terms = terms.iter().map(|(powers, c)| Ok((monomials.intern(powers)?, c.clone())));
            let terms = terms.collect::<Result<_>>()?;
            let lead = Polynomial::sum(field, monomials, terms).monomials.first().copied();
            if lead != Some(monomials.intern(&[Power::new(*earlier, 1), Power::new(*later, 1)])?) {
                let (x, y) = (&names[*earlier], &names[*later]);
                return Err(bad_input!(
                    "the rules define no solvable algebra: under this ordering, the rule for {y}*{x} does not lead with {x}*{y}"
                ));
            }
        }
        // A rule in its own two variables is passed freely by a third that commutes with both.
        for Rule { earlier, later, terms } in self.rules.clone() {
            let is_simple = terms
                .iter()
                .flat_map(|t| &t.0)
                .all(|p| [earlier, later].contains(&(p.variable as usize)));
            for third in (0..names.len()).filter(|&x| x != earlier && x != later) {
                let meets = |x: usize| self.rule(x.max(third), x.min(third)).is_some();
                if is_simple && !meets(earlier) && !meets(later) {
                    continue;
                }
                let mut triple = [earlier, later, third];
                triple.sort_unstable();
                self.allowance = MOST_PER_CHECK;
                if !self.associates(field, monomials, triple, budget)? {
                    let [x, y, z] = triple.map(|v| &names[v]);
                    return Err(bad_input!(
                        "the rules define no solvable algebra: ({z}*{y})*{x} differs from {z}*({y}*{x})"
                    ));
                }
            }
        }
        self.allowance = usize::MAX;
        Ok(())
    }

    fn associates(
        &mut self,
        field: &F,
        monomials: &mut impl Monoid,
        [x, y, z]: [usize; 3],
        budget: &Budget,
    ) -> Result<bool> {
        let mut word = |letters: &[usize]| {
            let powers = Vec::from_iter(letters.iter().map(|&v| Power::new(v, 1)));
            self.times(
                field,
                monomials,
                &powers,
                Polynomial::from_iter([(ONE, field.one())]),
                budget,
            )
        };
        let (from_the_right, zy, x) = (word(&[z, y, x])?, word(&[z, y])?, word(&[x])?);
        let mut terms = Vec::new();
        for (m, c) in zy.terms() {
            let powers = monomials.spell(m);
            terms.extend(
                self.times(field, monomials, &powers, x.clone(), budget)?
                    .scaled(field, c)
                    .into_terms(),
            );
        }
        Ok(Polynomial::sum(field, monomials, terms) == from_the_right)
    }
}

/// As how many short terms those with these coefficients count.
fn weight<F: Field>(field: &F, coefficients: &[F::Element]) -> usize {
    coefficients.iter().map(|c| field.cost(c)).map(|w| 1 + w / 4 + w * w / 4096).sum()
}

/// The variables of a product, each as often as it occurs.
fn factors(powers: &[Power]) -> impl DoubleEndedIterator<Item = usize> {
    powers.iter().flat_map(|p| std::iter::repeat_n(p.variable as usize, p.exponent as usize))
}
