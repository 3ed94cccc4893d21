//! Converts lists of field elements to and from GAP, column by column. gap/conversion/scalars.gi is the other
//! end.
//!
//! The elements of an extension travel as one longer list over its base, so that towers need no
//! code of their own.

use dashu_base::UnsignedAbs;

use super::value::{GapValue, malformed};
use crate::api::host::{Fraction, Functions, Prime, Stored};
use crate::api::{
    AnyField, CommutativeRing, Extension, Field, ListReader, Result, Scalar, bad_input,
};
use crate::run::Budget;

/// The exponents of parameters are limited, as a gcd makes polynomials that are dense in each parameter.
const HIGHEST_POWER: u32 = 1 << 20;

/// A list of elements, with the field that they lie in.
pub fn read(value: GapValue, budget: &Budget) -> Result<(AnyField, Vec<Scalar>)> {
    let [kind, columns] = value.tuple()?;
    match kind.text()?.as_str() {
        "rational" => {
            let field = AnyField::rationals();
            let [numerators, denominators] = columns.tuple()?;
            let pairs = numerators.list()?.into_iter().zip(denominators.list()?);
            let fraction =
                |(n, d): (GapValue, GapValue)| field.fraction(&n.integer()?, &d.integer()?, budget);
            let scalars = pairs.map(fraction).collect::<Result<_, _>>()?;
            Ok((field, scalars))
        }
        "prime" => {
            let [p, residues] = columns.tuple()?;
            let field = AnyField::of_characteristic(p.integer()?.unsigned_abs())?;
            let scalars = residues.each(|residue| Ok(field.integer(&residue.integer()?)))?;
            Ok((field, scalars))
        }
        // The modulus comes first, then `width` coordinates for each element.
        "extension" => {
            let [degree, width, shows_rationals, base] = columns.tuple()?;
            let (base, scalars) = read(base, budget)?;
            let (modulus, coordinates) = scalars
                .split_at_checked(degree.position()? + 2)
                .ok_or_else(|| malformed("a modulus"))?;
            let name = format!("root{}", base.generators().len() + 1);
            let field =
                Extension::new(base, &name, modulus.to_vec(), shows_rationals.flag()?, budget)?;
            let chunks = coordinates.chunks(width.position()? + 1);
            let scalars = chunks
                .map(|chunk| field.class_of(chunk.to_vec(), budget).map(Stored::into_scalar))
                .collect::<Result<_, _>>()?;
            Ok((AnyField::new(field), scalars))
        }
        "functions" => read_functions(columns, budget),
        _ => Err(malformed("a kind of field")),
    }
}

/// Reads rational functions, each of which has the exponent vectors of its numerator and of its denominator.
fn read_functions(columns: GapValue, budget: &Budget) -> Result<(AnyField, Vec<Scalar>)> {
    let [parameters, fractions, base] = columns.tuple()?;
    let (base, scalars) = read(base, budget)?;
    let count = parameters.natural::<u16>()?;
    let functions = Functions::new(base, (1..=count).map(|i| format!("parameter{i}")).collect())?;
    let mut scalars = scalars.into_iter();
    let field = AnyField::new(functions.clone());
    let mut polynomial = |monomials: GapValue| {
        let terms = monomials.each(|exponents| {
            let exponents = exponents.each(GapValue::natural::<u32>)?;
            if exponents.len() != usize::from(count) || exponents.iter().any(|&e| e > HIGHEST_POWER)
            {
                return Err(bad_input!(
                    "a parameter's exponent is past the limit of {HIGHEST_POWER}"
                ));
            }
            Ok((exponents, scalars.next().ok_or_else(|| malformed("a coefficient"))?))
        })?;
        let one = vec![(Vec::new(), functions.base.one())];
        functions.of_coprime_terms([terms, one], budget).map(Stored::into_scalar)
    };
    let scalars = fractions.each(|fraction| {
        let [numerator, denominator] = fraction.tuple()?;
        Ok(field.multiply(
            &polynomial(numerator)?,
            &field.invert(&polynomial(denominator)?, budget)?,
            budget,
        )?)
    })?;
    Ok((field, scalars))
}

/// The columns for elements of `field`.
pub fn write(field: &AnyField, scalars: Vec<Scalar>, budget: &Budget) -> Result<GapValue> {
    budget.reserve(scalars.len() * size_of::<GapValue>())?;
    if field.is_rationals() {
        let rational = |scalar| {
            let Scalar::Rational(c) = scalar else { unreachable!("a scalar belongs to its field") };
            c
        };
        Ok(GapValue::Rationals(scalars.into_iter().map(rational).collect()))
    } else if field.as_kind::<Prime>().is_some() {
        scalars.into_iter().map(|c| Ok(ListReader::fraction(c)?.0)).collect()
    } else if let Some(extension) = field.as_kind::<Extension>() {
        let mut all = Vec::new();
        budget.reserve(scalars.len() * extension.degree() * size_of::<Scalar>())?;
        for scalar in scalars {
            budget.check()?;
            let mut coordinates = extension.element(scalar);
            coordinates.resize(extension.degree(), extension.base.zero());
            all.extend(coordinates);
        }
        write(&extension.base, all, budget)
    } else if let Some(functions) = field.as_kind::<Functions>() {
        write_functions(functions, scalars, budget)
    } else {
        Err(bad_input!("GAP has no form for the elements of this field"))
    }
}

/// The exponent vectors of each numerator and denominator, then all their coefficients.
fn write_functions(
    functions: &Functions,
    scalars: Vec<Scalar>,
    budget: &Budget,
) -> Result<GapValue> {
    let mut fractions = Vec::new();
    let mut coefficients = Vec::new();
    for scalar in scalars {
        let mut pair = Vec::new();
        for polynomial in functions.terms(Fraction::inside(&scalar)) {
            let mut monomials = Vec::new();
            for (exponents, c) in polynomial {
                budget.check()?;
                monomials.push(GapValue::from_iter(exponents));
                coefficients.push(c);
            }
            pair.push(GapValue::List(monomials));
        }
        fractions.push(GapValue::List(pair));
    }
    Ok(GapValue::from_iter([
        GapValue::List(fractions),
        write(&functions.base, coefficients, budget)?,
    ]))
}
