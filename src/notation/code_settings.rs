//! Settings that come with one code, as in `8-5-5-3-2-2-2-1-1-1-1?shade=a,e`.

/// The settings mean nothing to the reader, which only keeps them with their code.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CodeSettings {
    /// A query string.
    pub query: String,
    /// Whether they were typed after the code. Those of a link or a file are mixed with other parameters.
    pub is_typed: bool,
}

impl CodeSettings {
    pub fn linked(query: impl Into<String>) -> CodeSettings {
        CodeSettings {
            query: query.into(),
            is_typed: false,
        }
    }

    /// A line that is a bare code and then its settings, cut in two.
    pub(super) fn split(line: &str) -> Option<(&str, CodeSettings)> {
        let (code, query) = line.split_once('?')?;
        let is_code = code
            .chars()
            .all(|it| it.is_ascii_digit() || " \t-,()[]".contains(it));
        let is_query = query.starts_with(char::is_alphabetic) && query.contains('=');
        (is_code && is_query && !code.trim().is_empty()).then(|| {
            // In a link a plus is a space, but whoever types `2x+y` means a plus.
            let query = query.trim_end().replace('+', "%2B");
            (
                code,
                CodeSettings {
                    query,
                    is_typed: true,
                },
            )
        })
    }
}
