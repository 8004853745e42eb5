//! From a form to typed fields: the macros `params!` and `choices!`, and the traits that they implement.

use super::form::Form;
use super::pairs::Link;
use super::param::Param;
use crate::error::Result;
use num_bigint::{BigInt, BigUint};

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
                ALL.get_or_init(|| [$(Declaration::<$type>::params($declaration, $name::$field)),*].concat())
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

/// A struct made by `params!`.
pub trait Declared: Sized {
    fn declared() -> &'static [&'static Param];

    fn from_form(form: &Form) -> Self;

    /// Reads a link, or says what is wrong with its first bad value.
    fn from_link(link: &Link) -> Result<Self> {
        let (form, errors) = Form::read(Self::declared(), link);
        errors.into_iter().next().map_or_else(|| Ok(Self::from_form(&form)), Err)
    }

    fn has_key(key: &str) -> bool {
        Self::declared().iter().any(|param| param.key == key)
    }

    /// The part of a form's link that these parameters read.
    fn typed(form: &Form) -> Link {
        form.link().only(|key| form.param(key).is_some() && Self::has_key(key))
    }
}

/// An enum made by `choices!`.
pub trait Choice: Copy + 'static {
    const ALL: &[Self];

    fn id(self) -> &'static str;

    /// The variant of that id, or else the first.
    fn named(id: &str) -> Self {
        Self::ALL.iter().copied().find(|choice| choice.id() == id).unwrap_or(Self::ALL[0])
    }
}

/// The type of a field.
pub trait Read {
    fn read(form: &Form, key: &str) -> Self;
}

/// The type of a field that holds an integer.
pub trait Integer: Read {
    fn can_hold(x: &BigInt) -> bool;
}

macro_rules! integers {
    ($($type:ty as $in_browser:ty),*) => {$(
        impl Read for $type {
            fn read(form: &Form, key: &str) -> Self {
                let first = form.value(key).and_then(|value| value.integers.first());
                first.and_then(|x| x.clone().try_into().ok()).unwrap_or_default()
            }
        }

        impl Integer for $type {
            fn can_hold(x: &BigInt) -> bool {
                <$in_browser>::try_from(x.clone()).is_ok()
            }
        }
    )*};
}
integers!(i32 as i32, u32 as u32, usize as u32, u64 as u64, u128 as u128, BigUint as BigUint);

impl Read for BigInt {
    fn read(form: &Form, key: &str) -> Self {
        form.value(key).and_then(|value| value.integers.first()).cloned().unwrap_or_default()
    }
}

impl Read for f64 {
    fn read(form: &Form, key: &str) -> Self {
        form.value(key).and_then(|value| value.reals.first()).copied().unwrap_or_default()
    }
}

impl Read for Vec<BigInt> {
    fn read(form: &Form, key: &str) -> Self {
        form.value(key).map(|value| value.integers.clone()).unwrap_or_default()
    }
}

impl Read for Vec<f64> {
    fn read(form: &Form, key: &str) -> Self {
        form.value(key).map(|value| value.reals.clone()).unwrap_or_default()
    }
}

impl Read for String {
    fn read(form: &Form, key: &str) -> Self {
        form.text(key).into()
    }
}

impl Read for bool {
    fn read(form: &Form, key: &str) -> Self {
        form.text(key) == "1"
    }
}

/// For a control that puts nothing in the link.
impl Read for () {
    fn read(_: &Form, _: &str) {}
}

/// None when the link leaves the value to the lab.
impl<T: Read> Read for Option<T> {
    fn read(form: &Form, key: &str) -> Self {
        form.has(key).then(|| T::read(form, key))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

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
        super::super::field::integer::<usize>("", "1", "2^32");
    }
}
