//! Derivatives of elements, and substitution for their variables and parameters.

use super::value::push_terms;
use super::{Effort, Element, Value};
use crate::api::typed::Typed;
use crate::api::{AlgebraKind, Polynomials, Power, Result, Scalar, bad_input};
use crate::field::functions::Substitution;
use crate::field::{CommutativeRing, Field};
use crate::text::plain_name;

/// What a name stands for, with its position.
enum Named {
    Variable(usize),
    Parameter(usize),
}

impl Element {
    fn named(&self, name: &str) -> Result<Named> {
        if let Ok(position) = self.ring.position(name) {
            return Ok(Named::Variable(position));
        }
        let position = self.ring.parameters().iter().position(|own| *own == plain_name(name));
        let unknown = || bad_input!("\"{name}\" is no variable or parameter of the ring");
        position.map(Named::Parameter).ok_or_else(unknown)
    }

    fn variable(&self, position: usize, effort: &Effort) -> Result<Self> {
        let term = (vec![Power::new(position, 1)], self.ring.field().one());
        Self::of_terms(&self.algebra()?, vec![term], effort)
    }

    /// The partial derivative by a variable or a parameter. For a differential equation, the derivative by an
    /// independent variable is the total one.
    pub fn derivative(&self, by: &str, effort: &Effort) -> Result<Self> {
        let ring = &self.ring;
        let budget = effort.budget();
        let derivative = match (self.named(by)?, self.value(effort)?) {
            (Named::Parameter(position), _) => {
                let mut terms = self.terms(effort)?;
                for (_, c) in &mut terms {
                    budget.check()?;
                    *c = ring.field().derivative(c, position, budget)?;
                }
                Value::of_terms(ring, terms, budget)?
            }
            (Named::Variable(position), _) if !ring.unknowns().is_empty() => {
                return self.variable(position, effort)?.product(self, effort);
            }
            (Named::Variable(position), Value::Untabled(p)) => {
                Value::Untabled(ring.untabled(budget).0.derivative(p, position)?)
            }
            (Named::Variable(position), _) => {
                let mut list = self.alone(effort)?;
                with_exponents!(&mut list.system, "the derivative by a variable", |system| {
                    let p = &mut system.polynomials[0];
                    *p = system.algebra.derivative(p, position, budget)?;
                });
                Value::member(&list, 0, budget)?
            }
        };
        Ok(Self::new(ring, derivative))
    }

    /// Puts each value in place of the variable or parameter of its name, all at once. The values lie in the
    /// algebra, and that of a parameter is a constant.
    pub fn substituted(&self, values: &[(&str, &Self)], effort: &Effort) -> Result<Self> {
        let ring = &self.ring;
        if !ring.presentation().actions.is_empty() {
            return Err(bad_input!(
                "substitution is not for operators that act on their coefficients"
            ));
        }
        let algebra = self.algebra()?;
        let mut of_variables = vec![None; ring.variables().len()];
        let mut of_parameters = Vec::new();
        for (i, &(name, value)) in values.iter().enumerate() {
            if values[..i].iter().any(|earlier| plain_name(earlier.0) == plain_name(name)) {
                return Err(bad_input!("{name} is given two values"));
            }
            let value = value.in_ring(&algebra, effort)?;
            match self.named(name)? {
                Named::Variable(position) => of_variables[position] = Some(value),
                Named::Parameter(position) => match &value.terms(effort)?[..] {
                    [] => of_parameters.push((position, ring.field().zero())),
                    [(powers, c)] if powers.is_empty() => of_parameters.push((position, c.clone())),
                    _ => {
                        return Err(bad_input!(
                            "the value for the parameter {name} is no constant"
                        ));
                    }
                },
            }
        }
        let source = self.specialised(of_parameters, effort)?.alone(effort)?;

        // The images share the table of the result, in which they are no vectors.
        let mut list = Polynomials::new(ring);
        for (position, value) in of_variables.into_iter().enumerate() {
            let terms = match value {
                Some(value) => value.terms(effort)?,
                None => vec![(vec![Power::new(position, 1)], ring.field().one())],
            };
            push_terms(&mut list.system, terms, effort.budget())?;
        }
        with_system!(&mut list.system, |system| {
            let source = system.alike(&source.system);
            system.polynomials = system.algebra.substitute(
                &source.algebra.monomials,
                &source.polynomials,
                &system.polynomials,
                effort.budget(),
            )?;
        });
        Self::member(&list, 0, effort)
    }

    /// The element with these `values` in place of the parameters at their positions.
    fn specialised(&self, values: Vec<(usize, Scalar)>, effort: &Effort) -> Result<Self> {
        let Some(source) = self.ring.functions().filter(|_| !values.is_empty()) else {
            return Ok(self.clone());
        };
        if self.ring.kind() == AlgebraKind::Solvable {
            return Err(bad_input!(
                "a value for a parameter could change the rules of this algebra"
            ));
        }
        let target = self.ring.field();
        let mut images = target.parameter_values();
        for (position, value) in values {
            images[position] = value;
        }
        let substitution = Substitution { source, target, images: &images };
        let mut terms = self.terms(effort)?;
        for (_, c) in &mut terms {
            let image = substitution.image(c, effort.budget())?;
            *c = image.ok_or_else(|| bad_input!("a denominator vanishes at these values"))?;
        }
        Self::of_terms(&self.ring, terms, effort)
    }
}
