//! The labels that have no room in a picture, as a line of text to stand under it.

use crate::tiling::Subsquare;

/// More equal labels than this in a row are written once, with their number.
const LONGEST_SPELT_RUN: usize = 6;
/// What stands for a square that has no label, so that the others keep their places in the list.
const BLANK: &str = "–";

#[derive(Clone, Debug, Default, PartialEq)]
pub struct LabelList {
    /// Whether the squares are known in the picture by their vertices being dots.
    are_dots: bool,
    /// From the top of the picture, and then from the left.
    labels: Vec<(Subsquare, String)>,
}

impl LabelList {
    pub fn new(are_dots: bool, labels: Vec<(Subsquare, String)>) -> LabelList {
        LabelList { are_dots, labels }
    }

    /// The list for just some of the squares.
    pub fn only(&self, is_kept: impl Fn(Subsquare) -> bool) -> LabelList {
        let kept = self.labels.iter().filter(|(square, _)| is_kept(*square));
        LabelList::new(self.are_dots, kept.cloned().collect())
    }

    /// The number of labels that are not blank.
    pub fn count(&self) -> usize {
        self.labels
            .iter()
            .filter(|(_, text)| !text.is_empty())
            .count()
    }

    /// Such as "dots, from the top: 4, 1, 1, 4". It is empty if there is nothing to say.
    pub fn text(&self) -> String {
        if self.count() == 0 {
            return String::new();
        }
        let spell = |run: &[&str]| {
            let text = if run[0].is_empty() { BLANK } else { run[0] };
            match run.len() {
                times @ ..=LONGEST_SPELT_RUN => vec![text; times].join(", "),
                times => format!("{text} ({times} times)"),
            }
        };
        let labels: Vec<&str> = self.labels.iter().map(|(_, text)| &**text).collect();
        let runs: Vec<String> = labels.chunk_by(|a, b| a == b).map(spell).collect();
        let heading = match (self.are_dots, self.labels.len()) {
            (true, 1) => "the dot",
            (true, _) => "dots, from the top",
            (false, 1) => "unlabelled",
            (false, _) => "unlabelled, from the top",
        };
        format!("{heading}: {}", runs.join(", "))
    }
}
