//! Typed reports: `record!` declares a struct that converts to and from [`Json`].

use super::Json;
use num_bigint::{BigInt, BigUint};

/// A value that can stand in a report.
///
/// Integers that can pass 2^53 (`u64`, `u128`, `i128` and the big ones) are decimal strings; `usize`, `u32` and
/// `i32` are numbers. Reading never fails: what is missing takes its default.
pub trait Field: Sized {
    fn to_json(&self) -> Json;
    fn from_json(json: &Json) -> Self;
}

/// Declares a struct, with `Default`, whose fields are those of a JSON object.
macro_rules! record {
    ($(#[$meta:meta])* $vis:vis struct $name:ident {
        $($(#[$field_meta:meta])* $field_vis:vis $field:ident: $type:ty),* $(,)?
    }) => {
        $(#[$meta])*
        #[derive(Default)]
        $vis struct $name { $($(#[$field_meta])* $field_vis $field: $type),* }

        impl $crate::json::Field for $name {
            #[inline(never)]
            fn to_json(&self) -> $crate::json::Json {
                let values = vec![$($crate::json::Field::to_json(&self.$field)),*];
                $crate::json::record_from(concat!($(stringify!($field), " "),*), values)
            }

            #[inline(never)]
            fn from_json(json: &$crate::json::Json) -> Self {
                Self { $($field: json.get(stringify!($field)).read()),* }
            }
        }
    };
}

/// An object from its values and their names, separated by spaces.
pub fn record_from(names: &str, values: Vec<Json>) -> Json {
    Json::Object(names.split(' ').map(String::from).zip(values).collect())
}

macro_rules! as_number {
    ($($type:ty),*) => {$(
        impl Field for $type {
            fn to_json(&self) -> Json {
                Json::Number(*self as f64)
            }

            fn from_json(json: &Json) -> Self {
                (if let Json::Number(x) = json { *x } else { f64::NAN }) as Self
            }
        }
    )*};
}
as_number!(f64, usize, u32, i32);

macro_rules! as_text {
    ($($type:ty),*) => {$(
        impl Field for $type {
            #[inline(never)]
            fn to_json(&self) -> Json {
                Json::Text(self.to_string())
            }

            #[inline(never)]
            fn from_json(json: &Json) -> Self {
                if let Json::Text(text) = json { text.parse().unwrap_or_default() } else { Self::default() }
            }
        }
    )*};
}
as_text!(String, u64, u128, i128, BigInt, BigUint);

impl Field for bool {
    fn to_json(&self) -> Json {
        Json::Bool(*self)
    }

    fn from_json(json: &Json) -> Self {
        matches!(json, Json::Bool(true))
    }
}

impl Field for Json {
    fn to_json(&self) -> Json {
        self.clone()
    }

    fn from_json(json: &Json) -> Self {
        json.clone()
    }
}

impl<T: Field> Field for Option<T> {
    fn to_json(&self) -> Json {
        self.as_ref().map_or(Json::Null, T::to_json)
    }

    fn from_json(json: &Json) -> Self {
        (!matches!(json, Json::Null)).then(|| json.read())
    }
}

impl Json {
    /// The items of a list; none for any other value.
    pub fn items(&self) -> &[Json] {
        if let Json::List(items) = self { items } else { &[] }
    }

    fn item(&self, index: usize) -> &Json {
        self.items().get(index).unwrap_or(&Json::Null)
    }
}

impl<T: Field> Field for Vec<T> {
    #[inline(never)]
    fn to_json(&self) -> Json {
        Json::List(self.iter().map(T::to_json).collect())
    }

    #[inline(never)]
    fn from_json(json: &Json) -> Self {
        json.items().iter().map(T::from_json).collect()
    }
}

impl<A: Field, B: Field> Field for (A, B) {
    fn to_json(&self) -> Json {
        Json::List(vec![self.0.to_json(), self.1.to_json()])
    }

    fn from_json(json: &Json) -> Self {
        (json.item(0).read(), json.item(1).read())
    }
}
