//! Which parts of a step of the search are on show.

use super::{Address, LinkReader};
use crate::support::keyword::Keyword;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pane {
    Graph,
    Squares,
    Matrix,
    Tree,
}

impl Keyword for Pane {
    const KEYWORDS: &[(&str, Pane)] = &[
        ("graph", Pane::Graph),
        ("squares", Pane::Squares),
        ("matrix", Pane::Matrix),
        ("tree", Pane::Tree),
    ];
}

impl Pane {
    pub fn label(self) -> &'static str {
        match self {
            Pane::Graph => "Graph",
            Pane::Squares => "Squares",
            Pane::Matrix => "Matrix",
            Pane::Tree => "Tree",
        }
    }
}

/// By default none is hidden, and none is enlarged.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Panes {
    is_hidden: [bool; 4],
    /// The one that has the stage.
    pub enlarged: Option<Pane>,
}

impl Panes {
    pub(super) fn read(from: &mut LinkReader) -> Panes {
        Panes {
            enlarged: from.parsed_by("large", Pane::from_keyword),
            ..from.parsed_by("hide", Panes::hiding).unwrap_or_default()
        }
    }

    pub(super) fn write(self, to: &mut Address) {
        let hidden = Pane::all().filter(|&pane| self.hides(pane));
        to.text("hide", &Vec::from_iter(hidden.map(Pane::keyword)).join("."));
        to.param("large", self.enlarged.map(Pane::keyword));
    }

    /// Reads a list such as `matrix.tree`. Commas do as well as dots.
    pub fn hiding(list: &str) -> Option<Panes> {
        let mut words = list.split_terminator(['.', ',']);
        words.try_fold(Panes::default(), |panes, word| {
            Some(panes.with(Pane::from_keyword(word)?, false))
        })
    }

    pub fn hides(self, pane: Pane) -> bool {
        self.is_hidden[pane as usize]
    }

    /// Whether a pane is on the screen. The tree waits until it is enlarged, or is all that is left. Beside the
    /// whole matrix stand the squares, and beside the tree both pictures.
    pub fn shows(self, pane: Pane) -> bool {
        match (self.enlarged, pane) {
            (Some(enlarged), _) if enlarged == pane => true,
            _ if self.hides(pane) => false,
            (None, Pane::Tree) => Pane::all().all(|it| it == pane || self.hides(it)),
            (None, _) => true,
            (Some(Pane::Matrix), Pane::Squares) => true,
            (Some(Pane::Tree), Pane::Graph | Pane::Squares) => true,
            (Some(_), _) => false,
        }
    }

    pub fn with(mut self, pane: Pane, is_shown: bool) -> Panes {
        self.is_hidden[pane as usize] = !is_shown;
        self.enlarged = self.enlarged.filter(|&it| is_shown || it != pane);
        self
    }
}
