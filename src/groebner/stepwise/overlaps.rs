//! The ways in which two leading monomials overlap, and their S-polynomials (Evans 2.1.1 and 3.1.5).

use crate::algebra::{Algebra, Polynomial};
use crate::division::Divisor;
use crate::field::Field;
use crate::monomial::{Monoid, Monomial, Power};
use crate::run::{Budget, Result};

/// A least common multiple, or an overlap word, with the two members of a list that make it.
#[derive(Clone, Copy)]
pub struct CommonMultiple {
    pub monomial: Monomial,
    /// The two members, each with the offset of its lead in the monomial. They are in the order of the list,
    /// and may be the same member.
    pub members: [Divisor; 2],
}

/// The common multiples that give S-polynomials of the `leads` at the positions `i <= j`. Only a word can
/// overlap itself.
pub fn overlaps<M: Monoid>(
    monomials: &mut M,
    leads: &[Monomial],
    [i, j]: [usize; 2],
    budget: &Budget,
) -> Result<Vec<CommonMultiple>> {
    budget.check()?;
    let placed = |offsets: [usize; 2]| {
        [0, 1].map(|k| Divisor { position: [i, j][k] as u32, offset: offsets[k] as u32 })
    };
    if M::COMMUTATIVE {
        if i == j || monomials.component(leads[i]) != monomials.component(leads[j]) {
            return Ok(Vec::new());
        }
        let mut powers = [monomials.powers_of(leads[i]), monomials.powers_of(leads[j])].concat();
        powers.sort_unstable_by_key(|power| (power.variable, u32::MAX - power.exponent));
        powers.dedup_by_key(|power| power.variable);
        return Ok(vec![CommonMultiple {
            monomial: monomials.intern(&powers)?,
            members: placed([0, 0]),
        }]);
    }
    let words = [i, j].map(|k| monomials.letters(leads[k]).to_vec());
    let first_earlier = (usize::from(i == j)..words[0].len().max(1)).map(|shift| [0, shift]);
    let second_earlier =
        (1..words[1].len()).filter(|_| i != j && !words[0].is_empty()).map(|shift| [shift, 0]);
    let mut found = Vec::new();
    for offsets in first_earlier.chain(second_earlier) {
        let [earlier, later] =
            if offsets[0] == 0 { [&words[0], &words[1]] } else { [&words[1], &words[0]] };
        let rest = &earlier[offsets[0] + offsets[1]..];
        let shared = rest.len().min(later.len());
        budget.count(1 + shared / 16)?;
        if rest[..shared] == later[..shared] && (shared > 0 || offsets == [0, 0]) {
            let letters = earlier.iter().chain(&later[shared..]);
            let powers = Vec::from_iter(letters.map(|&letter| Power::new(letter.into(), 1)));
            found.push(CommonMultiple {
                monomial: monomials.intern(&powers)?,
                members: placed(offsets),
            });
        }
    }
    Ok(found)
}

/// The offsets at which `lead` divides `m`. An exponent vector that divides has the single offset 0.
pub fn placements<M: Monoid>(monomials: &M, lead: Monomial, m: Monomial) -> Vec<u32> {
    if M::COMMUTATIVE {
        let own = monomials.powers_of(m);
        let fits = |power: &Power| {
            own.iter().any(|p| p.variable == power.variable && p.exponent >= power.exponent)
        };
        let divides = monomials.component(lead) == monomials.component(m)
            && monomials.powers_of(lead).iter().all(fits);
        return if divides { vec![0] } else { Vec::new() };
    }
    let word = monomials.letters(m);
    (0..word.len() as u32)
        .filter(|&k| word[k as usize..].starts_with(monomials.letters(lead)))
        .collect()
}

/// The S-polynomial of an `overlap`, whose two members are `pair`. As in Evans's thesis, each multiple is made monic
/// in the commutative case, and is multiplied by the other member's leading coefficient in a free algebra.
pub fn s_polynomial<F: Field, M: Monoid>(
    algebra: &mut Algebra<F, M>,
    pair: [&Polynomial<F>; 2],
    overlap: CommonMultiple,
    budget: &Budget,
) -> Result<Polynomial<F>> {
    let mut pair_row = |k: usize| {
        let offset = overlap.members[k].offset as usize;
        let by = algebra.monomials.cofactor(overlap.monomial, pair[k].lead(), offset);
        let multiple = Polynomial::from(algebra.multiple(by, pair[k], budget)?);
        if M::COMMUTATIVE {
            multiple.monic(&algebra.field, budget)
        } else {
            multiple.scaled(&algebra.field, &pair[1 - k].coefficients[0], budget)
        }
    };
    let first = pair_row(0)?;
    let second = pair_row(1)?;
    algebra.difference(first, second, budget)
}

/// The S-polynomials of all overlaps of the nonzero `polynomials`, ordered by their first member and then by
/// their second.
pub fn s_polynomials<F: Field, M: Monoid>(
    algebra: &mut Algebra<F, M>,
    polynomials: &[Polynomial<F>],
    budget: &Budget,
) -> Result<Vec<Polynomial<F>>> {
    let leads = Vec::from_iter(polynomials.iter().map(Polynomial::lead));
    let mut all = Vec::new();
    for i in 0..leads.len() {
        for j in i..leads.len() {
            for overlap in overlaps(&mut algebra.monomials, &leads, [i, j], budget)? {
                all.push(s_polynomial(
                    algebra,
                    [&polynomials[i], &polynomials[j]],
                    overlap,
                    budget,
                )?);
                budget.check_size(all.len())?;
            }
        }
    }
    Ok(all)
}
