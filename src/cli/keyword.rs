//! Flags whose value is a [`Keyword`].

use clap::builder::{PossibleValuesParser, TypedValueParser};

use crate::support::keyword::Keyword;

/// A parser that also lists the words, in the help and in completions.
pub fn keyword_parser<T: Keyword>() -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(T::keywords())
        .map(|word| T::from_keyword(&word).expect("clap admits only these words"))
}
