//! Spreading a dissection: moving its lines so that each square has room, and the same squares touch.
//!
//! Each axis is solved by itself. The unknowns are the places of the maximal lines across it. At a cross
//! both lines run through, so it stays a cross. Each square takes what it needs and a share of what is left,
//! which is greater for a larger square. Every blend of two such layouts is one too.

use kurbo::Axis;

use super::solver::{LinearForm, Spring, balance};
use crate::figure::layers::sizing::RoomNeeded;
use crate::tiling::{Dissection, Square, Subsquare, Symmetry};
use crate::transversal::{Colour, Graph};

/// A contact has this share of the weight that a square of its length would have.
const CONTACT_WEIGHT: f64 = 0.25;
/// Every square is weighed as if it were larger by this share of the whole, so that the smallest count.
const SIZE_OFFSET: f64 = 0.03;

/// The maximal lines across one axis, numbered in the order of their true places.
pub struct DividingLines {
    /// As shares of the whole.
    places: Vec<f64>,
    /// By subsquare, the two that it lies between.
    sides: Vec<[usize; 2]>,
    /// The two lines between which each contact lies, unless it is the whole side of a square.
    contacts: Vec<[usize; 2]>,
}

/// How much of their difference in size the squares keep.
#[derive(Clone, Copy)]
pub enum Contrast {
    Strong,
    Mild,
    Slight,
}

impl Contrast {
    /// The area, which is the square of the length, would give the true layout.
    fn weight(self, length: f64) -> f64 {
        let length = length + SIZE_OFFSET;
        match self {
            Contrast::Strong => length * length.sqrt(),
            Contrast::Mild => length,
            Contrast::Slight => length.sqrt(),
        }
    }
}

impl DividingLines {
    pub fn across(axis: Axis, dissection: &Dissection, graph: &Graph) -> DividingLines {
        let (width, height) = (dissection.width(), dissection.height());
        let (turn, whole, colour) = match axis {
            Axis::Horizontal => (Symmetry::TRANSPOSE, width, Colour::NorthSouth),
            Axis::Vertical => (Symmetry::IDENTITY, height, Colour::WestEast),
        };
        // The squares are turned so that the lines are level.
        let turned = |&square: &Square| turn.square(square, width, height);
        let squares: Vec<Square> = dissection.squares().iter().map(turned).collect();
        let (levels, sides) = level_lines(&squares);

        let contact = |[a, b]: [Subsquare; 2]| {
            let span = [sides[a][0].max(sides[b][0]), sides[a][1].min(sides[b][1])];
            (span[0] < span[1] && span != sides[a] && span != sides[b]).then_some(span)
        };
        let edges = graph.edges.iter().filter(|edge| edge.colour == colour);
        let pairs = edges.filter_map(|edge| Some([edge.from.subsquare()?, edge.to.subsquare()?]));
        DividingLines {
            places: levels.iter().map(|&y| y as f64 / whole as f64).collect(),
            contacts: pairs.filter_map(contact).collect(),
            sides,
        }
    }

    /// The demands on these lines of some needs: one for each square, and perhaps one for every contact.
    pub fn constraints(
        &self,
        squares: impl Iterator<Item = RoomNeeded<f64>>,
        contact: Option<RoomNeeded<f64>>,
    ) -> GapConstraints<'_> {
        let gap = |[from, to]: [usize; 2], need: RoomNeeded<f64>, weight: f64| LineGap {
            from,
            to,
            need,
            weight,
        };
        let of_squares = self.sides.iter().zip(squares);
        let mut gaps: Vec<LineGap> = of_squares.map(|(&s, need)| gap(s, need, 1.0)).collect();
        if let Some(need) = contact {
            gaps.extend(self.contacts.iter().map(|&c| gap(c, need, CONTACT_WEIGHT)));
        }
        gaps.sort_by_key(|gap| gap.from);
        GapConstraints { lines: self, gaps }
    }
}

/// The heights of the maximal level lines, and for each square the numbers of those at its top and its base.
fn level_lines(squares: &[Square]) -> (Vec<u64>, Vec<[usize; 2]>) {
    let mut pieces = Vec::new();
    for (index, square) in squares.iter().enumerate() {
        for (side, y) in [square.y, square.bottom()].into_iter().enumerate() {
            pieces.push((y, square.x, square.right(), index, side));
        }
    }
    pieces.sort_unstable();
    let mut levels = Vec::new();
    let mut sides = vec![[0; 2]; squares.len()];
    let mut reached = 0;
    for (y, west, east, index, side) in pieces {
        if levels.last() != Some(&y) || west > reached {
            levels.push(y);
            reached = east;
        }
        reached = reached.max(east);
        sides[index][side] = levels.len() - 1;
    }
    (levels, sides)
}

/// The room between two lines.
struct LineGap {
    from: usize,
    to: usize,
    need: RoomNeeded<f64>,
    weight: f64,
}

pub struct GapConstraints<'a> {
    lines: &'a DividingLines,
    /// In the order of `from`, which is less than `to`.
    gaps: Vec<LineGap>,
}

impl GapConstraints<'_> {
    /// What the whole must have: the longest path through the gaps.
    pub fn total(&self) -> RoomNeeded<f64> {
        let longest = |length: fn(RoomNeeded<f64>) -> f64| {
            let places = self.pushed_forwards(vec![0.0; self.lines.places.len()], length);
            places[places.len() - 1]
        };
        RoomNeeded {
            least: longest(|need| need.least),
            wanted: longest(|need| need.wanted),
        }
    }

    /// By subsquare, where its two sides go between 0 and `length`. Each has at least the least that it
    /// needs, or as large a share of that as all can have.
    pub fn meet(&self, length: f64, contrast: Contrast) -> Vec<[f64; 2]> {
        let shares = &self.lines.places;
        let last = shares.len() - 1;
        let squeeze = (length / self.total().least).min(1.0);
        let place = |line: usize| match line {
            0 => LinearForm::fixed(0.0),
            _ if line == last => LinearForm::fixed(length),
            _ => LinearForm::unknown(line - 1),
        };
        let spring = |gap: &LineGap| {
            let push = Spring::Push {
                weight: gap.weight * contrast.weight(shares[gap.to] - shares[gap.from]),
                stiffness: 2.0,
            };
            (
                place(gap.to) - place(gap.from) + -squeeze * gap.need.wanted,
                push,
            )
        };
        let springs: Vec<_> = self.gaps.iter().map(spring).collect();
        let start = shares[1..last].iter().map(|share| share * length);
        let balanced = balance(&springs, start.collect());
        let places: Vec<f64> = (0..=last).map(|line| place(line).at(&balanced)).collect();

        // Springs give a little, so the least is then made sure of, from each end alike.
        let least = |need: RoomNeeded<f64>| squeeze * need.least;
        let pinned = |mut places: Vec<f64>| {
            (places[0], places[last]) = (0.0, length);
            places
        };
        let on_first = self.pushed_back(pinned(self.pushed_forwards(places.clone(), least)), least);
        let back_first = self.pushed_forwards(pinned(self.pushed_back(places, least)), least);
        let mean = |line: usize| (on_first[line] + back_first[line]) / 2.0;
        self.lines.sides.iter().map(|side| side.map(mean)).collect()
    }

    /// Moves lines onwards, until each gap has a length.
    fn pushed_forwards(
        &self,
        mut places: Vec<f64>,
        length: impl Fn(RoomNeeded<f64>) -> f64,
    ) -> Vec<f64> {
        for gap in &self.gaps {
            places[gap.to] = places[gap.to].max(places[gap.from] + length(gap.need));
        }
        places
    }

    fn pushed_back(
        &self,
        mut places: Vec<f64>,
        length: impl Fn(RoomNeeded<f64>) -> f64,
    ) -> Vec<f64> {
        for gap in self.gaps.iter().rev() {
            places[gap.from] = places[gap.from].min(places[gap.to] - length(gap.need));
        }
        places
    }
}
