//! Shapes on a page. Lengths are in points (1/72 inch), and y points down.

use std::ops::{Add, Mul, Sub};

pub const POINTS_PER_MM: f64 = 72.0 / 25.4;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

pub const fn point(x: f64, y: f64) -> Point {
    Point { x, y }
}

impl Point {
    pub fn length(self) -> f64 {
        (self.x * self.x + self.y * self.y).sqrt()
    }

    /// The same direction, with length 1.
    pub fn unit(self) -> Point {
        self * (1.0 / self.length().max(f64::MIN_POSITIVE))
    }

    pub fn towards(self, other: Point, fraction: f64) -> Point {
        self + (other - self) * fraction
    }

    pub fn perpendicular(self) -> Point {
        point(-self.y, self.x)
    }
}

impl Add for Point {
    type Output = Point;
    fn add(self, other: Point) -> Point {
        point(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Point;
    fn sub(self, other: Point) -> Point {
        point(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Point;
    fn mul(self, factor: f64) -> Point {
        point(self.x * factor, self.y * factor)
    }
}

/// A colour by its role. A preset or the page's theme gives it a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Ink {
    Line,
    Paper,
    Muted,
    NorthSouth,
    WestEast,
    Network,
    Accent,
    Alarm,
    /// A pale wash of the alarm colour.
    Warning,
    /// The fill of a square, by the index of its tint.
    Tint(u8),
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

    /// Text with its middle at a point.
    pub fn label(centre: Point, size: f64, text: &str, italic: bool) -> Shape {
        // Half the height of a digit, or of a lower-case letter.
        let drop = if italic { 0.25 } else { 0.34 };
        Shape::Text {
            at: centre + point(0.0, drop * size),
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
}

impl Scene {
    pub fn new(size: Point, interactive: bool) -> Scene {
        Scene {
            size,
            layers: Vec::new(),
            origin: Point::default(),
            unit: POINTS_PER_MM,
            interactive,
        }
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
        let is_target =
            |item: &Item| item.fill.or(item.stroke.map(|stroke| stroke.ink)) == Some(Ink::Target);
        items.retain(|item| self.interactive || !is_target(item));
        if !items.is_empty() {
            self.layer(layer).groups.push(Group { mark, items });
        }
    }

    /// Draws another scene with its corner at a point, layer into layer.
    pub fn place(&mut self, other: Scene, corner: Point) {
        for Layer { name, mut groups } in other.layers {
            groups
                .iter_mut()
                .flat_map(|group| &mut group.items)
                .for_each(|item| item.shape.shift(corner));
            self.layer(name).groups.append(&mut groups);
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
