//! The words in which `params!` declares a field. Each takes the key of the field's label first.
//!
//! A number, a flag or a choice is an `Option`, left to the lab, until [`Field::or`] gives it a default.

use super::param::{Bound, Condition, Item, Kind, Param, Place};
use super::typed::{Choice, Declared, Integer};
use crate::text::number;
use num_bigint::BigInt;
use std::fmt::Display;
use std::marker::PhantomData;
use std::ops::RangeInclusive;

/// The declaration of a field of type `T`, all but its key.
pub struct Field<T>(Param, PhantomData<T>);

fn new<T>(label: &'static str, kind: Kind) -> Field<T> {
    let (default, conditions) = (String::new(), Vec::new());
    let param =
        Param { key: "", label, kind, default, conditions, place: Place::Front, computes: true, doubles: false };
    Field(param, PhantomData)
}

/// The bounds are written as they would be typed, since messages quote them and some pass any Rust literal.
pub fn integer<T: Integer>(label: &'static str, min: &'static str, max: &'static str) -> Field<Option<T>> {
    let bound = |text| {
        let value = number::integer(text).ok().filter(T::can_hold);
        Bound { text, value: value.unwrap_or_else(|| panic!("{text} does not fit the type of {label}")) }
    };
    new(label, Kind::Integer(bound(min), bound(max)))
}

/// Any integer, which the lab reduces modulo the value of another key.
pub fn residue(label: &'static str, modulus: &'static str) -> Field<Option<BigInt>> {
    new(label, Kind::Residue(modulus))
}

pub fn real(label: &'static str, range: RangeInclusive<f64>) -> Field<Option<f64>> {
    new(label, Kind::Real(*range.start(), *range.end()))
}

pub fn integers(label: &'static str, most: usize) -> Field<Vec<BigInt>> {
    new(label, Kind::Integers(most))
}

pub fn reals(label: &'static str, most: usize) -> Field<Vec<f64>> {
    new(label, Kind::Reals(most))
}

/// Any variant. Each is named by the message `<label>.<id>`.
pub fn choice<T: Choice>(label: &'static str) -> Field<Option<T>> {
    among(label, T::ALL)
}

pub fn among<T: Choice>(label: &'static str, options: &[T]) -> Field<Option<T>> {
    new(label, Kind::Choice(options.iter().map(|option| Item::new(label, option.id())).collect()))
}

pub fn menu<T>(label: &'static str, items: Vec<Item>) -> Field<Option<T>> {
    new(label, Kind::Menu(items))
}

/// Off by default.
pub fn flag(label: &'static str) -> Field<bool> {
    new::<()>(label, Kind::Flag).defaulting(0)
}

pub fn line(label: &'static str, most: usize) -> Field<String> {
    new(label, Kind::Line(most))
}

pub fn text(label: &'static str, most: usize) -> Field<String> {
    new(label, Kind::Text(most))
}

pub fn file(label: &'static str) -> Field<()> {
    new(label, Kind::File)
}

impl<T> Field<T> {
    fn defaulting<U>(self, default: impl Display) -> Field<U> {
        Field(Param { default: default.to_string(), ..self.0 }, PhantomData)
    }

    /// For a key that has a default under this condition and none under another.
    pub fn optional(self) -> Field<Option<T>> {
        Field(self.0, PhantomData)
    }

    /// In force only when an earlier key has one of these values.
    pub fn when(self, key: &'static str, values: impl IntoIterator<Item: Display>) -> Self {
        self.given(Condition {
            key,
            values: values.into_iter().map(|value| value.to_string()).collect(),
            negated: false,
        })
    }

    /// In force only when an earlier key has none of these values.
    pub fn unless(self, key: &'static str, values: impl IntoIterator<Item: Display>) -> Self {
        self.given(Condition {
            key,
            values: values.into_iter().map(|value| value.to_string()).collect(),
            negated: true,
        })
    }

    fn given(mut self, condition: Condition) -> Self {
        self.0.conditions.push(condition);
        self
    }

    pub fn folded(mut self) -> Self {
        self.0.place = Place::Folded;
        self
    }

    pub fn in_panel(mut self) -> Self {
        self.0.place = Place::Panel;
        self
    }

    pub fn tabs(mut self) -> Self {
        self.0.place = Place::Tabs;
        self
    }

    pub fn doubling(mut self) -> Self {
        self.0.doubles = true;
        self
    }

    /// Changing it redraws the last report without computing another.
    pub fn view_only(mut self) -> Self {
        self.0.computes = false;
        self
    }
}

impl<T> Field<Option<T>> {
    /// The default, as it would be typed.
    pub fn or(self, default: impl Display) -> Field<T> {
        self.defaulting(default)
    }
}

impl<T> Field<Vec<T>> {
    pub fn or(self, default: &str) -> Self {
        self.defaulting(default)
    }
}

impl Field<String> {
    pub fn or(self, default: &str) -> Self {
        self.defaulting(default)
    }
}

impl Field<bool> {
    /// On by default.
    pub fn on(self) -> Self {
        self.defaulting(1)
    }
}

/// The fields of another struct of parameters.
pub struct Group;

pub fn group() -> Group {
    Group
}

/// What may follow `=` for a field of type `T`.
pub trait Declaration<T> {
    /// It is called once a field, and the declarations last as long as the program.
    fn params(self, key: &'static str) -> Vec<&'static Param>;
}

impl<T> Declaration<T> for Field<T> {
    fn params(self, key: &'static str) -> Vec<&'static Param> {
        vec![Box::leak(Box::new(Param { key, ..self.0 }))]
    }
}

impl<T, const N: usize> Declaration<T> for [Field<T>; N] {
    fn params(self, key: &'static str) -> Vec<&'static Param> {
        self.into_iter().flat_map(|field| field.params(key)).collect()
    }
}

impl<T: Declared> Declaration<T> for Group {
    fn params(self, _: &'static str) -> Vec<&'static Param> {
        T::declared().to_vec()
    }
}
