//! The field's words, each explained in a sentence or two.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Glossary {
    Order,
    Side,
    Symmetry,
    Cross,
    Simple,
    Compound,
    Perfect,
    Imperfect,
    Tablecode,
    Bouwkamp,
    Graph,
    NorthSouth,
    WestEast,
    Network,
    Spread,
    Method,
    Plate,
    Family,
}

impl Glossary {
    pub fn meaning(self) -> &'static str {
        match self {
            Glossary::Order => "The order is the number of squares that the whole is cut into.",
            Glossary::Side => {
                "The side is the width of the whole square, in the same units as the sizes."
            }
            Glossary::Symmetry => "The mirrors and turns that leave it looking the same.",
            Glossary::Cross => "A cross is a point where four squares meet.",
            Glossary::Simple => {
                "Simple: no two or more of its squares make a smaller rectangle. Otherwise it is compound."
            }
            Glossary::Compound => {
                "Compound: two or more of its squares make a smaller rectangle. Otherwise it is simple."
            }
            Glossary::Perfect => "Perfect: no two of its squares are the same size.",
            Glossary::Imperfect => {
                "Imperfect: some of its squares are the same size. If none were, it would be perfect."
            }
            Glossary::Tablecode => {
                "The number of squares, the width and the height, and then each size, \
                 from the top down and from left to right."
            }
            Glossary::Bouwkamp => {
                "The sizes from the top down, with brackets round squares that stand side by side \
                 under one horizontal line."
            }
            Glossary::Graph => {
                "The graph has a point for each square and for each of the four sides, \
                 and an arrow wherever two of them touch."
            }
            Glossary::NorthSouth => {
                "A dashed blue arrow goes from a square to one that it touches below."
            }
            Glossary::WestEast => {
                "A solid orange arrow goes from a square to one that it touches on the right."
            }
            Glossary::Network => {
                "The same picture as an electrical circuit: each horizontal line is a junction, \
                 and each square a resistor whose current is its size."
            }
            Glossary::Spread => {
                "Drawn not to scale, so that the smallest squares have room. The same squares still touch."
            }
            Glossary::Method => {
                "Both methods find the same quilts. One solves electrical networks; \
                 the other colours graphs, as Wynn’s paper does, and is much slower."
            }
            Glossary::Family => {
                "A family is the quilts that come from one another by turning or flipping a rectangle of their squares."
            }
            Glossary::Plate => "A plate is one figure of several quilts, for print.",
        }
    }
}

/// What follows “A quilt” on the front page, and in what stands for it while it loads.
pub const QUILT_DEFINITION: &str =
    " is a square cut into smaller squares whose sizes have no common factor.";
pub const FIGURE_KEY: &str = " Circles give sizes, and arrows join neighbours";
