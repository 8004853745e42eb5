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
///
/// There are hundreds, of many types. The box, and the work left to functions that are not generic, keep them small.
pub struct Field<T>(Box<Param>, PhantomData<T>);

fn new<T>(label: &'static str, kind: Kind) -> Field<T> {
    Field(unkeyed(label, kind), PhantomData)
}

#[inline(never)]
fn unkeyed(label: &'static str, kind: Kind) -> Box<Param> {
    let (default, conditions) = (String::new(), Vec::new());
    Box::new(Param {
        key: "",
        label,
        kind,
        default,
        conditions,
        place: Place::Front,
        computes: true,
        doubles: false,
        minor: false,
    })
}

/// The bounds are written as they would be typed, since messages quote them and some pass any Rust literal.
pub fn integer<T: Integer>(label: &'static str, min: &'static str, max: &'static str) -> Field<Option<T>> {
    Field(bounded(label, min, max, T::can_hold), PhantomData)
}

fn bounded(label: &'static str, min: &'static str, max: &'static str, can_hold: fn(&BigInt) -> bool) -> Box<Param> {
    let bound = |text| {
        let value = number::integer(text).ok().filter(can_hold);
        Bound { text, value: value.unwrap_or_else(|| panic!("{text} does not fit the type of {label}")) }
    };
    unkeyed(label, Kind::Integer(bound(min), bound(max)))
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
    Field(one_of(label, &mut options.iter().map(|option| option.id())), PhantomData)
}

#[inline(never)]
fn one_of(label: &'static str, ids: &mut dyn Iterator<Item = &'static str>) -> Box<Param> {
    unkeyed(label, Kind::Choice(ids.map(|id| Item::new(label, id)).collect()))
}

pub fn menu<T>(label: &'static str, items: Vec<Item>) -> Field<Option<T>> {
    new(label, Kind::Menu(items))
}

/// Off by default.
pub fn flag(label: &'static str) -> Field<bool> {
    new::<()>(label, Kind::Flag).defaulting(0)
}

/// With no default: the lab chooses.
pub fn open_flag(label: &'static str) -> Field<Option<bool>> {
    new(label, Kind::Flag)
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

#[inline(never)]
fn set_default(param: &mut Param, default: &dyn Display) {
    param.default = default.to_string();
}

#[inline(never)]
fn add_condition(param: &mut Param, key: &'static str, values: &mut dyn Iterator<Item = &dyn Display>, negated: bool) {
    param.conditions.push(Condition { key, values: values.map(|value| value.to_string()).collect(), negated });
}

fn as_display(value: &impl Display) -> &dyn Display {
    value
}

#[inline(never)]
fn keep(mut param: Box<Param>, key: &'static str, all: &mut Vec<&'static Param>) {
    param.key = key;
    all.push(Box::leak(param));
}

impl<T> Field<T> {
    fn defaulting<U>(mut self, default: impl Display) -> Field<U> {
        set_default(&mut self.0, &default);
        Field(self.0, PhantomData)
    }

    /// For a key that has a default under this condition and none under another.
    pub fn optional(self) -> Field<Option<T>> {
        Field(self.0, PhantomData)
    }

    /// In force only when an earlier key has one of these values.
    pub fn when<V: Display>(self, key: &'static str, values: impl AsRef<[V]>) -> Self {
        self.given(key, values.as_ref(), false)
    }

    /// In force only when an earlier key has none of these values.
    pub fn unless<V: Display>(self, key: &'static str, values: impl AsRef<[V]>) -> Self {
        self.given(key, values.as_ref(), true)
    }

    fn given(mut self, key: &'static str, values: &[impl Display], negated: bool) -> Self {
        add_condition(&mut self.0, key, &mut values.iter().map(as_display), negated);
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

    pub fn minor(mut self) -> Self {
        self.0.minor = true;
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
    /// Adds its parameters to `all`. It is called once a field, and they last as long as the program.
    fn declare(self, key: &'static str, all: &mut Vec<&'static Param>);
}

impl<T> Declaration<T> for Field<T> {
    fn declare(self, key: &'static str, all: &mut Vec<&'static Param>) {
        keep(self.0, key, all);
    }
}

impl<T, const N: usize> Declaration<T> for [Field<T>; N] {
    fn declare(self, key: &'static str, all: &mut Vec<&'static Param>) {
        for field in self {
            field.declare(key, all);
        }
    }
}

impl<T: Declared> Declaration<T> for Group {
    fn declare(self, _: &'static str, all: &mut Vec<&'static Param>) {
        all.extend_from_slice(T::declared());
    }
}
