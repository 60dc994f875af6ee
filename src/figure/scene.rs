//! Shapes on a page, in named layers.

use super::geometry::{Line, Rect};
pub use super::geometry::{Point, point};
use crate::tiling::Subsquare;

pub const POINTS_PER_MM: f64 = 72.0 / 25.4;
/// A curve is taken for this many straight lines, where only its course matters.
const CURVE_PIECES: usize = 6;

/// A colour by its role. A preset or the page's theme gives it a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Ink {
    Line,
    Paper,
    Muted,
    /// What steps back, while something else is pointed out.
    Faint,
    NorthSouth,
    WestEast,
    Network,
    Accent,
    /// A band under a line that is pointed out.
    Glow,
    /// The frame of an inset, which must not be taken for an outline.
    Frame,
    /// The fill of a square that the user has shaded.
    Shade,
    Alarm,
    /// A pale wash of the alarm colour.
    Warning,
    /// The fill of a square, by the index of its tint.
    Tint(u8),
    /// A tint that lets what is under it show through.
    Veil(u8),
    /// Invisible, but it catches the pointer. Only for the screen.
    Target,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    pub ink: Ink,
    pub width: f64,
    /// The lengths of each dash and each gap.
    pub dash: Option<(f64, f64)>,
}

impl Stroke {
    pub fn solid(ink: Ink, width: f64) -> Stroke {
        Stroke {
            ink,
            width,
            dash: None,
        }
    }

    pub fn dashed(ink: Ink, width: f64) -> Stroke {
        Stroke {
            ink,
            width,
            dash: Some((3.6 * width, 2.4 * width)),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Step {
    Line(Point),
    /// A quadratic curve: its control point, then its end.
    Curve(Point, Point),
}

impl Step {
    pub fn end(self) -> Point {
        let (Step::Line(end) | Step::Curve(_, end)) = self;
        end
    }

    /// The two control points and the end of the cubic curve that is the same as a quadratic one.
    pub fn cubic(from: Point, control: Point, end: Point) -> [Point; 3] {
        let [first, second] = [from, end].map(|point| point.towards(control, 2.0 / 3.0));
        [first, second, end]
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Rectangle {
        corner: Point,
        size: Point,
    },
    Circle {
        centre: Point,
        radius: f64,
    },
    Path {
        start: Point,
        steps: Vec<Step>,
    },
    Polygon(Vec<Point>),
    /// One line of text, by the middle of its baseline.
    Text {
        at: Point,
        size: f64,
        text: String,
        italic: bool,
    },
}

impl Shape {
    pub fn line(from: Point, to: Point) -> Shape {
        Shape::Path {
            start: from,
            steps: vec![Step::Line(to)],
        }
    }

    pub fn rectangle(area: Rect) -> Shape {
        Shape::Rectangle {
            corner: area.min,
            size: area.size(),
        }
    }

    /// How far under its middle the baseline of a text is, in ems.
    pub fn drop(italic: bool) -> f64 {
        // Half the height of a lower-case letter, or of a digit.
        if italic { 0.25 } else { 0.34 }
    }

    /// Text with its middle at a point.
    pub fn label(centre: Point, size: f64, text: &str, italic: bool) -> Shape {
        Shape::Text {
            at: centre + point(0.0, Shape::drop(italic) * size),
            size,
            text: text.to_owned(),
            italic,
        }
    }

    /// An arrowhead with its middle at a point. `direction` has length 1.
    pub fn arrowhead(centre: Point, direction: Point, length: f64) -> Shape {
        let (along, across) = (
            direction * (length / 2.0),
            direction.perpendicular() * (0.34 * length),
        );
        Shape::Polygon(vec![
            centre + along,
            centre - along + across,
            centre - along * 0.55,
            centre - along - across,
        ])
    }

    pub fn filled(self, ink: Ink) -> Item {
        Item {
            shape: self,
            fill: Some(ink),
            stroke: None,
        }
    }

    pub fn stroked(self, stroke: Stroke) -> Item {
        Item {
            shape: self,
            fill: None,
            stroke: Some(stroke),
        }
    }

    /// Its course, as straight lines. Circles and text have none.
    pub fn lines(&self) -> Vec<Line> {
        let closed = |corners: &[Point]| [corners, &corners[..1]].concat();
        let points = match self {
            Shape::Rectangle { corner, size } => closed(&Rect::new(*corner, *size).corners()),
            Shape::Polygon(corners) => closed(corners),
            Shape::Path { start, steps } => flatten(*start, steps),
            Shape::Circle { .. } | Shape::Text { .. } => Vec::new(),
        };
        let line = |pair: &[Point]| Line::new(pair[0], pair[1]);
        points.windows(2).map(line).collect()
    }

    fn shift(&mut self, by: Point) {
        let shift = |point: &mut Point| *point = *point + by;
        match self {
            Shape::Rectangle { corner: point, .. }
            | Shape::Circle { centre: point, .. }
            | Shape::Text { at: point, .. } => shift(point),
            Shape::Polygon(points) => points.iter_mut().for_each(shift),
            Shape::Path { start, steps } => {
                shift(start);
                for step in steps {
                    *step = match *step {
                        Step::Line(end) => Step::Line(end + by),
                        Step::Curve(control, end) => Step::Curve(control + by, end + by),
                    };
                }
            }
        }
    }
}

fn flatten(start: Point, steps: &[Step]) -> Vec<Point> {
    let mut points = vec![start];
    for step in steps {
        let from = points[points.len() - 1];
        match *step {
            Step::Line(end) => points.push(end),
            Step::Curve(control, end) => points.extend((1..=CURVE_PIECES).map(|piece| {
                let along = piece as f64 / CURVE_PIECES as f64;
                from.towards(control, along)
                    .towards(control.towards(end, along), along)
            })),
        }
    }
    points
}

#[derive(Clone, Debug, PartialEq)]
pub struct Item {
    pub shape: Shape,
    pub fill: Option<Ink>,
    pub stroke: Option<Stroke>,
}

impl Item {
    pub fn outlined(self, stroke: Stroke) -> Item {
        Item {
            stroke: Some(stroke),
            ..self
        }
    }

    /// Whether it is there only to catch the pointer.
    pub fn is_target(&self) -> bool {
        self.fill.or(self.stroke.map(|stroke| stroke.ink)) == Some(Ink::Target)
    }

    /// The same, all in one ink.
    pub fn inked(self, ink: Ink) -> Item {
        Item {
            fill: self.fill.and(Some(ink)),
            stroke: self.stroke.map(|stroke| Stroke { ink, ..stroke }),
            ..self
        }
    }
}

/// What a group of items means on the screen. Exports ignore it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Mark {
    /// The keys that it answers to, and those that it lights when pointed at. See `keys`.
    pub is: String,
    pub lights: String,
    /// Its description, if it takes the keyboard's focus.
    pub title: Option<String>,
    /// The number of the cross or edge that a click acts on.
    pub action: Option<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Group {
    pub mark: Option<Mark>,
    pub items: Vec<Item>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Layer {
    pub name: &'static str,
    pub groups: Vec<Group>,
}

impl Layer {
    pub fn items(&self) -> impl Iterator<Item = &Item> + Clone {
        self.groups.iter().flat_map(|group| &group.items)
    }
}

/// Where a subsquare is shown.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Region {
    pub subsquare: Subsquare,
    pub area: Rect,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    pub size: Point,
    /// Bottom first.
    pub layers: Vec<Layer>,
    /// The origin and unit of the coordinates that a person editing the figure would want.
    pub origin: Point,
    pub unit: f64,
    /// Whether marks and pointer targets are kept.
    pub interactive: bool,
    /// The number of labels for which there was no room.
    pub labels_left_out: usize,
    pub regions: Vec<Region>,
}

impl Scene {
    pub fn new(size: Point, interactive: bool) -> Scene {
        Scene {
            size,
            layers: Vec::new(),
            origin: Point::default(),
            unit: POINTS_PER_MM,
            interactive,
            labels_left_out: 0,
            regions: Vec::new(),
        }
    }

    pub fn bounds(&self) -> Rect {
        Rect::new(Point::default(), self.size)
    }

    /// Bottom first.
    pub fn items(&self) -> impl Iterator<Item = &Item> + Clone {
        self.layers.iter().flat_map(Layer::items)
    }

    fn layer(&mut self, name: &'static str) -> &mut Layer {
        let index = self
            .layers
            .iter()
            .position(|layer| layer.name == name)
            .unwrap_or(self.layers.len());
        if index == self.layers.len() {
            self.layers.push(Layer {
                name,
                groups: Vec::new(),
            });
        }
        &mut self.layers[index]
    }

    pub fn add(&mut self, layer: &'static str, item: Item) {
        self.layer(layer).groups.push(Group {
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
            self.layer(layer).groups.push(Group { mark, items });
        }
    }

    /// Draws another scene with its corner at a point, layer into layer.
    pub fn place(&mut self, other: Scene, corner: Point) {
        self.labels_left_out += other.labels_left_out;
        self.regions
            .extend(other.regions.iter().map(|&region| Region {
                area: region.area.shifted(corner),
                ..region
            }));
        // A layer that is new here goes under those that it was under.
        let mut above = self.layers.len();
        for Layer { name, mut groups } in other.layers.into_iter().rev() {
            groups
                .iter_mut()
                .flat_map(|group| &mut group.items)
                .for_each(|item| item.shape.shift(corner));
            match self.layers.iter().position(|layer| layer.name == name) {
                Some(index) => {
                    self.layers[index].groups.append(&mut groups);
                    above = above.min(index);
                }
                None => self.layers.insert(above, Layer { name, groups }),
            }
        }
    }
}

/// A number to at most `places` decimals, with no trailing zeros.
pub fn decimal(value: f64, places: u32) -> String {
    let scale = 10i64.pow(places);
    let scaled = (value * scale as f64).round() as i64;
    let mut text = String::from(if scaled < 0 { "-" } else { "" });
    let mut digits = itoa::Buffer::new();
    text += digits.format(scaled.abs() / scale);
    if scaled % scale != 0 {
        text.push('.');
        text += digits.format(scale + scaled.abs() % scale)[1..].trim_end_matches('0');
    }
    text
}

/// The `d` attribute of an SVG path.
pub fn path_data(start: Point, steps: &[Step], places: u32) -> String {
    let pair = |point: Point| decimal(point.x, places) + " " + &decimal(point.y, places);
    steps
        .iter()
        .fold("M".to_owned() + &pair(start), |data, step| match *step {
            Step::Line(end) => data + "L" + &pair(end),
            Step::Curve(control, end) => data + "Q" + &pair(control) + " " + &pair(end),
        })
}
