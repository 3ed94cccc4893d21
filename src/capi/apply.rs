//! The entry point that applies any operation by its name, and the list of the operations.

use super::arguments::{Nullable, Text, array};
use super::computation::apply;
use super::result::KeyedResult;
use super::status::{Status, give};
use crate::api::answer::{Argument, ArgumentKind, ArgumentValue, Operation, Part, Subject};
use crate::api::ops::{self, OPERATIONS};
use crate::api::{Options, Polynomials, Result, bad_input};

/// An argument for inv_apply. It has either `text` or `polynomials`, and the other is NULL.
#[repr(C)]
pub struct CArgument<'a> {
    /// The name that the operation gives the argument.
    pub name: Text<'a>,
    /// "true" or "false" for a switch, a number in decimal, a name, or any other text.
    pub text: Text<'a>,
    /// A list of polynomials.
    pub polynomials: Option<&'a Polynomials>,
}

impl<'a> CArgument<'a> {
    /// The value for the `declared` argument, or `None` for a switch that is off.
    fn value(&self, declared: &Argument) -> Result<Option<ArgumentValue<'a>>> {
        let name = declared.name;
        let text = match (self.text.optional(name)?, self.polynomials, declared.kind.is_list()) {
            (None, Some(list), true) => return Ok(Some(list.into())),
            (Some(text), None, false) => text,
            (.., true) => {
                return Err(bad_input!("the argument {name} takes polynomials, and no text"));
            }
            (.., false) => {
                return Err(bad_input!("the argument {name} takes a text, and no polynomials"));
            }
        };
        let is_not = |expected| bad_input!("the argument {name} takes {expected}, not \"{text}\"");
        Ok(match declared.kind {
            ArgumentKind::Switch => text
                .parse::<bool>()
                .map_err(|_| is_not("true or false"))?
                .then_some(ArgumentValue::On),
            ArgumentKind::Natural => {
                let is_natural = !text.is_empty() && text.bytes().all(|b| b.is_ascii_digit());
                let expected = if is_natural { "a number below 2^64" } else { "a natural number" };
                Some(ArgumentValue::Natural(text.parse().map_err(|_| is_not(expected))?))
            }
            _ => Some(text.into()),
        })
    }
}

/// The values of the `given` arguments, under the names that the `operation` declares.
fn values<'a>(
    operation: &Operation,
    given: &[CArgument<'a>],
) -> Result<Vec<(&'static str, ArgumentValue<'a>)>> {
    let mut names = Vec::new();
    for (i, argument) in given.iter().enumerate() {
        let name = argument.name.take(&format!("arguments[{i}].name"))?;
        if operation.arguments.iter().all(|declared| declared.name != name) {
            let known = Vec::from_iter(operation.arguments.iter().map(|declared| declared.name));
            let known = if known.is_empty() { "none".to_owned() } else { known.join(", ") };
            return Err(bad_input!(
                "unknown argument \"{name}\"; {} takes {known}",
                operation.name
            ));
        }
        names.push(name);
    }
    let mut values = Vec::new();
    for declared in operation.arguments {
        let mut own = Vec::new();
        for (argument, _) in given.iter().zip(&names).filter(|(_, name)| **name == declared.name) {
            own.push(argument.value(declared)?);
        }
        // A required list of variables may be empty, and then has no entry.
        let is_given = declared.is_required || !own.is_empty();
        let value =
            if matches!(declared.kind, ArgumentKind::Variables | ArgumentKind::Names) && is_given {
                let texts = own.into_iter().filter_map(|value| match value {
                    Some(ArgumentValue::Text(text)) => Some(text),
                    _ => None,
                });
                Some(ArgumentValue::Texts(texts.collect()))
            } else if own.len() > 1 {
                return Err(bad_input!("the argument {} is given twice", declared.name));
            } else {
                own.pop().flatten()
            };
        values.extend(value.map(|value| (declared.name, value)));
    }
    Ok(values)
}

/// Applies the `operation` of this name, which is a verb of the command line, to a system. It takes
/// `count` arguments in any order. A list of variables is given as one argument for each, all with the
/// same name. So "eliminate" removes x and y with {"variables", "x", NULL} and {"variables", "y", NULL}.
///
/// docs/reference/operations.md and inv_operations list the arguments and the keys of each operation.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn inv_apply(
    operation: Text,
    system: Option<&Polynomials>,
    arguments: *const CArgument,
    count: usize,
    options: Option<&Options>,
    out: Option<&mut *mut KeyedResult>,
) -> Status {
    give(out, || {
        let operation = ops::named(need!(operation))?;
        // SAFETY: the header asks for `count` arguments, whose pointers are null or valid.
        let arguments = unsafe { array(arguments, count, "arguments") }?;
        apply(operation, need!(system).into(), &values(operation, arguments)?, options)
    })
}

fn text(text: &str) -> Part {
    Part::Text(text.to_owned())
}

fn described_argument(argument: &Argument) -> Part {
    let kind = match argument.kind {
        ArgumentKind::Switch => "switch",
        ArgumentKind::Natural => "natural",
        ArgumentKind::Variables | ArgumentKind::Names => "texts",
        kind if kind.is_list() => "polynomials",
        _ => "text",
    };
    Part::Object(vec![
        ("name", text(argument.name)),
        ("kind", text(kind)),
        ("required", Part::Truth(argument.is_required)),
        ("help", text(argument.help)),
    ])
}

fn described(operation: &Operation, subject: &str) -> Part {
    Part::Object(vec![
        ("name", text(operation.name)),
        ("subject", text(subject)),
        ("summary", text(operation.summary)),
        ("help", text(operation.help)),
        ("arguments", Part::List(operation.arguments.iter().map(described_argument).collect())),
        ("keys", Part::List(operation.results.iter().map(|key| text(key.name)).collect())),
    ])
}

/// The operations that inv_apply knows, grouped by subject.
///
///   operations[]  results, for inv_result_part
///
/// Each has the texts name, subject, summary and help; the texts keys[], which its result may have; and
/// the results arguments[]. An argument has the texts name and help, whether it is required, and its kind:
/// switch, natural, text, texts (one argument for each) or polynomials.
#[unsafe(no_mangle)]
pub extern "C" fn inv_operations(out: Option<&mut *mut KeyedResult>) -> Status {
    give(out, || {
        let mut all = Vec::new();
        for &(subject, heading) in Subject::HEADINGS {
            let own = OPERATIONS.iter().filter(|operation| operation.subject == subject);
            all.extend(own.map(|operation| described(operation, heading)));
        }
        Ok(KeyedResult::new(vec![("operations", Part::List(all))], &[], 0))
    })
}
