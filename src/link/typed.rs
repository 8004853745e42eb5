//! From a form to typed fields: the traits that `params!` and `choices!` implement.

use super::form::Form;
use super::pairs::Link;
use super::param::Param;
use crate::error::Result;
use num_bigint::{BigInt, BigUint};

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
