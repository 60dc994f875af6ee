//! The values of the settings that are neither numbers nor switches, and how each is spelt.

use crate::support::keyword::Keyword;
use crate::tiling::Symmetry;

/// A look, which gives the other settings their defaults.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Preset {
    /// Soft fills, and edges in blue and vermilion.
    #[default]
    Colour,
    /// Black and white.
    Journal,
    /// As `Colour`, with larger labels, and within a 16:9 slide.
    Slides,
    /// The style of Figure 1 of Wynn (2014).
    Wynn,
}

impl Preset {
    /// Whether it has no colour.
    pub(crate) fn is_grey(self) -> bool {
        matches!(self, Preset::Journal | Preset::Wynn)
    }
}

impl Keyword for Preset {
    const KEYWORDS: &[(&str, Preset)] = &[
        ("colour", Preset::Colour),
        ("journal", Preset::Journal),
        ("slides", Preset::Slides),
        ("wynn", Preset::Wynn),
    ];
}

/// What is written in each square.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Labels {
    /// The length of its side.
    Sizes,
    /// a, b, c and so on, North to South and then West to East.
    Letters,
    /// Nothing.
    None,
}

impl Keyword for Labels {
    const KEYWORDS: &[(&str, Labels)] = &[
        ("sizes", Labels::Sizes),
        ("letters", Labels::Letters),
        ("none", Labels::None),
    ];
}

/// What is drawn over the squares.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Overlay {
    /// The coloured graph.
    Graph,
    /// The electrical network.
    Network,
    /// Nothing.
    None,
    /// The graph and the network.
    Both,
}

impl Overlay {
    pub(crate) fn of(graph: bool, network: bool) -> Overlay {
        match (graph, network) {
            (true, false) => Overlay::Graph,
            (false, true) => Overlay::Network,
            (true, true) => Overlay::Both,
            (false, false) => Overlay::None,
        }
    }

    /// `None` for a view that has no squares to lie over.
    pub(crate) fn of_view(view: View) -> Option<Overlay> {
        view.squares.then(|| Overlay::of(view.graph, view.network))
    }

    /// The squares, with this over them.
    pub(crate) fn view(self) -> View {
        View {
            squares: true,
            graph: matches!(self, Overlay::Graph | Overlay::Both),
            network: matches!(self, Overlay::Network | Overlay::Both),
        }
    }
}

impl Keyword for Overlay {
    const KEYWORDS: &[(&str, Overlay)] = &[
        ("graph", Overlay::Graph),
        ("network", Overlay::Network),
        ("none", Overlay::None),
        ("both", Overlay::Both),
    ];
}

/// Whether a dissection is drawn out of scale, so that each square has room for its label or vertex.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Spread {
    /// Where a graph or a network over the squares would otherwise be illegible.
    Auto,
    /// Always.
    On,
    /// The squares stay to scale. A panel with no squares in it has no scale, and is spread all the same.
    #[default]
    Off,
}

impl Keyword for Spread {
    const KEYWORDS: &[(&str, Spread)] = &[
        ("on", Spread::On),
        ("off", Spread::Off),
        ("auto", Spread::Auto),
        ("true", Spread::On),
        ("false", Spread::Off),
    ];
}

/// How the dissection is turned, clockwise, or reflected.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Orientation {
    /// As its code has it.
    Given,
    /// By 90°.
    QuarterTurn,
    /// By 180°.
    HalfTurn,
    /// By 270°.
    ThreeQuarterTurn,
    /// West and East change places.
    Mirror,
    /// North and South change places.
    Flip,
    /// North and West change places.
    Transpose,
    /// North and East change places.
    Antitranspose,
}

impl Keyword for Orientation {
    const KEYWORDS: &[(&str, Orientation)] = &[
        ("given", Orientation::Given),
        ("90", Orientation::QuarterTurn),
        ("180", Orientation::HalfTurn),
        ("270", Orientation::ThreeQuarterTurn),
        ("mirror", Orientation::Mirror),
        ("flip", Orientation::Flip),
        ("transpose", Orientation::Transpose),
        ("antitranspose", Orientation::Antitranspose),
    ];
}

impl Orientation {
    pub(crate) fn symmetry(self) -> Symmetry {
        match self {
            Orientation::Given => Symmetry::IDENTITY,
            Orientation::QuarterTurn => Symmetry::QUARTER_TURN,
            Orientation::HalfTurn => Symmetry::HALF_TURN,
            Orientation::ThreeQuarterTurn => Symmetry::THREE_QUARTER_TURN,
            Orientation::Mirror => Symmetry::MIRROR,
            Orientation::Flip => Symmetry::FLIP,
            Orientation::Transpose => Symmetry::TRANSPOSE,
            Orientation::Antitranspose => Symmetry::ANTITRANSPOSE,
        }
    }
}

/// A part of a figure that can be drawn without the rest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Layer {
    /// The squares' outlines and fills.
    Squares,
    /// What is written in the squares.
    Labels,
    /// The graph's vertex for each square.
    Vertices,
    /// The graph's North-South edges.
    NorthSouth,
    /// The graph's West-East edges.
    WestEast,
    /// The vertices N, E, S and W, and so the edges that meet them.
    Cardinals,
    /// The wires and nodes of the electrical network.
    Network,
}

impl Keyword for Layer {
    const KEYWORDS: &[(&str, Layer)] = &[
        ("squares", Layer::Squares),
        ("labels", Layer::Labels),
        ("vertices", Layer::Vertices),
        ("north-south", Layer::NorthSouth),
        ("west-east", Layer::WestEast),
        ("cardinals", Layer::Cardinals),
        ("network", Layer::Network),
    ];
}

impl Layer {
    pub(crate) fn is_in(self, view: View) -> bool {
        match self {
            Layer::Labels => true,
            Layer::Squares => view.squares,
            Layer::Vertices | Layer::NorthSouth | Layer::WestEast | Layer::Cardinals => view.graph,
            Layer::Network => view.network,
        }
    }
}

/// What one panel shows: at least one of the three.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct View {
    /// The outlines and fills.
    pub squares: bool,
    /// The coloured graph.
    pub graph: bool,
    /// The electrical network.
    pub network: bool,
}

impl View {
    /// The squares alone.
    pub const SQUARES: View = View::of(true, false, false);
    /// The graph alone.
    pub const GRAPH: View = View::of(false, true, false);
    /// The network alone, as a Smith diagram.
    pub const NETWORK: View = View::of(false, false, true);

    const fn of(squares: bool, graph: bool, network: bool) -> View {
        View {
            squares,
            graph,
            network,
        }
    }

    /// The two, one over the other.
    pub const fn with(self, other: View) -> View {
        View::of(
            self.squares || other.squares,
            self.graph || other.graph,
            self.network || other.network,
        )
    }

    pub(super) fn parse(text: &str) -> Option<View> {
        // In a link, a bare "+" reads as a space.
        let parts = text.split(['+', ' ']).filter(|part| !part.is_empty());
        let views: Option<Vec<View>> = parts.map(View::from_keyword).collect();
        views?.into_iter().reduce(View::with)
    }

    pub(super) fn spell(self) -> String {
        let parts = View::KEYWORDS
            .iter()
            .filter(|(_, part)| self.with(*part) == self);
        let words: Vec<&str> = parts.map(|(word, _)| *word).collect();
        if words.is_empty() {
            return "nothing".to_owned();
        }
        words.join("+")
    }
}

impl Keyword for View {
    const KEYWORDS: &[(&str, View)] = &[
        ("squares", View::SQUARES),
        ("graph", View::GRAPH),
        ("network", View::NETWORK),
    ];
}
