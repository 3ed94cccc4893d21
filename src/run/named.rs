//! Enums whose values users choose by name. Upper and lower case, hyphens and underscores make no difference.

use super::{Result, bad_input};

/// The `name` in lower case and without hyphens or underscores, so that `GerdtJanet` and `gerdt-janet` agree.
pub(crate) fn canonical(name: &str) -> String {
    name.chars().filter(|c| !matches!(c, '-' | '_')).flat_map(char::to_lowercase).collect()
}

/// The position of `name` among `names`. If it is unknown, the error calls it a `noun` and lists the choices.
pub(crate) fn position_of(name: &str, names: &[&str], noun: &str) -> Result<usize> {
    let wanted = canonical(name);
    let position = names.iter().position(|known| canonical(known) == wanted);
    position
        .ok_or_else(|| bad_input!("unknown {noun} \"{name}\"; choose from {}", names.join(", ")))
}

/// Defines an enum that prints as the names of its variants, and is parsed from any text with the same [`canonical`]
/// form.
macro_rules! named {
    ($(#[$about:meta])* $name:ident, $noun:literal { $($(#[$doc:meta])* $variant:ident,)* }) => {
        $(#[$about])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum $name { $($(#[$doc])* $variant,)* }

        impl $name {
            /// Every value.
            pub const ALL: &[Self] = &[$(Self::$variant),*];
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                std::fmt::Debug::fmt(self, f)
            }
        }

        impl std::str::FromStr for $name {
            type Err = $crate::run::Error;

            fn from_str(name: &str) -> Result<Self, Self::Err> {
                let names = [$(stringify!($variant)),*];
                Ok(Self::ALL[$crate::run::position_of(name, &names, $noun)?])
            }
        }
    };
}
pub(crate) use named;

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_is_found_in_any_spelling() {
        let names = ["Janet", "GerdtJanet"];
        for spelling in ["GerdtJanet", "gerdt-janet", "GERDT_JANET"] {
            assert_eq!(position_of(spelling, &names, "division"), Ok(1));
        }
        let error = position_of("gerdt", &names, "division").unwrap_err();
        assert_eq!(error.to_string(), "unknown division \"gerdt\"; choose from Janet, GerdtJanet");
    }
}
