//! Builds the rings whose variables act on their coefficients: differential, difference and Ore operators.

use super::{AlgebraKind, Error, Presentation, Result, Ring, bad_input};
use crate::algebra::{Action, Passage};
use crate::field::{CommutativeRing, Scalar};
use crate::run::Budget;
use crate::text::{Assignments, Declared, Deferred};

impl AlgebraKind {
    /// Whether each variable acts on the parameter at its own position.
    pub(super) fn has_independent_variables(self) -> bool {
        matches!(self, Self::Differential | Self::Difference)
    }
}

impl Presentation {
    /// How `variable` commutes with each of the `parameters`, as far as the kind of algebra decides that.
    fn usual_passages(
        &self,
        variable: usize,
        parameters: &[Scalar],
        budget: &Budget,
    ) -> Result<Vec<Passage>> {
        let field = &self.field;
        let mut passages =
            Vec::from_iter(parameters.iter().map(|t| Passage::trivial(field, t.clone())));
        match self.kind {
            AlgebraKind::Differential => passages[variable].derivative = field.one(),
            AlgebraKind::Difference => {
                passages[variable].image =
                    field.add(&parameters[variable], &field.one(), budget)?;
            }
            _ => {}
        }
        Ok(passages)
    }

    /// Gives the variables the actions of the kind of algebra, and those `declared`.
    pub(super) fn with_actions(mut self, declared: Vec<Declared>, budget: &Budget) -> Result<Self> {
        let fixed = if self.kind.has_independent_variables() { self.variables.len() } else { 0 };
        if fixed == 0 && declared.is_empty() {
            return Ok(self);
        }
        if self.kind == AlgebraKind::Commutative {
            self.kind = AlgebraKind::Solvable;
        }
        if fixed == 0 && (self.kind != AlgebraKind::Solvable || !self.rules.is_empty()) {
            return Err(bad_input!(
                "variables that act on coefficients must commute with each other"
            ));
        }
        let names = self.field.parameters();
        let parameters = self.field.parameter_values();
        if parameters.len() < fixed || declared.iter().any(|own| own.parameter >= parameters.len())
        {
            return Err(bad_input!("each operator needs an independent variable"));
        }
        let mut actions = Vec::new();
        for (variable, x) in self.variables.iter().enumerate() {
            budget.check()?;
            let mut passages = self.usual_passages(variable, &parameters, budget)?;
            let mut is_settled = Vec::from_iter((0..names.len()).map(|i| i < fixed));
            for own in declared.iter().filter(|own| own.variable == variable) {
                if std::mem::replace(&mut is_settled[own.parameter], true) {
                    return Err(bad_input!("{x} has two actions on {}", names[own.parameter]));
                }
                passages[own.parameter] = own.passage.clone();
            }
            actions.push(Action::new(&self.field, passages, budget).map_err(|fault| {
                match Error::from(fault) {
                    Error::Input(cause) => {
                        bad_input!("the actions of {x} define no algebra: {cause}")
                    }
                    other => other,
                }
            })?);
        }
        if self.kind == AlgebraKind::Differential && !actions.iter().all(Action::is_derivation) {
            return Err(bad_input!("in the differential algebra, every variable is a derivation"));
        }
        self.actions = actions;
        if !declared.is_empty() {
            self.require_commuting_actions(budget)?;
        }
        Ok(self)
    }

    fn require_commuting_actions(&self, budget: &Budget) -> Result<()> {
        for (j, later) in self.actions.iter().enumerate() {
            for (i, earlier) in self.actions[..j].iter().enumerate() {
                if let Some(parameter) = later.first_obstacle(earlier, budget)? {
                    let [x, y] = [i, j].map(|v| &self.variables[v]);
                    let t = &self.field.parameters()[parameter];
                    return Err(if self.kind == AlgebraKind::Differential {
                        bad_input!("the mixed derivatives of {t} by {x} and {y} differ")
                    } else {
                        bad_input!(
                            "the actions define no algebra: {x}*{y}*{t} differs from {y}*{x}*{t}"
                        )
                    });
                }
            }
        }
        Ok(())
    }

    /// Reads the headings `actions:` and `derivatives:`.
    pub(super) fn declared_in(
        &self,
        lines: &Deferred,
        warnings: &mut Vec<String>,
        budget: &Budget,
    ) -> Result<Vec<Declared>> {
        let mut declared = Vec::new();
        for line in &lines.actions {
            if !self.unknowns.is_empty() {
                return Err(line
                    .error_at(line.current.offset, "equations take the heading derivatives:")
                    .into());
            }
            let mut reader = Assignments::new(&self.variables, &self.field, budget);
            declared.extend(reader.actions(line.clone())?);
            warnings.append(&mut reader.warnings);
        }
        for line in &lines.derivatives {
            if self.kind != AlgebraKind::Differential {
                let cause =
                    "derivatives are for a file with unknowns, or for the differential algebra";
                return Err(line.error_at(line.current.offset, cause).into());
            }
            let mut reader = Assignments::new(&[], &self.field, budget);
            declared.extend(reader.derivatives(line.clone(), self.variables.len())?);
            warnings.append(&mut reader.warnings);
        }
        Ok(declared)
    }

    /// The headings that give the actions, beyond those of the kind of algebra.
    pub(super) fn write_actions(&self, out: &mut String) {
        let parameters = self.field.parameter_values();
        let fixed = if self.kind.has_independent_variables() { self.variables.len() } else { 0 };
        for (variable, action) in self.actions.iter().enumerate() {
            for (parameter, t) in parameters.iter().enumerate().skip(fixed) {
                let own = Declared { variable, parameter, passage: action.of_parameter(parameter) };
                if own.passage == Passage::trivial(&self.field, t.clone()) {
                    continue;
                }
                match self.kind {
                    AlgebraKind::Differential => own.write_derivative(&self.field, out),
                    _ => own.write_action(&self.variables, &self.field, out),
                }
            }
        }
    }
}

impl Ring {
    /// The names of the unknown functions, if vectors are written as differential equations in them.
    pub fn unknowns(&self) -> &[String] {
        &self.presentation().unknowns
    }

    /// Gives a module of equations the names that it has at another `rank`. Its unknowns are then the
    /// right sides `f1`, `f2`, ... of some equations. At rank 0 its variables are `dx`, `dy`, ...
    pub(super) fn rename_for(&self, rank: usize, presentation: &mut Presentation) {
        if self.unknowns().is_empty() {
            return;
        }
        let stem = self.unused_stem('f');
        presentation.unknowns = (1..=rank).map(|i| format!("{stem}{i}")).collect();
        if rank == 0 {
            let constants = self.field().generators();
            let is_taken = |x: &String| constants.iter().any(|(name, _)| name == x);
            while presentation.variables.iter().any(is_taken) {
                presentation.variables.iter_mut().for_each(|x| x.insert(0, 'd'));
            }
        }
    }
}
