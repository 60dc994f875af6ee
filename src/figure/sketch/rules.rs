//! A small picture of each of the two rules.

use kurbo::{Point, Size};

use super::tile::SketchSquare;
use crate::figure::scene::{Ink, Scene, Shape, Stroke, Vec2Ext};
use crate::transversal::Colour;

const SIZE: f64 = 100.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RuleDiagram {
    /// Three squares that meet at a T.
    Triangle,
    /// A square with a neighbour on every side.
    Vertex,
}

impl RuleDiagram {
    pub fn scene(self) -> Scene {
        let mut scene = Scene::new(Size::new(SIZE, SIZE), false);
        let tile = |x, y, size| SketchSquare {
            centre: Point::new(x, y),
            size,
        };
        match self {
            RuleDiagram::Triangle => {
                let above = tile(50.0, 26.0, 48.0);
                let left = tile(26.0, 74.0, 48.0);
                let right = tile(74.0, 74.0, 48.0);
                draw_squares(&mut scene, &[above, left, right]);
                let bar = Shape::line(Point::new(26.0, 50.0), Point::new(74.0, 50.0));
                let stem = Shape::line(Point::new(50.0, 50.0), Point::new(50.0, 98.0));
                for line in [bar, stem] {
                    scene.add("outlines", line.stroked(Stroke::solid(Ink::Line, 3.5)));
                }
                draw_edge(&mut scene, above.centre, left.centre, Colour::NorthSouth);
                draw_edge(&mut scene, above.centre, right.centre, Colour::NorthSouth);
                draw_edge(&mut scene, left.centre, right.centre, Colour::WestEast);
            }
            RuleDiagram::Vertex => {
                let middle = tile(50.0, 50.0, 32.0);
                let above = tile(50.0, 18.0, 32.0);
                let right = [tile(82.0, 34.0, 32.0), tile(82.0, 66.0, 32.0)];
                let below = tile(50.0, 82.0, 32.0);
                let left = tile(18.0, 50.0, 32.0);
                draw_squares(
                    &mut scene,
                    &[middle, above, right[0], right[1], below, left],
                );
                draw_edge(&mut scene, above.centre, middle.centre, Colour::NorthSouth);
                draw_edge(&mut scene, middle.centre, below.centre, Colour::NorthSouth);
                draw_edge(&mut scene, left.centre, middle.centre, Colour::WestEast);
                for neighbour in right {
                    draw_edge(
                        &mut scene,
                        middle.centre,
                        neighbour.centre,
                        Colour::WestEast,
                    );
                }
            }
        }
        scene
    }
}

fn draw_squares(scene: &mut Scene, tiles: &[SketchSquare]) {
    for tile in tiles {
        let outline = Stroke::solid(Ink::Muted, 1.0);
        scene.add("squares", tile.shape().filled(Ink::Paper).outlined(outline));
    }
}

fn draw_edge(scene: &mut Scene, from: Point, to: Point, colour: Colour) {
    let stroke = match colour {
        Colour::NorthSouth => Stroke::dashed(Ink::NorthSouth, 1.5),
        Colour::WestEast => Stroke::solid(Ink::WestEast, 1.5),
    };
    scene.add("edges", Shape::line(from, to).stroked(stroke));
    let arrowhead = Shape::arrowhead(from.lerp(to, 0.7), (to - from).unit(), 10.0);
    scene.add("edges", arrowhead.filled(stroke.ink));
    for centre in [from, to] {
        scene.add(
            "vertices",
            Shape::Circle {
                centre,
                radius: 3.0,
            }
            .filled(Ink::Line),
        );
    }
}
