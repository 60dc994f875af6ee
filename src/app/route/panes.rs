//! Which parts of the search are on show.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pane {
    Graph,
    Squares,
    Matrix,
    Tree,
}

impl Pane {
    pub const ALL: [Pane; 4] = [Pane::Graph, Pane::Squares, Pane::Matrix, Pane::Tree];

    pub fn label(self) -> &'static str {
        match self {
            Pane::Graph => "Graph",
            Pane::Squares => "Squares",
            Pane::Matrix => "Matrix",
            Pane::Tree => "Tree",
        }
    }

    fn keyword(self) -> String {
        self.label().to_lowercase()
    }
}

/// By default, all are shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Panes {
    is_hidden: [bool; 4],
}

impl Panes {
    /// Reads a list such as `matrix.tree`. Commas do as well as dots.
    pub fn hiding(list: &str) -> Option<Panes> {
        list.split_terminator(['.', ','])
            .try_fold(Panes::default(), |panes, word| {
                let pane = Pane::ALL.into_iter().find(|pane| pane.keyword() == word)?;
                Some(panes.with(pane, false))
            })
    }

    /// The list that [`Panes::hiding`] reads.
    pub fn hidden(self) -> String {
        let hidden = Pane::ALL.into_iter().filter(|&pane| !self.shows(pane));
        hidden.map(Pane::keyword).collect::<Vec<_>>().join(".")
    }

    pub fn shows(self, pane: Pane) -> bool {
        !self.is_hidden[pane as usize]
    }

    pub fn with(mut self, pane: Pane, is_shown: bool) -> Panes {
        self.is_hidden[pane as usize] = !is_shown;
        self
    }
}
