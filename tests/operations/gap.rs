//! Generates the declarations of GAP's derived functions, with their entries in the manual.

use std::collections::BTreeSet;

use involutive::front_end::{Argument, OPERATIONS, Operation, ResultKind};

use crate::{capitalised, wrapped};

const HEAD: &str = "\
# Generated from src/api/ops/ by scripts/generate. Do not edit.

#! @Chapter Further operations
#! @Section Operations in one form
#! These functions all take a ring <A>A</A> and a list <A>polys</A> of its elements,
#! then their own arguments, and last an optional ordering <A>ord</A>. The default is
#! grevlex, or the ordering that a free or solvable algebra has of itself. They read the
#! usual options (<Ref Sect=\"Section_options\"/>).
";

/// `some-name` as `someName`.
fn camel_case(name: &str) -> String {
    name[..1].to_owned() + &capitalised(name)[1..]
}

/// The `text` as a paragraph of the manual.
fn paragraph(text: &str) -> String {
    wrapped(text, "#! ", 80)
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;")
}

fn declaration(function: &str, operation: &Operation) -> String {
    let (required, optional): (Vec<&Argument>, Vec<_>) =
        operation.arguments.iter().partition(|argument| argument.is_required);
    let names = String::from_iter(
        required.iter().map(|argument| format!(", {}", camel_case(argument.name))),
    );
    let mut text = format!("\n#! @Arguments A, polys{names}[, ord]\n#! @Description\n");
    text += &paragraph(&escaped(&format!("{}. {}", operation.summary, operation.help)));
    text += "#! <List>\n";
    let mut item = |mark: String, help: String| {
        text += &paragraph(&format!("<Mark>{mark}</Mark><Item>{}</Item>", escaped(&help)));
    };
    for argument in required {
        item(format!("<A>{}</A>", camel_case(argument.name)), format!("{}.", argument.help));
    }
    for argument in optional {
        item(format!("the option `{}`", camel_case(argument.name)), format!("{}.", argument.help));
    }
    let keys = || operation.results.iter().filter(|key| !matches!(key.kind, ResultKind::Summary));
    for key in keys() {
        let is_only = keys().count() == 1;
        let mark = if is_only {
            "the result".to_owned()
        } else {
            format!("the component `{}`", camel_case(key.name))
        };
        item(mark, key.help.to_owned());
    }
    format!("{text}#! </List>\nDeclareGlobalFunction( \"{function}\" );\n")
}

/// The text of gap/engine/operations.gd.
pub fn declarations() -> String {
    let derived = OPERATIONS
        .iter()
        .filter_map(|operation| Some(declaration(&operation.derived_gap_function()?, operation)));
    HEAD.to_owned() + &String::from_iter(derived)
}

/// The `recorded` public names, a line each, together with those of the derived functions.
pub fn with_new_names(recorded: &str) -> String {
    let mut names = BTreeSet::from_iter(recorded.lines().map(str::to_owned));
    names.extend(OPERATIONS.iter().filter_map(|operation| operation.derived_gap_function()));
    names.into_iter().map(|name| name + "\n").collect()
}
