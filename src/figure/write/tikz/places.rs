//! The coordinates of a picture, and the nodes that name its squares, vertices and segments.

use std::collections::BTreeMap;

use kurbo::{Point, Rect};

use super::styles::points;
use crate::figure::number::{POINTS_PER_MM, decimal};
use crate::figure::scene::{Anchor, AnchorKind, RectExt, Scene};

pub struct Places<'a> {
    origin: Point,
    /// In points.
    unit: f64,
    anchors: &'a [Anchor],
    /// The centre of each node and the outline of each square, by the coordinates that they stand for.
    named: BTreeMap<String, String>,
}

impl<'a> Places<'a> {
    /// In the dissection's own units, while the numbers stay small enough for TeX, and else in millimetres.
    pub fn new(scene: &Scene, anchors: &'a [Anchor]) -> Places<'a> {
        let (origin, unit) =
            if scene.size.max_side() / scene.unit <= 4_000.0 && scene.unit < 1_000.0 {
                (scene.origin, scene.unit)
            } else {
                (Point::ZERO, POINTS_PER_MM)
            };
        let mut places = Places {
            origin,
            unit,
            anchors,
            named: BTreeMap::new(),
        };
        // A vertex comes after its square, and so takes the centre that they share.
        for anchor in anchors {
            let name = places.name(anchor);
            let centre = places.coordinates(anchor.area.center());
            places.named.insert(centre, format!("({name}.center)"));
            if let AnchorKind::Square(_) = anchor.of {
                let outline = format!("({name}.north west) rectangle ({name}.south east)");
                places.named.insert(places.corners(anchor.area), outline);
            }
        }
        places
    }

    /// Where there are several figures, the number of its own comes last.
    fn name(&self, anchor: &Anchor) -> String {
        let name = match anchor.of {
            AnchorKind::Square(square) | AnchorKind::Magnified(square) => {
                format!("square {square}")
            }
            AnchorKind::Vertex(vertex) => format!("vertex {vertex}"),
            AnchorKind::Node(index) => format!("segment {index}"),
        };
        match self.anchors.last().map(|last| last.cell) {
            Some(1..) => format!("{name} {}", anchor.cell + 1),
            _ => name,
        }
    }

    pub fn axes(&self) -> String {
        format!("x={0}bp, y=-{0}bp", decimal(self.unit, 5))
    }

    pub fn styles(&self) -> Option<String> {
        let has_nodes = self
            .anchors
            .iter()
            .any(|anchor| !matches!(anchor.of, AnchorKind::Square(_)));
        has_nodes
            .then(|| "quilt node/.style={inner sep=0pt, outer sep=0pt, transform shape}".to_owned())
    }

    /// The nodes are unseen, and what is drawn refers to them.
    pub fn nodes(&self) -> Vec<String> {
        let node = |anchor: &Anchor| {
            let (name, area) = (self.name(anchor), anchor.area);
            if let AnchorKind::Square(_) = anchor.of {
                return format!("\\path[local bounding box={name}] {};", self.corners(area));
            }
            let shape = match [area.width(), area.height()].map(points) {
                [width, height] if width == height => format!("circle, minimum size={width}"),
                [width, height] => format!("minimum width={width}, minimum height={height}"),
            };
            let centre = self.coordinates(area.center());
            format!("\\node[quilt node, {shape}] ({name}) at {centre} {{}};")
        };
        let heading = self.anchors.first().map(|_| "% named nodes".to_owned());
        heading
            .into_iter()
            .chain(self.anchors.iter().map(node))
            .collect()
    }

    pub fn coordinates(&self, point: Point) -> String {
        let own = (point - self.origin) / self.unit;
        let places = if self.unit > 30.0 { 4 } else { 3 };
        format!("({},{})", decimal(own.x, places), decimal(own.y, places))
    }

    fn corners(&self, area: Rect) -> String {
        let [near, _, far, _] = area.corners().map(|corner| self.coordinates(corner));
        format!("{near} rectangle {far}")
    }

    pub fn point(&self, point: Point) -> String {
        self.by_name(self.coordinates(point))
    }

    pub fn rectangle(&self, area: Rect) -> String {
        self.by_name(self.corners(area))
    }

    fn by_name(&self, numbers: String) -> String {
        self.named.get(&numbers).cloned().unwrap_or(numbers)
    }
}
