//! Reads and writes lists of the form `left = right, ...` about parameters. Such a list gives the actions of
//! operators on the parameters, the derivatives of the parameters, or their values at a point.

use super::derivatives::{DIFF, Dependence, Derivative};
use super::lexer::{Kind, Lexer};
use super::names::RoundBrackets;
use super::parser::{Scope, parse};
use crate::algebra::{Algebra, Passage, Polynomial};
use crate::field::notation::write_sum;
use crate::field::{AnyField, CommutativeRing, Scalar};
use crate::monomial::{Exponents, Monoid, MonomialOrdering, ONE};
use crate::run::{Budget, Result};

/// A declaration of how one variable moves past one parameter. Both are given by their positions.
pub struct Declared {
    pub variable: usize,
    pub parameter: usize,
    pub passage: Passage,
}

/// A reader of such lists. It parses each right side as a polynomial whose variables commute with everything.
pub struct Assignments<'a> {
    scope: Scope<'a>,
    algebra: Algebra<AnyField, Exponents>,
    budget: &'a Budget,
    pub warnings: Vec<String>,
}

impl<'a> Assignments<'a> {
    pub fn new(variables: &'a [String], field: &'a AnyField, budget: &'a Budget) -> Self {
        let ordering = MonomialOrdering::lex(&Vec::from_iter(0..variables.len().max(1)));
        let algebra = Algebra::new(field.clone(), Exponents::new(ordering));
        Self { scope: Scope::new(variables, field), algebra, budget, warnings: Vec::new() }
    }

    /// Tells the lexer `line` whether a round bracket can be an index, as in `x(1)`. That depends on the names in
    /// scope and on these `others`.
    fn prepare(&self, line: &mut Lexer, others: &[String]) {
        let names = self.scope.variables.iter().chain(self.scope.field.parameters()).chain(others);
        line.set_round_brackets(RoundBrackets::among(names.map(String::as_str)));
    }

    /// Reads `= right` and the comma after it.
    fn right_side(&mut self, line: &mut Lexer) -> Result<Polynomial<AnyField>> {
        if !line.accept('=')? {
            return Err(line.expected("an equals sign"));
        }
        let mut text = line.up_to_comma()?;
        let mut parsed = parse(&mut text, self.scope, &mut self.algebra, self.budget)?;
        self.warnings.append(&mut parsed.warnings);
        let [value] =
            <[_; 1]>::try_from(parsed.polynomials).map_err(|_| line.expected("one value"))?;
        line.accept(',')?;
        Ok(value)
    }

    /// Reads `= right` and the comma after it, in a scope without variables, where the right side is a scalar.
    fn value(&mut self, line: &mut Lexer) -> Result<Scalar> {
        let value = self.right_side(line)?.coefficients.pop();
        Ok(value.unwrap_or_else(|| self.scope.field.zero()))
    }

    /// Reads `S*x = q*x*S, D*t = t*D+1`.
    pub fn actions(&mut self, mut line: Lexer) -> Result<Vec<Declared>> {
        let Scope { variables, field, .. } = self.scope;
        self.prepare(&mut line, &[]);
        let mut declared = Vec::new();
        while declared.is_empty() || line.current.kind != Kind::End {
            let start = line.current.offset;
            let variable = one_of(variables, "a variable", &mut line)?;
            if !line.accept('*')? {
                return Err(line.expected("the sign * and a parameter"));
            }
            let parameter = one_of(field.parameters(), "a parameter", &mut line)?;
            let own = self.algebra.monomials.power(variable, 1)?;
            let mut passage = Passage::trivial(field, field.zero());
            for (m, c) in self.right_side(&mut line)?.into_terms() {
                match m {
                    ONE => passage.derivative = c,
                    _ if m == own => passage.image = c,
                    _ => {
                        let x = &variables[variable];
                        let cause =
                            format!("the right side must be a*{x}+b, for coefficients a and b");
                        return Err(line.error_at(start, cause));
                    }
                }
            }
            declared.push(Declared { variable, parameter, passage });
        }
        Ok(declared)
    }

    /// Reads `E_x = E, diff(T,x) = 1+T^2`. The first `n` parameters are the independent variables.
    pub fn derivatives(&mut self, mut line: Lexer, n: usize) -> Result<Vec<Declared>> {
        let field = self.scope.field;
        let (variables, functions) = field.parameters().split_at(n);
        self.prepare(&mut line, &[]);
        let mut declared = Vec::new();
        while declared.is_empty() || line.current.kind != Kind::End {
            let start = line.current.offset;
            let Derivative { function, powers } =
                derivative(Dependence { functions, variables }, &mut line)?;
            if powers.len() != 1 || powers[0].exponent != 1 {
                let cause = "only first derivatives are declared; give a name to each lower one";
                return Err(line.error_at(start, cause));
            }
            let parameter = n + function;
            let image = field.parameter_values().swap_remove(parameter);
            let passage = Passage { image, derivative: self.value(&mut line)? };
            declared.push(Declared { variable: powers[0].variable as usize, parameter, passage });
        }
        Ok(declared)
    }

    /// Reads `x=1, y=1/2`, and gives the value of each of the `names` that has one.
    pub fn point(&mut self, mut text: Lexer, names: &[String]) -> Result<Vec<Option<Scalar>>> {
        self.prepare(&mut text, names);
        let mut values = vec![None; names.len()];
        while text.current.kind != Kind::End {
            let start = text.current.offset;
            let i = one_of(names, &format!("one of {}", names.join(", ")), &mut text)?;
            if values[i].replace(self.value(&mut text)?).is_some() {
                return Err(text.error_at(start, format!("{} has two values", names[i])));
            }
        }
        Ok(values)
    }
}

fn one_of(names: &[String], what: &str, line: &mut Lexer) -> Result<usize> {
    let position = names.iter().position(|name| *name == line.current.name());
    let position = position.ok_or_else(|| line.expected(what))?;
    line.advance()?;
    Ok(position)
}

fn derivative(dependence: Dependence, line: &mut Lexer) -> Result<Derivative> {
    const WHAT: &str = "a name from the heading parameters:";
    let token = line.current;
    if token.text != DIFF {
        let named = line.locate(token.offset, dependence.derivative_named(&token.name()))?;
        let named = named.ok_or_else(|| line.expected(&format!("the derivative of {WHAT}")))?;
        line.advance()?;
        return Ok(named);
    }
    line.advance()?;
    if !line.accept('(')? {
        return Err(line.expected("a bracket"));
    }
    let function = one_of(dependence.functions, WHAT, line)?;
    Ok(Derivative { function, powers: dependence.read_orders(line)? })
}

impl Declared {
    /// As a line of the heading `actions:`.
    pub fn write_action(&self, variables: &[String], field: &AnyField, out: &mut String) {
        let x = variables[self.variable].as_str();
        out.extend(["actions: ", x, "*", &field.parameters()[self.parameter], "="]);
        let terms = [(x, self.passage.image.clone()), ("", self.passage.derivative.clone())];
        write_sum(field, terms.into_iter().filter(|(_, c)| !field.is_zero(c)), out);
        out.push('\n');
    }

    /// As a line of the heading `derivatives:`.
    pub fn write_derivative(&self, field: &AnyField, out: &mut String) {
        let [function, x] = [self.parameter, self.variable].map(|i| field.parameters()[i].as_str());
        out.extend(["derivatives: ", DIFF, "(", function, ",", x, ")="]);
        field.write(&self.passage.derivative, out);
        out.push('\n');
    }
}
