//! The Smith diagram: a dot for each horizontal segment, and an arrow down for each square, marked with
//! its current.

use kurbo::{ParamCurve, Point, QuadBez, Rect, Size, Vec2};

use super::emphasis::Emphasis;
use super::route::EdgePath;
use super::sizing::Sizing;
use crate::figure::scene::{
    AnchorKind, Ink, Item, LabelList, Mark, RectExt, Scene, Shape, Stroke, text,
};
use crate::tiling::{Segment, Subsquare};

/// The clear space about a label, in ems.
const LABEL_PADDING: f64 = 0.14;

/// The arrow for one square.
pub struct SmithBranch {
    /// The curve's height changes evenly along it.
    pub curve: QuadBez,
    /// How far along the curve the label is. The arrowhead follows it.
    pub label_at: f64,
    /// Whether there is room for the label.
    pub is_labelled: bool,
    /// Whether its square is in the part that is drawn.
    pub is_shown: bool,
}

pub struct SmithPen<'a> {
    pub sizing: Sizing,
    pub emphasis: &'a Emphasis,
    /// The branches and the labels are both by subsquare.
    pub branches: &'a [SmithBranch],
    pub labels: &'a [String],
}

impl Sizing {
    /// The gap that a label makes in its arrow.
    pub fn branch_label(self, text: &str) -> Size {
        if text.is_empty() {
            return Size::ZERO;
        }
        (self.extent(text) + Size::new(2.0, 2.0) * LABEL_PADDING) * self.font
    }

    /// The room that a pole takes beyond its centre, with its sign.
    pub fn pole(self) -> f64 {
        self.pole_radius() + 1.05 * self.font
    }

    fn pole_radius(self) -> f64 {
        1.35 * self.dot()
    }
}

impl SmithPen<'_> {
    /// The first node and the last are the poles.
    pub fn draw(&self, scene: &mut Scene, nodes: &[(&Segment, Point)], has_signs: bool) {
        let subsquares =
            Subsquare::all(self.branches.len()).filter(|&it| self.branches[it].is_shown);
        for subsquare in subsquares.clone() {
            if let Some(ink) = self.emphasis.ink(subsquare, self.sizing.view) {
                let ink = if ink == Ink::Accent { Ink::Glow } else { ink };
                let band = Stroke::solid(ink, 7.0 * self.sizing.edge());
                for piece in self.pieces(subsquare) {
                    scene.add("highlights", EdgePath::new([piece]).shape().stroked(band));
                }
            }
        }
        let mut labels: Vec<Rect> = subsquares.clone().map(|s| self.label_area(s)).collect();
        labels.retain(|area| !area.is_zero_area());
        subsquares
            .clone()
            .for_each(|s| self.draw_branch(scene, s, &labels));
        let is_met = |node: &Segment| {
            node.above
                .iter()
                .chain(&node.below)
                .any(|&it| self.branches[it].is_shown)
        };
        for (index, &(node, centre)) in nodes
            .iter()
            .enumerate()
            .filter(|(_, (node, _))| is_met(node))
        {
            self.draw_node(scene, index, node, centre);
        }
        subsquares.clone().for_each(|it| self.draw_label(scene, it));
        let unlabelled = subsquares.filter(|&it| self.label_area(it).is_zero_area());
        let unlabelled = unlabelled.map(|it| (it, self.labels[it].clone()));
        scene.unlabelled = LabelList::new(false, unlabelled.collect());
        if !has_signs {
            scene.labels_left_out += 2;
            return;
        }
        let beyond = Vec2::new(0.0, self.sizing.pole() - 0.5 * self.sizing.font);
        let poles = [
            ("+", nodes[0], -beyond),
            ("−", nodes[nodes.len() - 1], beyond),
        ];
        for (sign, (_, pole), outwards) in
            poles.into_iter().filter(|(_, (node, _), _)| is_met(node))
        {
            let mut centre = pole + outwards;
            let half = text::extent(sign).width * self.sizing.font / 2.0;
            centre.x = centre.x.min(scene.size.width - half).max(half);
            scene.add("poles", Item::label(sign, centre, self.sizing.font));
        }
    }

    fn label_area(&self, subsquare: Subsquare) -> Rect {
        let branch = &self.branches[subsquare];
        let text = if branch.is_labelled {
            &self.labels[subsquare]
        } else {
            ""
        };
        Rect::from_center_size(
            branch.curve.eval(branch.label_at),
            self.sizing.branch_label(text),
        )
    }

    /// How far along its curve the gap for a label begins and ends.
    fn gap(&self, subsquare: Subsquare) -> [f64; 2] {
        let SmithBranch {
            curve, label_at, ..
        } = self.branches[subsquare];
        let (edge_path, area) = (EdgePath::new([curve]), self.label_area(subsquare));
        [0.0, 1.0].map(|end| edge_path.exit(label_at, end, |point| area.contains(point)))
    }

    fn pieces(&self, subsquare: Subsquare) -> Vec<QuadBez> {
        let curve = self.branches[subsquare].curve;
        if self.label_area(subsquare).is_zero_area() {
            return vec![curve];
        }
        let [stops, resumes] = self.gap(subsquare);
        vec![curve.subsegment(0.0..stops), curve.subsegment(resumes..1.0)]
    }

    fn draw_branch(&self, scene: &mut Scene, subsquare: Subsquare, labels: &[Rect]) {
        let is_lit = self.emphasis.lights_square(subsquare, self.sizing.view);
        let stroke = Stroke::solid(self.emphasis.network_ink(is_lit), self.sizing.edge());
        let line = |piece: QuadBez| EdgePath::new([piece]).shape().stroked(stroke);
        let mut items: Vec<_> = self.pieces(subsquare).into_iter().map(line).collect();
        items.extend(
            self.arrowhead(subsquare, labels)
                .map(|head| head.filled(stroke.ink)),
        );
        scene.add_marked("network", items, || Mark::of_wire(subsquare));
    }

    /// Just after its label, or else wherever on the branch it is clear of all the labels.
    fn arrowhead(&self, subsquare: Subsquare, labels: &[Rect]) -> Option<Shape> {
        let edge_path = EdgePath::new([self.branches[subsquare].curve]);
        let length = self.sizing.arrow();
        let places = |(from, end): (f64, f64)| {
            let shown = edge_path.at(from).distance(edge_path.at(end)) - self.sizing.dot();
            let distances = [
                (shown / 2.0).min(0.9 * length),
                shown / 2.0,
                shown - length / 2.0,
            ];
            let places = distances.map(|distance| edge_path.onward(from, end, distance));
            places.into_iter().filter(move |_| shown > length)
        };
        let [stops, resumes] = self.gap(subsquare);
        let places = [(resumes, 1.0), (stops, 0.0)].into_iter().flat_map(places);
        let mut heads = places.map(|place| edge_path.arrow(place, length).shape());
        heads.find(|head| {
            let sides = head.lines();
            let touches = |label: &Rect| {
                let text = label.grown(-0.8 * LABEL_PADDING * self.sizing.font);
                sides.iter().any(|&side| text.clip(side).is_some())
            };
            !labels.iter().any(touches)
        })
    }

    fn draw_node(&self, scene: &mut Scene, index: usize, node: &Segment, centre: Point) {
        let ink = self
            .emphasis
            .network_ink(self.emphasis.segment.as_ref() == Some(node));
        let is_pole = node.above.is_empty() || node.below.is_empty();
        let (layer, radius) = if is_pole {
            ("poles", self.sizing.pole_radius())
        } else {
            ("nodes", self.sizing.dot())
        };
        let circle = Shape::Circle { centre, radius };
        let item = if is_pole {
            let outline = Stroke::solid(ink, self.sizing.edge());
            circle.filled(Ink::Paper).outlined(outline)
        } else {
            circle.filled(ink)
        };
        scene.anchor(AnchorKind::Node(index), Rect::at(centre).grown(radius));
        scene.add_marked(layer, vec![item], || Mark::of_node(index, node));
    }

    fn draw_label(&self, scene: &mut Scene, subsquare: Subsquare) {
        let (area, text) = (self.label_area(subsquare), &self.labels[subsquare]);
        scene.anchor(
            AnchorKind::Square(subsquare),
            area.grown(0.3 * self.sizing.em()),
        );
        if !area.is_zero_area() {
            scene.add(
                "labels",
                self.sizing.written(text, area.center(), self.sizing.font),
            );
        }
    }
}
