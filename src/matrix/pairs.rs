//! Critical pairs of exponent vectors, under the criteria of Gebauer and Möller.

use std::collections::BTreeMap;

use super::Pairs;
use super::divisor_index::DivisorIndex;
use crate::division::Divisor;
use crate::monomial::{Exponents, Monoid, Monomial, Multiplier, Power};
use crate::run::{Budget, Result};

pub struct LcmPairs {
    leads: Vec<Monomial>,
    powers: Vec<Vec<Power>>,
    ecarts: Vec<u32>,
    has_product_criterion: bool,
    index: DivisorIndex,
    /// A bit for each element whose lead no later lead divides.
    active: Vec<u64>,
    pending: BTreeMap<u32, Vec<(usize, usize)>>,
    scratch: Vec<u64>,
}

fn ones(bits: &[u64]) -> impl Iterator<Item = usize> {
    bits.iter().enumerate().flat_map(|(word, &bits)| {
        let rest = std::iter::successors(Some(bits), |bits| Some(bits & bits.wrapping_sub(1)));
        rest.take_while(|&bits| bits != 0)
            .map(move |bits| 64 * word + bits.trailing_zeros() as usize)
    })
}

/// The powers of `u / gcd(u, v)`.
fn excess(u: &[Power], v: &[u32]) -> impl Iterator<Item = Power> {
    let excess =
        |p: &Power| Power { exponent: p.exponent.saturating_sub(v[p.variable as usize]), ..*p };
    u.iter().map(excess).filter(|p| p.exponent > 0)
}

/// Two more exponents, which divide only within one component of a module.
fn position(monomials: &Exponents, m: Monomial) -> [u32; 2] {
    let component = monomials.component(m);
    [component as u32, (monomials.module().rank() - component) as u32]
}

impl LcmPairs {
    fn lcm(&self, monomials: &Exponents, (i, j): (usize, usize)) -> Vec<u32> {
        let mut lcm = monomials.exponents(self.leads[j]);
        self.powers[i]
            .iter()
            .for_each(|p| lcm[p.variable as usize] = lcm[p.variable as usize].max(p.exponent));
        lcm
    }

    /// The active leads that may give a minimal generator of the colon ideal by `exponents`. Most of
    /// its generators are variables, and those rule out most other leads.
    fn candidates(&self, exponents: &[u32], position: [u32; 2]) -> Vec<u64> {
        let mut others = self.active.clone();
        self.index.keep_divisors((exponents.len()..).zip(position), 0, &mut others);
        // The leads that exceed in some variable, and those whose quotient is more than a variable.
        let (mut exceeding, mut far) = (vec![0; others.len()], vec![0; others.len()]);
        for (x, &exponent) in exponents.iter().enumerate() {
            for ((exceeding, far), above) in
                exceeding.iter_mut().zip(&mut far).zip(self.index.above(x, exponent))
            {
                *far |= *exceeding & above;
                *exceeding |= above;
            }
            far.iter_mut()
                .zip(self.index.above(x, exponent + 1))
                .for_each(|(far, above)| *far |= above);
        }
        let near = Vec::from_iter(others.iter().zip(&far).map(|(other, far)| other & !far));
        let is_generator = |&(x, exponent): &(usize, u32)| {
            near.iter().zip(self.index.above(x, exponent)).any(|(a, b)| a & b != 0)
        };
        self.index.keep_divisors(
            exponents.iter().copied().enumerate().filter(is_generator),
            0,
            &mut others,
        );
        others.iter().zip(&near).map(|(other, near)| other | near).collect()
    }

    /// Criterion B: a later lead divides the lcm, and meets both leads below it.
    fn is_bypassed(&mut self, monomials: &Exponents, (i, j): (usize, usize)) -> bool {
        let mut lcm = self.lcm(monomials, (i, j));
        let degree: u32 = lcm.iter().sum();
        lcm.extend(position(monomials, self.leads[j]));
        let first_word = j / 64;
        self.scratch.clear();
        self.scratch.resize(self.active.len() - first_word, u64::MAX);
        self.index.keep_divisors(lcm.iter().copied().enumerate(), first_word, &mut self.scratch);
        let mut later = ones(&self.scratch)
            .map(|k| 64 * first_word + k)
            .filter(|&k| j < k && k < self.leads.len());
        later.any(|k| {
            [i, j].iter().all(|&end| self.lcm(monomials, (end, k)).iter().sum::<u32>() < degree)
        })
    }
}

impl Pairs<Exponents> for LcmPairs {
    fn new(monomials: &Exponents, has_product_criterion: bool) -> Self {
        let index = DivisorIndex::new(monomials.variables() + 2);
        Self {
            leads: Vec::new(),
            powers: Vec::new(),
            ecarts: Vec::new(),
            has_product_criterion,
            index,
            active: Vec::new(),
            pending: BTreeMap::new(),
            scratch: Vec::new(),
        }
    }

    /// The pairs worth keeping are the minimal generators of the colon ideal `(leads) : lead`.
    fn insert(&mut self, monomials: &Exponents, lead: Monomial, ecart: u32) {
        let (new, exponents, degree) =
            (self.leads.len(), monomials.exponents(lead), monomials.degree(lead));
        let powers = Power::spell(&[&exponents[..], &position(monomials, lead)].concat());
        let measure = |i: usize| {
            let gap: u32 = excess(&self.powers[i], &exponents).map(|p| p.exponent).sum();
            (gap, monomials.degree(self.leads[i]), i)
        };
        let mut candidates = Vec::from_iter(
            ones(&self.candidates(&exponents, position(monomials, lead))).map(measure),
        );
        self.scratch.clone_from(&self.active);
        self.index.keep_multiples(&powers, &mut self.scratch);
        self.active
            .iter_mut()
            .zip(&self.scratch)
            .for_each(|(active, multiples)| *active &= !multiples);
        // Among equal quotients a coprime lead comes first, as it has the least degree.
        candidates.sort_unstable();
        let mut minimal: Vec<Vec<Power>> = Vec::new();
        let mut quotient = vec![0; exponents.len()];
        for (gap, own_degree, i) in candidates {
            excess(&self.powers[i], &exponents)
                .for_each(|p| quotient[p.variable as usize] = p.exponent);
            if !minimal
                .iter()
                .any(|q| q.iter().all(|p| p.exponent <= quotient[p.variable as usize]))
            {
                minimal.push(excess(&self.powers[i], &exponents).collect());
                if gap < own_degree || !self.has_product_criterion {
                    let sugar = (degree + gap).saturating_add(ecart.max(self.ecarts[i]));
                    self.pending.entry(sugar).or_default().push((i, new));
                }
            }
            self.powers[i].iter().for_each(|p| quotient[p.variable as usize] = 0);
        }

        self.leads.push(lead);
        self.ecarts.push(ecart);
        self.powers.push(Power::spell(&exponents));
        self.index.push(&powers);
        self.active.resize(new / 64 + 1, 0);
        self.active[new / 64] |= 1 << (new % 64);
    }

    fn least_degree(&mut self, monomials: &Exponents, budget: &Budget) -> Result<Option<u32>> {
        while let Some((degree, mut pairs)) = self.pending.pop_first() {
            budget.check()?;
            pairs.retain(|&pair| !self.is_bypassed(monomials, pair));
            if !pairs.is_empty() {
                self.pending.insert(degree, pairs);
                return Ok(Some(degree));
            }
        }
        Ok(None)
    }

    fn take(
        &mut self,
        monomials: &mut Exponents,
        degree: u32,
    ) -> Result<Vec<(Monomial, usize, Multiplier)>> {
        let mut halves = Vec::new();
        for (i, j) in self.pending.remove(&degree).unwrap_or_default() {
            let lcm = monomials.intern_exponents(
                &self.lcm(monomials, (i, j)),
                monomials.component(self.leads[j]),
            )?;
            halves.extend([i, j].map(|k| (lcm, k, monomials.cofactor(lcm, self.leads[k], 0))));
        }
        Ok(halves)
    }

    /// The oldest divisor has the shortest chain of reducers below it.
    fn divisor(&self, monomials: &Exponents, m: Monomial) -> Option<Divisor> {
        let exponents = (0..monomials.variables()).map(|x| monomials.exponent(m, x));
        let k = self.index.first_divisor(exponents.chain(position(monomials, m)), &self.active)?;
        Some(Divisor { position: k as u32, offset: 0 })
    }

    fn size(&self) -> usize {
        self.active.iter().map(|bits| bits.count_ones() as usize).sum()
    }
}
