//! Laying out the Smith diagram, with no crossing.
//!
//! The heights of the nodes are those of the spread segments. Each branch is a parabola, so at any height
//! its place is linear in the places of its ends and in how far it bows. Each face lies between two chains
//! of branches, and springs across it keep those apart. Others draw each branch straight and short.

use kurbo::{Affine, Point, QuadBez, Rect, Shape as _, Size, Vec2};

use super::faces::{
    Chain, Clearance, Footprint, Parabola, faces, footprints, room_beside_footprints, widths,
};
use super::fit::ViewLayout;
use super::solver::{LinearForm, Spring, balance};
use super::spread::{Contrast, GapConstraints};
use crate::figure::layers::sizing::{RoomNeeded, Sizing};
use crate::figure::layers::smith::{SmithBranch, SmithPen};
use crate::figure::scene::{RectExt, Scene};
use crate::tiling::{Segment, Subsquare};

/// Lines may not cross at any price. Labels and dots give way before they do.
const PLANAR: Spring = Spring::Push {
    weight: 1.0,
    stiffness: 2000.0,
};
const CLEAR: Spring = Spring::Push {
    weight: 1.0,
    stiffness: 10.0,
};
/// What is asked for between a label and a line besides the label's own air, in ems.
const CLEARANCE: f64 = 0.25;

/// A part is first laid out at this share of its size. Stretching it then opens up its narrow faces.
const ROOM_TO_STRETCH: f64 = 0.6;
/// For the sake of a tiny part, the whole is enlarged to at most this many times the height that it wants.
const MOST_ENLARGED: f64 = 10.0;

/// With the largest labels that are not crowded, or else with as many of the smallest as there is room for.
pub fn smith_scene(view_layout: &ViewLayout, interactive: bool) -> Scene {
    let content = view_layout.content;
    let nodes = content.dissection.segments(&content.resolutions);
    let (natural, inner) = (view_layout.size(), view_layout.space.inner());
    // Branches that are nearly level, or nearly upright, are hard to tell apart.
    let natural = natural
        .max(Size::new(0.7 * natural.height, 0.7 * natural.width))
        .min(inner);
    let roomy = Size::new(1.6 * natural.width, 1.3 * natural.height).min(inner);
    let height = |view_layout: &ViewLayout, sizing: Sizing| {
        let total = heights(view_layout, sizing).total();
        total.map(|height| height + 2.0 * sizing.pole())
    };

    if !view_layout.style.only.is_empty() {
        // The whole is laid out at about the scale that the part will have, so that its gaps suit the labels.
        let least = height(view_layout, view_layout.sizing()).wanted;
        let (part, whole) = (content.extent(), &content.dissection);
        let enlarged = |length: f64, whole: u64, part: u64| {
            (ROOM_TO_STRETCH * length * whole as f64 / part as f64).min(MOST_ENLARGED * least)
        };
        let size = Size::new(
            enlarged(natural.width, whole.width(), part.0),
            enlarged(natural.height, whole.height(), part.1),
        );
        let whole = SmithLayout::new(
            view_layout,
            &nodes,
            view_layout.sizing(),
            size.max(Size::new(ROOM_TO_STRETCH * least, least)),
        );
        return whole
            .part(view_layout, natural)
            .scene(view_layout, interactive);
    }

    let sizings: Vec<Sizing> = view_layout.sizing().descending().collect();
    let ample = sizings
        .iter()
        .filter(|&&sizing| height(view_layout, sizing).wanted <= natural.height)
        .step_by(sizings.len().div_ceil(3));
    let mut attempts = ample.map(|&sizing| SmithLayout::new(view_layout, &nodes, sizing, natural));
    let diagram = attempts.find(SmithLayout::is_roomy).unwrap_or_else(|| {
        let (smallest, blanks) = (view_layout.sizing().smallest(), content.blank_labels());
        let has_labels = height(view_layout, smallest).least <= inner.height;
        let labels = if has_labels {
            view_layout.labels
        } else {
            &blanks
        };
        let view_layout = &ViewLayout {
            labels,
            ..*view_layout
        };
        let wanted = height(view_layout, smallest).wanted;
        let size = Size::new(roomy.width, roomy.height.max(wanted)).min(inner);
        SmithLayout::new(view_layout, &nodes, smallest, size)
    });
    diagram.whole(view_layout).scene(view_layout, interactive)
}

fn heights<'a>(view_layout: &ViewLayout<'a>, sizing: Sizing) -> GapConstraints<'a> {
    let need = |text: &String| {
        let marks = sizing.branch_label(text).height + 2.0 * sizing.dot();
        RoomNeeded {
            least: marks + sizing.edge(),
            wanted: marks + sizing.arrow() + 0.8 * sizing.font,
        }
    };
    let [_, down] = view_layout.content.lines();
    down.constraints(view_layout.labels.iter().map(need), None)
}

struct SmithLayout<'a> {
    nodes: &'a [Segment],
    sizing: Sizing,
    size: Size,
    /// Whether room is kept for the labels.
    has_labels: bool,
    /// By subsquare.
    curves: Vec<Parabola>,
    clearances: Vec<Clearance>,
    places: Vec<f64>,
}

impl<'a> SmithLayout<'a> {
    fn new(
        view_layout: &ViewLayout,
        nodes: &'a [Segment],
        sizing: Sizing,
        size: Size,
    ) -> SmithLayout<'a> {
        let content = view_layout.content;
        let pole = sizing.pole().min(0.25 * size.height);
        let heights = heights(view_layout, sizing).meet(size.height - 2.0 * pole, Contrast::Mild);
        let unplaced = |[top, base]: [f64; 2]| Parabola {
            unknowns: [0; 3],
            top: pole + top,
            base: pole + base,
            // The label and the arrowhead together are in the middle.
            label_at: (0.5 - 0.55 * sizing.arrow() / (base - top)).max(0.35),
        };
        let mut curves: Vec<Parabola> = heights.into_iter().map(unplaced).collect();

        // The nodes start where the true dissection has them.
        let scale = size.width / content.dissection.width() as f64;
        let mut places = Vec::new();
        for node in nodes {
            let own = places.len();
            places.push(scale * (node.west + node.east) as f64 / 2.0);
            node.above.iter().for_each(|&s| curves[s].unknowns[1] = own);
            for &square in &node.below {
                curves[square].unknowns = [own, own, places.len()];
                places.push(0.0);
            }
        }

        let mut springs: Vec<_> = curves.iter().flat_map(tensions).collect();
        let mut clearances = Vec::new();
        let chain = |squares: Vec<Subsquare>| {
            let of_square = |&square: &Subsquare| {
                let label = sizing.branch_label(&view_layout.labels[square]);
                footprints(square, &curves[square], label, sizing)
            };
            let mut footprints: Vec<Footprint> = squares.iter().flat_map(of_square).collect();
            // The last dot is on the other side too.
            footprints.pop();
            Chain::Branches(
                squares.iter().map(|&square| &curves[square]).collect(),
                footprints,
            )
        };
        for [west, east] in faces(nodes) {
            let west = west.map_or(Chain::Margin(0.0), chain);
            let east = east.map_or(Chain::Margin(size.width), chain);
            springs.extend(
                widths(&west, &east)
                    .into_iter()
                    .map(|width| (width + -0.5 * sizing.edge(), PLANAR)),
            );
            clearances.extend(room_beside_footprints(&west, &east));
        }
        let air = CLEARANCE * sizing.font;
        springs.extend(clearances.iter().map(|c| (c.room.clone() + -air, CLEAR)));
        SmithLayout {
            nodes,
            sizing,
            size,
            has_labels: !view_layout.labels.iter().all(String::is_empty),
            places: balance(&springs, places),
            curves,
            clearances,
        }
    }

    fn is_roomy(&self) -> bool {
        let air = 1.5 * CLEARANCE * self.sizing.font;
        self.clearances
            .iter()
            .all(|c| c.room.at(&self.places) > air)
    }

    fn whole(&self, view_layout: &ViewLayout) -> PlacedSmithDiagram<'a> {
        let point = |unknown: usize, y: f64| Point::new(self.places[unknown], y);
        let branch = |(square, curve): (Subsquare, &Parabola)| {
            let [top, base, bow] = curve.unknowns;
            let (top, base) = (point(top, curve.top), point(base, curve.base));
            let control = top.midpoint(base) + Vec2::new(2.0 * self.places[bow], 0.0);
            SmithBranch {
                curve: QuadBez::new(top, control, base),
                label_at: curve.label_at,
                is_labelled: self.has_labels,
                is_shown: view_layout.style.shows_square(square),
            }
        };
        let mut branches: Vec<SmithBranch> = view_layout
            .content
            .dissection
            .subsquares()
            .zip(&self.curves)
            .map(branch)
            .collect();
        for clearance in self
            .clearances
            .iter()
            .filter(|c| c.room.at(&self.places) < -0.05 * self.sizing.font)
        {
            for &square in clearance.labels.iter().flatten() {
                branches[square].is_labelled = false;
            }
        }
        PlacedSmithDiagram {
            nodes: self.nodes,
            branches,
            sizing: self.sizing,
            size: self.size,
        }
    }

    /// The branches that are shown, stretched to a size. If they must shrink for that, so do their labels.
    fn part(&self, view_layout: &ViewLayout, size: Size) -> PlacedSmithDiagram<'a> {
        let mut part = PlacedSmithDiagram {
            size,
            ..self.whole(view_layout)
        };
        let shown = part.branches.iter().filter(|branch| branch.is_shown);
        let region =
            Rect::enclosing(shown.map(|branch| branch.curve.bounding_box())).unwrap_or_default();
        let widest = view_layout
            .labels
            .iter()
            .map(|it| self.sizing.branch_label(it).width);
        let margins = Size::new(
            widest.fold(self.sizing.pole(), f64::max),
            2.0 * self.sizing.pole(),
        );
        let room = (size - margins).max(size / 2.0);
        let down = room.height / region.height();
        // A lone branch has no width to stretch.
        let across = (room.width / region.width()).min(2.0 * down);
        let lens = Affine::translate(-region.center().to_vec2())
            .then_scale_non_uniform(across, down)
            .then_translate(size.to_vec2() / 2.0);
        let font = self.sizing.legible(self.sizing.font * across.min(down));
        part.sizing.font = font.unwrap_or(self.sizing.least_font);
        for branch in &mut part.branches {
            branch.curve = lens * branch.curve;
            branch.is_labelled &= font.is_some();
        }
        part
    }
}

/// A diagram that is ready to be drawn.
struct PlacedSmithDiagram<'a> {
    nodes: &'a [Segment],
    /// By subsquare.
    branches: Vec<SmithBranch>,
    sizing: Sizing,
    size: Size,
}

impl PlacedSmithDiagram<'_> {
    fn scene(mut self, view_layout: &ViewLayout, interactive: bool) -> Scene {
        let margin = Vec2::splat(view_layout.space.margin);
        for branch in &mut self.branches {
            branch.curve = Affine::translate(margin) * branch.curve;
        }
        let centre = |node: &Segment| match node.below.first() {
            Some(&square) => self.branches[square].curve.p0,
            None => self.branches[node.above[0]].curve.p2,
        };
        let nodes: Vec<_> = self.nodes.iter().map(|node| (node, centre(node))).collect();
        let mut scene = Scene::new(self.size + margin.to_size() * 2.0, interactive);
        let pen = SmithPen {
            sizing: self.sizing,
            emphasis: &view_layout.content.emphasis,
            branches: &self.branches,
            labels: view_layout.labels,
        };
        let has_signs = self.sizing.pole() <= 0.25 * self.size.height;
        pen.draw(&mut scene, &nodes, has_signs);
        if let Some(letter) = view_layout.style.node_names {
            scene.name_nodes(letter, self.sizing);
        }
        scene.keep_stage(view_layout.style, false);
        scene
    }
}

/// The springs that keep a branch from bowing, and from leaning, more than it must.
fn tensions(curve: &Parabola) -> [(LinearForm, Spring); 2] {
    let [top, base, bow] = curve.unknowns.map(LinearForm::unknown);
    let height = curve.base - curve.top;
    let straight = Spring::Pull {
        strength: 40.0 / height.max(1.0),
        ease: 0.3,
    };
    let short = Spring::Pull {
        strength: 0.1,
        ease: height.max(1.0),
    };
    [(bow, straight), (base - top, short)]
}
