//! The exponents of two polynomials whose gcd is wanted, and what their images in one variable tell of
//! it.
//!
//! Putting values for all variables but one can only raise the degree of the gcd in that one, unless
//! both leading coefficients vanish. So a univariate gcd for each variable bounds all degrees.

use dashu_base::Gcd;

use crate::arith::multivariate::{MultivariateRing, Numbers, SparsePoly};
use crate::arith::{Draws, ImageField, Univariate};
use crate::run::Result;

/// A parameter in which the terms of either polynomial differ. Its exponents are counted from the
/// least in each polynomial, in steps of the `stride`.
pub struct Variable {
    pub parameter: usize,
    pub stride: u32,
    /// The exponent in each term of each polynomial.
    pub exponents: [Vec<u32>; 2],
    pub degrees: [u32; 2],
}

/// The part of the factorisation that is interpolated.
#[derive(Clone, Copy, PartialEq)]
pub enum Target {
    Gcd,
    /// The polynomial at this position, divided by the gcd.
    Cofactor(usize),
}

/// Upper bounds on the degrees of the gcd, by variable. They are exact unless the anchor is unlucky.
pub struct Plan {
    pub bounds: Vec<u32>,
    pub target: Target,
    /// The degrees of the target, if the bounds are exact.
    pub degrees: Vec<u32>,
}

impl Plan {
    /// The target is the part with the fewest monomials below its degrees.
    fn new(variables: &[Variable], bounds: Vec<u32>) -> Self {
        let of_cofactor = |i: usize| {
            let degrees = variables.iter().zip(&bounds).map(|(x, bound)| x.degrees[i] - bound);
            (Target::Cofactor(i), Vec::from_iter(degrees))
        };
        let volume = |degrees: &[u32]| degrees.iter().map(|&d| f64::from(d + 1)).product::<f64>();
        let parts = [(Target::Gcd, bounds.clone()), of_cofactor(0), of_cofactor(1)];
        let smallest = parts.into_iter().min_by(|a, b| volume(&a.1).total_cmp(&volume(&b.1)));
        let (target, degrees) = smallest.expect("there are three parts");
        Self { bounds, target, degrees }
    }

    /// Whether the target has just one term.
    pub fn is_trivial(&self) -> bool {
        self.degrees.iter().all(|&degree| degree == 0)
    }
}

/// The parameters on which the gcd of the `pair` can depend, apart from its common monomial.
pub fn variables<N: Numbers>(
    ring: MultivariateRing<N>,
    pair: [&SparsePoly<N>; 2],
) -> Vec<Variable> {
    let highest = pair.map(|p| ring.degrees(p));
    let mut variables = Vec::with_capacity(ring.parameters);
    for parameter in (0..ring.parameters).filter(|&x| highest[0][x] > 0 || highest[1][x] > 0) {
        let mut exponents = pair.map(|p| ring.exponents(p, parameter));
        let mut degrees = [0, 1].map(|i| highest[i][parameter]);
        for (own, degree) in exponents.iter_mut().zip(&mut degrees) {
            let least = own.iter().copied().min().unwrap_or(0);
            own.iter_mut().for_each(|exponent| *exponent -= least);
            *degree -= least;
        }
        let mut stride = 0;
        for &exponent in exponents.iter().flat_map(|own| own.iter().rev()).filter(|&&e| e > 0) {
            if !exponent.is_multiple_of(stride) {
                stride = exponent.gcd(stride);
            }
            if stride == 1 {
                break;
            }
        }
        if stride > 1 {
            exponents.iter_mut().flatten().chain(&mut degrees).for_each(|e| *e /= stride);
        }
        if stride > 0 {
            variables.push(Variable { parameter, stride, exponents, degrees });
        }
    }
    variables
}

/// The two polynomials in a field of images, with each variable `x` replaced by `anchor * x`.
/// So the point with all coordinates 1 is as good as a random one.
pub struct Images<'a, F: ImageField> {
    pub ring: Univariate<'a, F>,
    pub variables: &'a [Variable],
    pub anchor: Vec<F::Element>,
    pub coefficients: [Vec<F::Element>; 2],
}

impl<'a, F: ImageField> Images<'a, F> {
    pub fn new(
        ring: Univariate<'a, F>,
        variables: &'a [Variable],
        mut coefficients: [Vec<F::Element>; 2],
        draws: &mut Draws,
    ) -> Result<Self> {
        let Univariate { base: field, budget } = ring;
        // If there is only one variable, no value is ever put for it, and it needs no anchor.
        if variables.len() == 1 {
            return Ok(Self { ring, variables, anchor: vec![field.one()], coefficients });
        }
        let mut anchor = Vec::with_capacity(variables.len());
        for x in variables {
            let coordinate = field.draw(draws, budget)?;
            let degree = x.degrees[0].max(x.degrees[1]) as usize;
            ring.budget.reserve(degree * size_of::<F::Element>())?;
            let powers = field.powers(&coordinate, degree, budget)?;
            for (own, exponents) in coefficients.iter_mut().zip(&x.exponents) {
                // The work includes that of unpacking the exponents.
                ring.count(degree + 3 * own.len())?;
                for (c, &exponent) in own.iter_mut().zip(exponents) {
                    *c = field.multiply(c, &powers[exponent as usize], budget)?;
                }
            }
            anchor.push(coordinate);
        }
        Ok(Self { ring, variables, anchor, coefficients })
    }

    /// Bounds the degrees of the gcd. It gives `None` if, in some variable, both leading coefficients
    /// vanish at the anchor.
    pub fn plan(&self) -> Result<Option<Plan>> {
        let Univariate { base: field, budget } = self.ring;
        let mut bounds = Vec::with_capacity(self.variables.len());
        for x in self.variables {
            let least = x.degrees[0].min(x.degrees[1]);
            if least == 0 {
                bounds.push(0);
                continue;
            }
            let image = |i: usize| -> Result<Vec<F::Element>> {
                let mut image = self.ring.zeros(x.degrees[i] as usize + 1)?;
                for (c, &exponent) in self.coefficients[i].iter().zip(&x.exponents[i]) {
                    image[exponent as usize] = field.add(&image[exponent as usize], c, budget)?;
                }
                Ok(image)
            };
            let [a, b] = [image(0)?, image(1)?];
            if [&a, &b].iter().all(|image| field.is_zero(&image[image.len() - 1])) {
                return Ok(None);
            }
            bounds.push(least.min(self.ring.multiple_of_gcd(a, b)?.len() as u32 - 1));
        }
        Ok(Some(Plan::new(self.variables, bounds)))
    }
}
