//! The two macros with which a lab declares its keys.

/// Declares a struct of parameters, each once, as `name: Type = declaration`.
///
/// - The declaration is made with the functions of [`super::field`]. An array of them gives a key another range or
///   default under each condition, and `group()` takes in another such struct.
/// - The key is the field's name, unless it is written `name as "key"`. `Params::name` is that key, for buttons and
///   errors.
/// - A field that is not in force is zero, empty or its first option.
/// - The struct gains a field `link`: those of its keys that were typed and are in force.
macro_rules! params {
    (@key $field:ident) => { stringify!($field) };
    (@key $field:ident $key:literal) => { $key };
    ($(#[$meta:meta])* pub struct $name:ident {
        $($(#[$field_meta:meta])* $field:ident $(as $key:literal)?: $type:ty = $declaration:expr),* $(,)?
    }) => {
        $(#[$meta])*
        #[derive(Clone)]
        #[allow(dead_code, reason = "the page reads some keys from the form alone")]
        pub struct $name {
            $($(#[$field_meta])* pub $field: $type,)*
            pub link: $crate::link::Link,
        }

        #[allow(non_upper_case_globals, reason = "a key is named as its field")]
        impl $name {
            $(pub const $field: &str = params!(@key $field $($key)?);)*
        }

        impl $crate::link::Declared for $name {
            fn declared() -> &'static [&'static $crate::link::Param] {
                use $crate::link::field::*;
                static ALL: std::sync::OnceLock<Vec<&$crate::link::Param>> = std::sync::OnceLock::new();
                ALL.get_or_init(|| {
                    let mut all = Vec::new();
                    $(Declaration::<$type>::declare($declaration, $name::$field, &mut all);)*
                    all
                })
            }

            fn from_form(form: &$crate::link::Form) -> Self {
                $name { $($field: $crate::link::Read::read(form, $name::$field),)* link: Self::typed(form) }
            }
        }

        impl $crate::link::Read for $name {
            fn read(form: &$crate::link::Form, _: &str) -> Self {
                $crate::link::Declared::from_form(form)
            }
        }
    };
}

/// Declares an enum whose variants have ids, for links and reports; or, with `impl`, gives ids to an enum of the
/// subject. The first variant is the default.
macro_rules! choices {
    ($(#[$meta:meta])* pub enum $name:ident { $($(#[$variant_meta:meta])* $variant:ident = $id:literal),+ $(,)? }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
        pub enum $name {
            $($(#[$variant_meta])* #[serde(rename = $id)] $variant),+
        }

        impl Default for $name {
            fn default() -> Self {
                <$name as $crate::link::Choice>::ALL[0]
            }
        }

        choices!(impl $name { $($variant = $id),+ });
    };
    (impl $name:ident { $($variant:ident = $id:literal),+ $(,)? }) => {
        impl $crate::link::Choice for $name {
            const ALL: &[Self] = &[$($name::$variant),+];

            fn id(self) -> &'static str {
                match self {
                    $($name::$variant => $id),+
                }
            }
        }

        impl $crate::link::Read for $name {
            fn read(form: &$crate::link::Form, key: &str) -> Self {
                $crate::link::Choice::named(form.text(key))
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                out.write_str($crate::link::Choice::id(*self))
            }
        }
    };
}

#[cfg(test)]
mod tests {
    use crate::error::Result;
    use crate::link::{Declared, Link};

    choices! {
        pub enum Shape { Disc = "disc", Square = "square" }
    }

    params! {
        pub struct Params {
            shape: Shape = choice("").or(Shape::Square),
            radius as "r": Option<f64> = real("", 0.0..=1.0).when(Params::shape, [Shape::Disc]),
            n: usize = [
                integer("", "1", "10").or(3).when(Params::shape, [Shape::Disc]),
                integer("", "1", "2^20").or("2^10"),
            ],
        }
    }

    fn read(link: &str) -> Result<Params> {
        Params::from_link(&Link::of(link))
    }

    #[test]
    fn the_first_declaration_whose_conditions_hold_is_in_force() {
        let square = read("r=0.5").unwrap();
        assert_eq!((square.shape, square.radius, square.n, square.link), (Shape::Square, None, 1024, Link::default()));
        let disc = read("shape=DISC&r=1/2&other=1").unwrap();
        assert_eq!((disc.shape, disc.radius, disc.n), (Shape::Disc, Some(0.5), 3));
        assert_eq!(disc.link.to_string(), "shape=DISC&r=1/2");
        assert_eq!(read("n=11").unwrap().n, 11);
        assert_eq!(read("shape=disc&n=11").err().unwrap().key, "n");
    }

    #[test]
    #[should_panic = "does not fit"]
    fn a_range_must_fit_its_type_in_the_browser() {
        crate::link::field::integer::<usize>("", "1", "2^32");
    }
}
