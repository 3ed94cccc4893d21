//! A flag for each entry in the library's table of options.

use clap::builder::TypedValueParser;
use clap::{Arg, ArgAction, ArgMatches, ValueHint};

use super::choices::{Choices, orderings};
use crate::api::answer::Operation;
use crate::api::{NamedOption, OPTIONS, Options, Result, ValueKind};

/// The flags of a verb. It accepts those that its `operation` does not use too, but hides them from its help.
pub fn of(operation: &Operation) -> impl Iterator<Item = Arg> {
    OPTIONS.iter().map(|option| {
        flag(option).hide(!operation.uses(option.name)).help_heading("Methods and limits")
    })
}

fn flag(option: &'static NamedOption) -> Arg {
    let flag = Arg::new(option.name).long(option.name).help(option.help);
    // Trying the value at once lets clap name the flag in its message.
    let checked = |text: String| Options::default().set(option.name, &text).map(|()| text);
    match option.kind {
        ValueKind::Switch => flag.action(ArgAction::SetTrue),
        ValueKind::Choice(names) => flag
            .value_name(option.name.to_uppercase())
            .value_parser(Choices::<String>::of(&names()).try_map(checked))
            .hide_possible_values(true),
        ValueKind::Ordering => flag
            .value_name("ORDER")
            .value_parser(orderings().try_map(checked))
            .hide_possible_values(true),
        ValueKind::Folder => flag
            .value_name("DIR")
            .value_hint(ValueHint::DirPath)
            .value_parser(move |text: &str| checked(text.to_owned())),
        ValueKind::Number(placeholder) => {
            flag.value_name(placeholder).value_parser(move |text: &str| checked(text.to_owned()))
        }
    }
}

/// The options that the flags of a verb have set.
pub fn options(matches: &ArgMatches) -> Result<Options> {
    let mut options = Options::default();
    for option in OPTIONS {
        let value = match option.kind {
            ValueKind::Switch => Some(matches.get_flag(option.name).to_string()),
            _ => matches.get_one::<String>(option.name).cloned(),
        };
        if let Some(value) = value {
            options.set(option.name, &value)?;
        }
    }
    Ok(options)
}
