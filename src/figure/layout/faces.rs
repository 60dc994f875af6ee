//! The faces of the Smith diagram, and how wide each is, in terms of the places that are yet to be found.

use kurbo::{Size, Vec2};

use super::solver::LinearForm;
use crate::figure::layers::sizing::Sizing;
use crate::tiling::{Segment, Subsquare};

/// A branch, as far as it is known before the springs are balanced.
pub struct Parabola {
    /// The unknowns of its top, of its base, and of how far its middle bows to the East.
    pub unknowns: [usize; 3],
    pub top: f64,
    pub base: f64,
    pub label_at: f64,
}

impl Parabola {
    pub fn x_at(&self, y: f64) -> LinearForm {
        let t = ((y - self.top) / (self.base - self.top)).clamp(0.0, 1.0);
        let [top, base, bow] = self.unknowns.map(LinearForm::unknown);
        top * (1.0 - t) + base * t + bow * (4.0 * t * (1.0 - t))
    }
}

/// Something on a chain that takes up room: a dot, a label or an arrowhead.
#[derive(Clone, Copy)]
pub struct Footprint {
    y: f64,
    half: Vec2,
    label_of: Option<Subsquare>,
}

/// One side of a face, from North to South.
pub enum Chain<'a> {
    Branches(Vec<&'a Parabola>, Vec<Footprint>),
    Margin(f64),
}

impl Chain<'_> {
    fn x_at(&self, y: f64) -> LinearForm {
        match self {
            Chain::Branches(curves, _) => {
                let index = curves.partition_point(|curve| curve.base < y);
                curves[index.min(curves.len() - 1)].x_at(y)
            }
            Chain::Margin(x) => LinearForm::fixed(*x),
        }
    }

    fn footprints(&self) -> &[Footprint] {
        match self {
            Chain::Branches(_, footprints) => footprints,
            Chain::Margin(_) => &[],
        }
    }

    fn joints(&self) -> Vec<f64> {
        match self {
            Chain::Branches(curves, _) => curves
                .iter()
                .flat_map(|curve| [curve.top, curve.base])
                .collect(),
            Chain::Margin(_) => Vec::new(),
        }
    }
}

/// The room that is left beside something, which may be a label or two.
pub struct Clearance {
    pub room: LinearForm,
    pub labels: [Option<Subsquare>; 2],
}

/// The label of a branch, its arrowhead, and the dot at its base.
pub fn footprints(
    square: Subsquare,
    curve: &Parabola,
    label: Size,
    sizing: Sizing,
) -> [Footprint; 3] {
    let y = curve.top + curve.label_at * (curve.base - curve.top);
    let arrow = (y + label.height / 2.0 + 0.5 * sizing.arrow()).min(y.midpoint(curve.base));
    let round = |y: f64, radius: f64| Footprint {
        y,
        half: Vec2::splat(radius),
        label_of: None,
    };
    let label = Footprint {
        y,
        half: label.to_vec2() / 2.0,
        label_of: Some(square),
    };
    [
        label,
        round(arrow, 0.3 * sizing.arrow()),
        round(curve.base, sizing.dot()),
    ]
}

/// The squares down the West side and the East side of each face. The outer face is cut in two, and each
/// half has a margin for one side.
pub fn faces(nodes: &[Segment]) -> Vec<[Option<Vec<Subsquare>>; 2]> {
    let mut ends = vec![&nodes[0]; nodes.iter().map(|node| node.above.len()).sum()];
    for node in nodes {
        node.above.iter().for_each(|&square| ends[square] = node);
    }
    // A side goes on through each node at which it is the outermost, by the outermost square there.
    let side = |first: Subsquare, outermost: fn(&[Subsquare]) -> Option<&Subsquare>| {
        let next = |&square: &Subsquare| {
            let node: &Segment = ends[square];
            let goes_on = outermost(&node.above) == Some(&square);
            outermost(&node.below).copied().filter(|_| goes_on)
        };
        Some(std::iter::successors(Some(first), next).collect())
    };
    let west_side = |first: Subsquare| side(first, <[_]>::last);
    let east_side = |first: Subsquare| side(first, <[_]>::first);
    let pairs = nodes.iter().flat_map(|node| node.below.windows(2));
    let inner = pairs.map(|pair| [west_side(pair[0]), east_side(pair[1])]);
    let top = &nodes[0].below;
    let outer = [
        [None, east_side(top[0])],
        [west_side(top[top.len() - 1]), None],
    ];
    inner.chain(outer).collect()
}

/// Measures that are all positive only if two chains do not cross. Between one joint and the next the
/// width of the face is quadratic, and lies within its three Bézier coefficients.
pub fn widths(west: &Chain, east: &Chain) -> Vec<LinearForm> {
    let mut joints = [west.joints(), east.joints()].concat();
    joints.sort_by(f64::total_cmp);
    joints.dedup();
    let width = |y: f64| east.x_at(y) - west.x_at(y);
    let control = |ends: &[f64]| {
        width(ends[0].midpoint(ends[1])) * 2.0 - (width(ends[0]) + width(ends[1])) * 0.5
    };
    let is_outer = matches!(west, Chain::Margin(_)) || matches!(east, Chain::Margin(_));
    let apart = if is_outer {
        &joints[..]
    } else {
        &joints[1..joints.len().max(2) - 1]
    };
    let at_joints = apart.iter().map(|&y| width(y));
    at_joints.chain(joints.windows(2).map(control)).collect()
}

/// How far each footprint is from the other side of a face, and from the footprints there that are level with it.
pub fn room_beside_footprints(west: &Chain, east: &Chain) -> Vec<Clearance> {
    let mut clearances = Vec::new();
    let mut keep = |west_y: f64, east_y: f64, taken: f64, labels| {
        let room = east.x_at(east_y) - west.x_at(west_y) + -taken;
        clearances.push(Clearance { room, labels });
    };
    let levels = |footprint: &Footprint| {
        [
            footprint.y - footprint.half.y,
            footprint.y + footprint.half.y,
        ]
    };
    for footprint in west.footprints() {
        for y in levels(footprint) {
            keep(footprint.y, y, footprint.half.x, [footprint.label_of, None]);
        }
        let is_level =
            |other: &&Footprint| (other.y - footprint.y).abs() < other.half.y + footprint.half.y;
        for other in east.footprints().iter().filter(is_level) {
            let labels = [footprint.label_of, other.label_of];
            keep(
                footprint.y,
                other.y,
                footprint.half.x + other.half.x,
                labels,
            );
        }
    }
    for footprint in east.footprints() {
        for y in levels(footprint) {
            keep(y, footprint.y, footprint.half.x, [footprint.label_of, None]);
        }
    }
    clearances
}
