//! Autoreduction and completion as the GAP package IBNP does them. It departs from Evans's algorithms in
//! several ways, and the bases that it returns depend on each of them.
//!
//! In a commutative ring IBNP makes leading coefficients positive, and adds the remainders of all
//! prolongations in one round. In a free algebra it also divides by the content, autoreduces by a single
//! pass, and reduces a member by the cones that the others would have without it.
//! [`Rules`](crate::division::Rules) describes its departures in the divisions.

use dashu_base::{Sign, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::events::EventKind;
use super::list::WorkingList;
use crate::algebra::Polynomial;
use crate::arith::integer;
use crate::division::Divisible;
use crate::field::Field;
use crate::run::{Budget, Result, sort_by};

/// The greatest change that autoreduction made to any member.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum AutoreductionEffect {
    None,
    Scaled,
    Reduced,
}

/// Which members autoreduction scales to IBNP's normal form: all, or only those that it has reduced.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Normalise {
    All,
    Remainders,
}

/// Autoreduces the list as IBNP's `IAutoreduceCP` and `IAutoreduceNP` do.
pub fn autoreduce<F: Field, M: Divisible>(list: &mut WorkingList<F, M>) -> Result<()> {
    if M::COMMUTATIVE {
        list.sort();
        passes(list, Normalise::All)?;
    } else {
        pass(list, Normalise::All)?;
        settle(list)?;
    }
    Ok(())
}

/// Completes the list as IBNP's `InvolutiveBasisCP` and `InvolutiveBasisNP` do. Returns whether the list
/// stayed within its abort size.
pub fn complete<F: Field, M: Divisible>(list: &mut WorkingList<F, M>) -> Result<bool> {
    if M::COMMUTATIVE {
        return complete_commutative(list);
    }
    // IBNP's right overlap divisions differ from their definition, and lead it to other bases, most of which are
    // correct. To return those, we first follow IBNP, and then finish under the division as it is defined.
    if list.rules.division.is_right_overlap() {
        list.miss_subwords(true);
        let finished = complete_free(list)?;
        list.miss_subwords(false);
        if !finished {
            return Ok(false);
        }
    }
    complete_free(list)
}

fn complete_commutative<F: Field, M: Divisible>(list: &mut WorkingList<F, M>) -> Result<bool> {
    list.sort();
    tidy(list)?;
    loop {
        begin_round(list)?;
        let size = list.len();
        for prolongation in &list.prolongations(false)? {
            let remainder = list.remainder(prolongation)?;
            if !remainder.is_zero() {
                list.append(prolongation, with_positive_lead(list, remainder))?;
            }
        }
        if list.len() == size {
            return Ok(true);
        }
        if list.is_too_long() {
            return Ok(false);
        }
    }
}

fn complete_free<F: Field, M: Divisible>(list: &mut WorkingList<F, M>) -> Result<bool> {
    loop {
        let is_autoreduced = begin_round(list)? == AutoreductionEffect::None;
        if let Some((prolongation, remainder)) = list.first_remainder(is_autoreduced)? {
            list.append(&prolongation, with_positive_lead(list, remainder))?;
            if list.is_too_long() {
                return Ok(false);
            }
            tidy(list)?;
        } else if tidy(list)? != AutoreductionEffect::Reduced
            && settle(list)? != AutoreductionEffect::Reduced
        {
            return Ok(true);
        }
    }
}

fn begin_round<F: Field, M: Divisible>(
    list: &mut WorkingList<F, M>,
) -> Result<AutoreductionEffect> {
    list.sort();
    list.note(EventKind::Round)?;
    let change = tidy(list)?;
    list.note_autoreduction(change != AutoreductionEffect::None)?;
    Ok(change)
}

/// The autoreduction between the steps of a completion.
fn tidy<F: Field, M: Divisible>(list: &mut WorkingList<F, M>) -> Result<AutoreductionEffect> {
    let change =
        if M::COMMUTATIVE { passes(list, Normalise::All)? } else { pass(list, Normalise::All)? };
    list.sort();
    if list.collapse_to_constant() {
        pass(list, Normalise::All)?;
        return Ok(AutoreductionEffect::Reduced);
    }
    Ok(change)
}

/// Repeats passes until no member is reducible. IBNP stops after one pass, which may leave reducible members.
fn settle<F: Field, M: Divisible>(list: &mut WorkingList<F, M>) -> Result<AutoreductionEffect> {
    list.sort();
    passes(list, Normalise::Remainders)
}

fn passes<F: Field, M: Divisible>(
    list: &mut WorkingList<F, M>,
    normalise: Normalise,
) -> Result<AutoreductionEffect> {
    let mut total = AutoreductionEffect::None;
    loop {
        match pass(list, normalise)? {
            AutoreductionEffect::None => return Ok(total),
            change => total = total.max(change),
        }
    }
}

/// Reduces and normalises the members, from the end of the list. In a commutative ring the first change ends the pass.
/// In a free algebra the pass starts again after a member is replaced, but leaves out the last member.
fn pass<F: Field, M: Divisible>(
    list: &mut WorkingList<F, M>,
    normalise: Normalise,
) -> Result<AutoreductionEffect> {
    let mut total = AutoreductionEffect::None;
    let mut unseen = list.len();
    while unseen > 0 {
        unseen -= 1;
        let Some((change, replacement)) = improved(list, unseen, normalise)? else { continue };
        total = total.max(change);
        let vanishes = replacement.is_zero();
        list.replace(unseen, replacement)?;
        if M::COMMUTATIVE {
            break;
        }
        if !vanishes {
            unseen = list.len() - 1;
        }
    }
    Ok(total)
}

/// The reduced or scaled polynomial that replaces member `i`, or `None` if the member stays as it is.
fn improved<F: Field, M: Divisible>(
    list: &mut WorkingList<F, M>,
    i: usize,
    normalise: Normalise,
) -> Result<Option<(AutoreductionEffect, Polynomial<F>)>> {
    if let Some(remainder) = reduced(list, i)? {
        let remainder = normalised(list, &remainder)?.unwrap_or(remainder);
        return Ok(Some((AutoreductionEffect::Reduced, remainder)));
    }
    if normalise == Normalise::Remainders || list.entries[i].is_normalised {
        return Ok(None);
    }
    let scaled = normalised(list, list.polynomial(i))?;
    list.entries[i].is_normalised = scaled.is_none();
    Ok(scaled.map(|p| (AutoreductionEffect::Scaled, p)))
}

/// The remainder of member `i` by the others, if they reduce it.
fn reduced<F: Field, M: Divisible>(
    list: &mut WorkingList<F, M>,
    i: usize,
) -> Result<Option<Polynomial<F>>> {
    // Under a global division the others have the same cones alone as in the whole list.
    if (M::COMMUTATIVE || list.rules.division.is_global()) && !list.is_reducible(i)? {
        return Ok(None);
    }
    if M::COMMUTATIVE || list.one_sided.is_some() {
        return list.remainder_by_others(i).map(Some);
    }
    let mut others = Vec::from_iter((0..list.len()).filter(|&j| j != i));
    sort_by(&mut others, |&a, &b| list.compare_members(a, b));
    list.remainder_by_sublist(i, &others)
}

/// Whether IBNP takes the leading coefficient to be negative. In a free algebra it does so only for integers.
fn has_negative_lead<F: Field, M: Divisible>(list: &WorkingList<F, M>, p: &Polynomial<F>) -> bool {
    let lead = p.coefficients.first().and_then(|c| list.field().as_rational(c));
    lead.is_some_and(|c| c.sign() == Sign::Negative && (M::COMMUTATIVE || c.is_int()))
}

fn with_positive_lead<F: Field, M: Divisible>(
    list: &WorkingList<F, M>,
    p: Polynomial<F>,
) -> Polynomial<F> {
    if has_negative_lead(list, &p) { p.negated(list.field()) } else { p }
}

/// The scalar multiple of `p` that IBNP's autoreduction keeps, or `None` if that is `p` itself.
fn normalised<F: Field, M: Divisible>(
    list: &WorkingList<F, M>,
    p: &Polynomial<F>,
) -> Result<Option<Polynomial<F>>> {
    let field = list.field();
    let content =
        if M::COMMUTATIVE || p.is_zero() { UBig::ONE } else { content(field, p, list.budget())? };
    let sign = if has_negative_lead(list, p) { Sign::Negative } else { Sign::Positive };
    let divisor = IBig::from_parts(sign, content);
    if divisor.is_one() {
        return Ok(None);
    }
    let factor = field.fraction(&IBig::ONE, &divisor, list.budget())?;
    p.clone().scaled(field, &factor, list.budget()).map(Some)
}

/// The gcd of the coefficients if all are integers, and else 1.
fn content<F: Field>(field: &F, p: &Polynomial<F>, budget: &Budget) -> Result<UBig> {
    let mut content = UBig::ZERO;
    for c in &p.coefficients {
        match field.as_rational(c) {
            Some(c) if c.is_int() && !content.is_one() => {
                content = integer::gcd(&content, &c.numerator().unsigned_abs(), budget)?;
            }
            _ => return Ok(UBig::ONE),
        }
    }
    Ok(content)
}
