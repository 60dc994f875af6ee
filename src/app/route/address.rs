//! The text of a link, `#/segment/segment?key=value&key=value`: writing it, and reading it.

use crate::support::keyword::Keyword;
use std::fmt::{self, Display};
use std::str::FromStr;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use super::LinkError;

const ESCAPED_IN_PATH: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-');

/// A link being written. What has its default value is left out.
#[derive(Default)]
pub struct Address {
    segments: Vec<String>,
    params: Vec<(String, String)>,
}

impl Address {
    pub fn segment(&mut self, segment: impl Display) {
        self.segments.push(segment.to_string());
    }

    /// Adds a parameter, if it has a value.
    pub fn param(&mut self, key: &str, value: Option<impl Display>) {
        self.params
            .extend(value.map(|value| (key.to_owned(), value.to_string())));
    }

    pub fn text(&mut self, key: &str, text: &str) {
        self.param(key, Some(text).filter(|text| !text.is_empty()));
    }

    pub fn keyword<T: Keyword + Default>(&mut self, key: &str, value: T) {
        self.param(key, (value != T::default()).then(|| value.keyword()));
    }

    pub fn switch(&mut self, key: &str, is_on: bool) {
        self.named_switch(key, "1", is_on);
    }

    /// A switch that is written as a word when it is on, such as `mode=try`.
    pub fn named_switch(&mut self, key: &str, word: &str, is_on: bool) {
        self.param(key, is_on.then_some(word));
    }

    pub fn query(&self) -> String {
        form_urlencoded::Serializer::new(String::new())
            .extend_pairs(&self.params)
            .finish()
    }
}

impl Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("#")?;
        for segment in &self.segments {
            write!(f, "/{}", utf8_percent_encode(segment, ESCAPED_IN_PATH))?;
        }
        if !self.params.is_empty() {
            write!(f, "?{}", self.query())?;
        }
        Ok(())
    }
}

/// A link being read. A parameter with a bad value reads as absent, and the first such is remembered.
pub struct LinkReader {
    address: Address,
    error: Option<LinkError>,
}

impl LinkReader {
    /// The name of the page, and a reader of the rest.
    pub(super) fn new(fragment: &str) -> (Option<String>, LinkReader) {
        let (path, query) = fragment.split_once('?').unwrap_or((fragment, ""));
        let mut segments = path
            .split(['#', '/'])
            .filter(|segment| !segment.is_empty())
            .map(|segment| percent_decode_str(segment).decode_utf8_lossy().into_owned());
        let name = segments.next();
        let address = Address {
            segments: segments.collect(),
            params: form_urlencoded::parse(query.as_bytes())
                .into_owned()
                .collect(),
        };
        (
            name,
            LinkReader {
                address,
                error: None,
            },
        )
    }

    pub(super) fn into_error(self) -> Option<LinkError> {
        self.error
    }

    /// Notes something wrong that the page can be shown without.
    pub fn complain(&mut self, error: LinkError) {
        self.error.get_or_insert(error);
    }

    /// Counting from 0, after the page's name.
    pub fn segment(&self, index: usize) -> Option<&str> {
        self.address.segments.get(index).map(String::as_str)
    }

    /// Every key and value, in order.
    pub fn params(&self) -> impl Iterator<Item = (&str, &str)> {
        self.address
            .params
            .iter()
            .map(|(key, value)| (&**key, &**value))
    }

    pub fn query(&self) -> String {
        self.address.query()
    }

    fn value(&self, key: &str) -> Option<&str> {
        self.params()
            .find_map(|(own, value)| (own == key).then_some(value))
    }

    /// Empty if the parameter is absent.
    pub fn text(&self, key: &str) -> String {
        self.value(key).unwrap_or_default().to_owned()
    }

    /// A parameter as `parse` reads it. An empty one is absent.
    pub fn parsed_by<T>(
        &mut self,
        key: &'static str,
        parse: impl Fn(&str) -> Option<T>,
    ) -> Option<T> {
        let value = self.value(key).filter(|value| !value.is_empty())?;
        let parsed = parse(value);
        if parsed.is_none() {
            let value = value.to_owned();
            self.complain(LinkError::BadValue { key, value });
        }
        parsed
    }

    pub fn parsed<T: FromStr>(&mut self, key: &'static str) -> Option<T> {
        self.parsed_by(key, |value| value.parse().ok())
    }

    pub fn keyword<T: Keyword>(&mut self, key: &'static str) -> Option<T> {
        self.parsed_by(key, T::from_keyword)
    }

    /// The key alone, as in `?embed`, also turns it on.
    pub fn switch(&mut self, key: &'static str) -> bool {
        self.value(key) == Some("") || self.named_switch(key, "1")
    }

    /// A switch that `word` turns on, as do the usual words for yes.
    pub fn named_switch(&mut self, key: &'static str, word: &str) -> bool {
        let is_on = self.parsed_by(key, |value| match &*value.to_ascii_lowercase() {
            "1" | "on" | "true" | "yes" => Some(true),
            "0" | "off" | "false" | "no" | "none" => Some(false),
            other => (other == word).then_some(true),
        });
        is_on.unwrap_or(false)
    }
}
