//! The methods that solve a system, and their results.

use std::fmt;

use super::{AlgebraKind, AnyField, Field, Options, Polynomials, Result, Scalar, bad_input};
use crate::run::Budget;
use crate::solve::{self, DecimalPoint, Equations};

/// The conversion of a number to decimals cannot be interrupted. Up to this many digits it takes under a second.
const MOST_DIGITS: usize = 1_000_000;

/// Where the solutions are sought.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Domain {
    /// All complex solutions, with at least this many digits.
    Complex(usize),
    /// The real solutions, with at least this many digits.
    Real(usize),
    /// The solutions whose coordinates lie in the field, exactly. The field must be finite or Q.
    Rational,
}

/// The solutions of a system that has finitely many. They display as a table.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Solutions {
    /// The number of distinct solutions over the algebraic closure.
    pub count: usize,
    /// The number of solutions, each counted with its multiplicity.
    pub degree: usize,
    /// The solutions in the domain, the real ones first. Over a number field these are the solutions under each of its
    /// embeddings.
    pub points: Vec<Point>,
    pub(super) variables: Vec<String>,
    /// The names of the roots that generate the field.
    pub(super) generators: Vec<String>,
    pub(super) domain: Domain,
}

/// One solution.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Point {
    /// The coordinates: elements of the field, or else the real parts as decimals.
    pub coordinates: Vec<String>,
    /// The imaginary parts, unless the point is real or exact.
    pub imaginary: Option<Vec<String>>,
    /// A number such as `1e-15`. Each coordinate of the solution is within it of the given one, which holds for no
    /// other solution. It is `0` for an exact point.
    pub radius: String,
    /// The multiplicity.
    pub multiplicity: usize,
    /// Over a number field, the values of the roots that generate it, as a point.
    pub embedding: Option<Box<Point>>,
    /// The coordinates of an exact point, as constant polynomials.
    pub(super) elements: Option<Polynomials>,
}

impl Point {
    fn of_decimals(point: &DecimalPoint) -> Self {
        let texts = |parts: &Vec<_>| parts.iter().map(ToString::to_string).collect();
        Self {
            coordinates: texts(&point.real),
            imaginary: point.imaginary.as_ref().map(texts),
            radius: format!("1e-{}", point.places),
            multiplicity: point.multiplicity,
            embedding: None,
            elements: None,
        }
    }

    /// Writes the coordinates, as in `x = 1.5-0.5*I, y = 0`.
    fn write(&self, names: &[String], f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (i, (name, real)) in names.iter().zip(&self.coordinates).enumerate() {
            write!(f, "{}{name} = {real}", if i > 0 { ", " } else { "" })?;
            match self.imaginary.as_ref().map(|parts| &parts[i][..]) {
                None | Some("0") => {}
                Some(part) => {
                    write!(f, "{}{part}*I", if part.starts_with('-') { "" } else { "+" })?
                }
            }
        }
        Ok(())
    }
}

impl Polynomials {
    /// The solutions of the equations, without those at which one of the [inequations](Self::with_nonzero) vanishes.
    /// If they are infinitely many, the error is [`Infinite`](super::Error::Infinite).
    ///
    /// ```
    /// # use involutive::{AlgebraKind, Domain, Options, Polynomials, Ring};
    /// let ring = Ring::new(AlgebraKind::Commutative, &["x", "y"], 0_u32)?;
    /// let solutions = Polynomials::parse(&ring, "x^4 - 4, y - x^2")?.solve(Domain::Real(5), &Options::default())?;
    /// assert_eq!((solutions.count, solutions.points.len()), (4, 2));
    /// assert_eq!(solutions.points[1].coordinates, ["1.41421", "2.00000"]);
    /// # Ok::<(), involutive::Error>(())
    /// ```
    pub fn solve(&self, domain: Domain, options: &Options) -> Result<Solutions> {
        let budget = self.budget_of_basis(options)?;
        let equations = self.equations(&budget)?;
        let field = self.ring.field();
        check_domain(domain, field)?;
        let request = options.request_to_solve(&budget)?;
        let generators = field.generators().iter().map(|(name, _)| name.to_string()).collect();
        let mut solutions = Solutions {
            count: 0,
            degree: 0,
            points: Vec::new(),
            variables: equations.names.clone(),
            generators,
            domain,
        };
        if let Domain::Complex(digits) | Domain::Real(digits) = domain {
            let found = solve::complex_solutions(
                &equations,
                domain == Domain::Real(digits),
                digits,
                request,
            )?;
            (solutions.count, solutions.degree) = (found.count, found.degree);
            for (point, position) in found.points {
                budget.count(point.places * point.real.len())?;
                let embedding = found
                    .embeddings
                    .get(position)
                    .map(|values| Box::new(Point::of_decimals(values)));
                solutions.points.push(Point { embedding, ..Point::of_decimals(&point) });
            }
        } else {
            let representation = solve::parametrise(&equations, "(root)", request)?;
            (solutions.count, solutions.degree) = (representation.count(), representation.degree());
            for (coordinates, multiplicity) in solve::exact_points(&representation, field, &budget)?
            {
                solutions.points.push(self.exact_point(coordinates, multiplicity, &budget)?);
            }
        }
        Ok(solutions)
    }

    fn exact_point(
        &self,
        coordinates: Vec<Scalar>,
        multiplicity: usize,
        budget: &Budget,
    ) -> Result<Point> {
        let constants = coordinates.into_iter().map(|c| vec![c]).collect();
        let elements = self.ring.in_one_variable(0, constants, budget)?;
        Ok(Point {
            coordinates: elements.texts().collect(),
            imaginary: None,
            radius: "0".into(),
            multiplicity,
            embedding: None,
            elements: Some(elements),
        })
    }

    /// The list as a system to solve.
    pub(super) fn equations(&self, budget: &Budget) -> Result<Equations> {
        if self.ring.kind() != AlgebraKind::Commutative || self.ring.rank() > 0 {
            return Err(bad_input!(
                "solutions are for polynomials of a commutative ring, and not for vectors or operators"
            ));
        }
        if self.ring.variables().is_empty() {
            return Err(bad_input!("there is no variable to solve for"));
        }
        let terms = |list: &Self| -> Result<_> {
            list.hand_assumptions_to(budget)?;
            Ok(with_exponents!(&list.system, "solving", |system| system.free_terms(budget)?))
        };
        Ok(Equations {
            field: self.ring.field().clone(),
            names: self.ring.variables().to_vec(),
            zero: terms(&*self.in_polynomial_ring(budget)?)?,
            nonzero: self.inequations().map(terms).transpose()?.unwrap_or_default(),
        })
    }
}

fn check_domain(domain: Domain, field: &AnyField) -> Result<()> {
    let cause = match domain {
        _ if !field.parameters().is_empty() => {
            "solutions that depend on parameters are no numbers; use parametrise, or give the parameters values"
        }
        Domain::Rational if field.is_finite() || field.is_rationals() => return Ok(()),
        Domain::Rational => {
            "the points with coordinates in a number field are not supported; ask for the complex ones"
        }
        _ if field.is_finite() => {
            "a finite field has no real or decimal solutions, only exact ones"
        }
        Domain::Complex(1..=MOST_DIGITS) | Domain::Real(1..=MOST_DIGITS) => return Ok(()),
        _ => return Err(bad_input!("the number of digits must be from 1 to {MOST_DIGITS}")),
    };
    Err(bad_input!("{cause}"))
}

impl fmt::Display for Solutions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.count == 0 {
            return writeln!(f, "# no solutions");
        }
        write!(f, "# {} solution{}", self.count, if self.count == 1 { "" } else { "s" })?;
        if self.degree > self.count {
            write!(f, " ({} with multiplicities)", self.degree)?;
        }
        let real = self.points.iter().filter(|point| point.imaginary.is_none()).count();
        match self.domain {
            Domain::Rational => writeln!(f, ", {real} in the field")?,
            _ if self.generators.is_empty() => writeln!(f, ", {real} real")?,
            _ => writeln!(f, " under each embedding, {real} real in all")?,
        }
        for point in &self.points {
            if let Some(embedding) = &point.embedding {
                embedding.write(&self.generators, f)?;
                f.write_str(": ")?;
            }
            point.write(&self.variables, f)?;
            if point.multiplicity > 1 {
                write!(f, "  # multiplicity {}", point.multiplicity)?;
            }
            writeln!(f)?;
        }
        Ok(())
    }
}
