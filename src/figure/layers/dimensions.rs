//! The unknowns, as dimension arrows on the squares.

use kurbo::{Point, Rect, Size, Vec2};

use crate::figure::Style;
use crate::figure::scene::maths::ScriptLevel;
use crate::figure::scene::{Ink, Scene, Shape, Stroke, Vec2Ext, text};
use crate::transversal::{Colour, Quantity, Unknown};

/// More arrows than this would hide the squares, and none is drawn.
const MAX_DIMENSIONS: usize = 40;

/// One term of an equation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Dimension {
    pub unknown: Unknown,
    /// The way in which it is measured.
    pub along: Colour,
    /// The two sides of the equation keep to different lanes.
    pub is_second: bool,
}

impl Dimension {
    /// The arrow's two ends, given where its square is and the North-West corner of the whole.
    fn ends(self, square: Rect, origin: Point) -> [Point; 2] {
        let lane = if self.is_second { 0.8 } else { 0.2 };
        let within = square.origin() + square.size().to_vec2() * lane;
        let is_place = self.unknown.quantity != Quantity::Length;
        match self.along {
            Colour::WestEast if is_place => [origin.x, square.x0].map(|x| Point::new(x, within.y)),
            Colour::WestEast => [square.x0, square.x1].map(|x| Point::new(x, within.y)),
            Colour::NorthSouth if is_place => {
                [origin.y, square.y0].map(|y| Point::new(within.x, y))
            }
            Colour::NorthSouth => [square.y0, square.y1].map(|y| Point::new(within.x, y)),
        }
    }
}

fn name(unknown: Unknown) -> String {
    format!("{}_{{{}}}", unknown.symbol(), unknown.subsquare)
}

impl Scene {
    pub fn draw_dimensions(&mut self, dimensions: &[Dimension], style: &Style) {
        // A square's own letter gives way to a name, which has it too. Other text does not.
        let others = self
            .layers
            .iter()
            .filter(|layer| layer.name != "square-labels");
        let texts = others
            .flat_map(|layer| layer.items())
            .filter_map(|item| item.shape.text_area());
        let mut taken =
            Vec::from_iter(texts.map(|area| area.inflate(0.3 * style.font, 0.1 * style.font)));
        for &dimension in dimensions
            .iter()
            .filter(|_| dimensions.len() <= MAX_DIMENSIONS)
        {
            let own = self
                .squares()
                .find(|(square, _)| *square == dimension.unknown.subsquare);
            let Some((_, square)) = own else { continue };
            let [start, end] = dimension.ends(square, self.origin);
            self.draw_double_arrow(start, end, style);
            // On a short arrow the name would hide both heads, so it steps out of the square.
            let aside = match start.distance(end) < 2.6 * style.font {
                true if dimension.is_second => 0.8 * style.font,
                true => -0.8 * style.font,
                false => 0.0,
            };
            let across = match dimension.along {
                Colour::WestEast => Vec2::new(0.0, 1.0),
                Colour::NorthSouth => Vec2::new(1.0, 0.0),
            };
            // The name steps further, to either side, until it is clear of other text.
            let font = (0.9 * style.font).max(style.least_font() / ScriptLevel::Subscript.size());
            let steps = (0..8).flat_map(|steps| [steps, -steps]);
            let mut areas = steps.map(|steps| {
                let shift = aside + 0.7 * font * f64::from(steps);
                self.name_area(
                    start.midpoint(end) + across * shift,
                    dimension.unknown,
                    font,
                )
            });
            if let Some(area) = areas.find(|&area| !taken.iter().any(|other| other.overlaps(area)))
            {
                taken.push(area);
                self.draw_name(dimension.unknown, area, font);
            }
        }
    }

    /// As near to a point as the page allows.
    fn name_area(&self, centre: Point, unknown: Unknown, font: f64) -> Rect {
        let size = Size::new(text::formula_width(&name(unknown)) + 0.1, 1.15) * font;
        let half = size.to_vec2() / 2.0;
        let x = centre.x.min(self.size.width - half.x).max(half.x);
        let y = centre.y.min(self.size.height - half.y).max(half.y);
        Rect::from_center_size((x, y), size)
    }

    fn draw_double_arrow(&mut self, start: Point, end: Point, style: &Style) {
        let stroke = Stroke::solid(Ink::Line, 1.2 * style.line);
        self.add("dimensions", Shape::line(start, end).stroked(stroke));
        let length = (0.5 * style.font).min(0.45 * start.distance(end));
        for (tip, tail) in [(start, end), (end, start)] {
            let direction = (tip - tail).unit();
            let head = Shape::arrowhead(tip - direction * (length / 2.0), direction, length);
            self.add("dimensions", head.filled(Ink::Line));
        }
    }

    fn draw_name(&mut self, unknown: Unknown, area: Rect, font: f64) {
        // Half a letter would show from behind it.
        let labels = self
            .layers
            .iter_mut()
            .filter(|layer| layer.name == "square-labels");
        for group in labels.flat_map(|layer| &mut layer.groups) {
            group.items.retain(|item| {
                item.shape
                    .text_area()
                    .is_none_or(|own| !own.overlaps(area.inset(-0.1 * font)))
            });
        }
        let backing = Shape::rounded(area, 0.3 * font).filled(Ink::Paper);
        let label = Shape::label(area.center(), font, &name(unknown), true);
        self.add("dimension-names", backing);
        self.add("dimension-names", label.filled(Ink::Line));
    }
}
