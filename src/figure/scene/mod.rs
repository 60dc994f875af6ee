//! Shapes on a page, in named layers.

mod arrange;
mod contrast;
mod crop;
mod geometry;
mod label_list;
mod mark;
pub mod maths;
pub mod palette;
mod shape;
pub mod text;

use kurbo::{Point, Rect, Size, Vec2};

pub use geometry::{LineExt, RectExt, Vec2Ext};
pub use label_list::LabelList;
pub use mark::Mark;
pub use shape::{Ink, Item, Shape, Stroke, polyline};

use super::number::POINTS_PER_MM;
use crate::planar::Vertex;
use crate::tiling::Subsquare;

#[derive(Clone, Debug, PartialEq)]
pub struct ItemGroup {
    pub mark: Option<Mark>,
    pub items: Vec<Item>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct SceneLayer {
    pub name: &'static str,
    pub groups: Vec<ItemGroup>,
}

impl SceneLayer {
    pub fn items(&self) -> impl Iterator<Item = &Item> + Clone {
        self.groups.iter().flat_map(|group| &group.items)
    }
}

/// Where a part of a dissection is shown, so that it can be named or clicked.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Anchor {
    /// Which cell of the page's grid it is in.
    pub cell: usize,
    pub of: AnchorKind,
    pub area: Rect,
}

impl Anchor {
    pub fn is_repeat(&self) -> bool {
        matches!(self.of, AnchorKind::Magnified(_))
    }

    pub fn square(&self) -> Option<Subsquare> {
        match self.of {
            AnchorKind::Square(subsquare) | AnchorKind::Magnified(subsquare) => Some(subsquare),
            AnchorKind::Vertex(_) | AnchorKind::Node(_) => None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AnchorKind {
    /// A square, or what stands for it where no squares are drawn.
    Square(Subsquare),
    /// What an inset shows of a square.
    Magnified(Subsquare),
    /// A vertex, whose edges end at the centre of the area.
    Vertex(Vertex),
    /// A node of the network, by the index of its segment.
    Node(usize),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    pub size: Size,
    /// Bottom first.
    pub layers: Vec<SceneLayer>,
    /// The origin and unit of the coordinates that a person editing the figure would want.
    pub origin: Point,
    pub unit: f64,
    /// Whether marks and pointer targets are kept.
    pub interactive: bool,
    /// The labels that are yet to be written under it.
    pub unlabelled: LabelList,
    /// The number of labels for which there was no room anywhere.
    pub labels_left_out: usize,
    /// Whether it shows squares that are not to scale.
    pub is_spread: bool,
    pub anchors: Vec<Anchor>,
}

impl Scene {
    pub fn new(size: Size, interactive: bool) -> Scene {
        Scene {
            size,
            layers: Vec::new(),
            origin: Point::default(),
            unit: POINTS_PER_MM,
            interactive,
            unlabelled: LabelList::default(),
            labels_left_out: 0,
            is_spread: false,
            anchors: Vec::new(),
        }
    }

    pub fn bounds(&self) -> Rect {
        self.size.to_rect()
    }

    /// Bottom first.
    pub fn items(&self) -> impl Iterator<Item = &Item> + Clone {
        self.layers.iter().flat_map(SceneLayer::items)
    }

    pub fn anchor(&mut self, of: AnchorKind, area: Rect) {
        self.anchors.push(Anchor { cell: 0, of, area });
    }

    /// Where each square is shown.
    pub fn squares(&self) -> impl Iterator<Item = (Subsquare, Rect)> + Clone {
        self.anchors
            .iter()
            .filter_map(|anchor| Some((anchor.square()?, anchor.area)))
    }

    /// Where each square is in the first panel, and not in an inset.
    pub fn main_squares(&self) -> impl Iterator<Item = (Subsquare, Rect)> {
        self.anchors.iter().filter_map(|anchor| match anchor.of {
            AnchorKind::Square(subsquare) if anchor.cell == 0 => Some((subsquare, anchor.area)),
            _ => None,
        })
    }

    /// The least rectangle that holds its squares and nodes. That leaves out margins, insets and captions.
    pub fn subject_bounds(&self) -> Rect {
        let areas = self.anchors.iter().filter_map(|anchor| match anchor.of {
            AnchorKind::Square(_) => Some(anchor.area),
            AnchorKind::Node(_) => Some(Rect::at(anchor.area.center())),
            AnchorKind::Magnified(_) | AnchorKind::Vertex(_) => None,
        });
        Rect::enclosing(areas).unwrap_or(self.bounds())
    }

    fn layer(&mut self, name: &'static str) -> &mut SceneLayer {
        let index = self
            .layers
            .iter()
            .position(|layer| layer.name == name)
            .unwrap_or(self.layers.len());
        if index == self.layers.len() {
            self.layers.push(SceneLayer {
                name,
                groups: Vec::new(),
            });
        }
        &mut self.layers[index]
    }

    pub fn add(&mut self, layer: &'static str, item: Item) {
        self.layer(layer).groups.push(ItemGroup {
            mark: None,
            items: vec![item],
        });
    }

    pub fn add_marked(
        &mut self,
        layer: &'static str,
        mut items: Vec<Item>,
        mark: impl FnOnce() -> Mark,
    ) {
        let mark = self.interactive.then(mark);
        items.retain(|item| self.interactive || !item.is_target());
        if !items.is_empty() {
            self.layer(layer).groups.push(ItemGroup { mark, items });
        }
    }

    /// Draws another scene with its corner at a point, layer into layer. Its cells are numbered on from
    /// those that are here.
    pub fn place(&mut self, other: Scene, corner: Point) {
        let by: Vec2 = corner.to_vec2();
        self.labels_left_out += other.labels_left_out;
        self.is_spread |= other.is_spread;
        // An inset belongs to the cell before it.
        let is_new_cell = !other.anchors.iter().all(Anchor::is_repeat);
        let first = self
            .anchors
            .last()
            .map_or(0, |last| last.cell + usize::from(is_new_cell));
        self.anchors
            .extend(other.anchors.iter().map(|anchor| Anchor {
                cell: first + anchor.cell,
                of: anchor.of,
                area: anchor.area + by,
            }));
        // A layer that is new here goes under those that it was under.
        let mut above = self.layers.len();
        for SceneLayer { name, mut groups } in other.layers.into_iter().rev() {
            groups
                .iter_mut()
                .flat_map(|group| &mut group.items)
                .for_each(|item| item.shape.shift(by));
            match self.layers.iter().position(|layer| layer.name == name) {
                Some(index) => {
                    self.layers[index].groups.append(&mut groups);
                    above = above.min(index);
                }
                None => self.layers.insert(above, SceneLayer { name, groups }),
            }
        }
    }
}
