//! Values that users choose by a word: on the command line, in a link, or in an exported file.

/// A value that is one of a few words. Its table is the only place where those are spelt.
pub trait Keyword: Copy + PartialEq + Send + Sync + 'static {
    /// A value may have several words, of which the first is the one that is written.
    const KEYWORDS: &[(&str, Self)];

    fn keyword(self) -> &'static str {
        let entry = Self::KEYWORDS.iter().find(|(_, value)| *value == self);
        entry.map_or("", |(keyword, _)| keyword)
    }

    fn from_keyword(word: &str) -> Option<Self> {
        let entry = Self::KEYWORDS.iter().find(|(keyword, _)| *keyword == word);
        entry.map(|(_, value)| *value)
    }

    /// Every word that is read.
    fn keywords() -> Vec<&'static str> {
        Self::KEYWORDS.iter().map(|(keyword, _)| *keyword).collect()
    }

    /// Each value once, in the order of the table.
    fn all() -> impl DoubleEndedIterator<Item = Self> + Clone {
        let usual = Self::KEYWORDS
            .iter()
            .filter(|(word, value)| value.keyword() == *word);
        usual.map(|(_, value)| *value)
    }
}

impl Keyword for bool {
    const KEYWORDS: &[(&str, bool)] = &[
        ("on", true),
        ("off", false),
        ("true", true),
        ("false", false),
    ];
}
