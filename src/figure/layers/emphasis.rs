//! What a figure points out: shaded squares, and a traverse or a pocket.

use crate::figure::error::FigureErrorKind as Kind;
use crate::figure::scene::Ink;
use crate::figure::{FigureError, Highlight, Style, View};
use crate::planar::Vertex;
use crate::tiling::{Dissection, Resolution, Segment, Subsquare};
use crate::transversal::{Colour, Edge, Graph};

#[derive(Default)]
pub struct Emphasis {
    shaded: Vec<Subsquare>,
    /// The one path of a traverse, or the two of a pocket.
    paths: Vec<Vec<Vertex>>,
    /// The segment that a pocket goes round.
    pub segment: Option<Segment>,
}

/// The squares that a setting names, if the dissection has them all.
pub fn named_squares(
    setting: &'static str,
    numbers: &[usize],
    order: usize,
) -> Result<Vec<Subsquare>, FigureError> {
    match numbers.iter().find(|&&number| number >= order) {
        None => Ok(numbers.iter().copied().map(Subsquare::new).collect()),
        Some(&number) => Err(FigureError::from(Kind::NoSuchSquare {
            setting,
            letter: Subsquare::new(number).to_string(),
            last: Subsquare::new(order - 1).to_string(),
        })),
    }
}

impl Emphasis {
    pub fn new(
        dissection: &Dissection,
        resolutions: &[Resolution],
        graph: &Graph,
        style: &Style,
    ) -> Result<Emphasis, FigureError> {
        let mut emphasis = Emphasis {
            shaded: named_squares("shade", &style.shade, dissection.order())?,
            ..Emphasis::default()
        };
        let Some(highlight) = &style.highlight else {
            return Ok(emphasis);
        };
        let through = |squares: &[usize], colour: Colour| {
            traverse(
                graph,
                named_squares("highlight", squares, dissection.order())?,
                colour,
            )
        };
        match highlight {
            Highlight::Down(squares) => {
                emphasis.paths = vec![through(squares, Colour::NorthSouth)?]
            }
            Highlight::Across(squares) => {
                emphasis.paths = vec![through(squares, Colour::WestEast)?]
            }
            &Highlight::Pocket(number) => {
                let segments = dissection.segments(resolutions);
                // The top and the base have no pocket.
                let count = segments.len() - 2;
                let segment = segments.into_iter().nth(number);
                let pocket = segment.as_ref().and_then(|segment| graph.pocket(segment));
                let pocket = pocket.ok_or(Kind::NoSuchPocket { number, count })?;
                emphasis.paths = vec![pocket.over, pocket.under];
                emphasis.segment = segment;
            }
        }
        Ok(emphasis)
    }

    /// All else steps back from a pocket, as it does on the screen.
    pub fn dims_the_rest(&self) -> bool {
        self.segment.is_some()
    }

    pub fn lights_edge(&self, edge: &Edge) -> bool {
        let mut steps = self.paths.iter().flat_map(|path| path.windows(2));
        steps.any(|step| step == [edge.from, edge.to])
    }

    pub fn lights_square(&self, subsquare: Subsquare, view: View) -> bool {
        match &self.segment {
            // Without the graph, a pocket is the squares on its segment.
            Some(Segment { above, below, .. }) if !view.graph => {
                above.contains(&subsquare) || below.contains(&subsquare)
            }
            _ => self
                .paths
                .iter()
                .any(|path| path.contains(&subsquare.into())),
        }
    }

    /// The ink of a wire or a node. What is not in a pocket steps back.
    pub fn network_ink(&self, is_lit: bool) -> Ink {
        if self.dims_the_rest() && !is_lit {
            Ink::Faint
        } else {
            Ink::Network
        }
    }

    /// The ink of a square that stands out.
    pub fn ink(&self, subsquare: Subsquare, view: View) -> Option<Ink> {
        if self.shaded.contains(&subsquare) {
            return Some(Ink::Shade);
        }
        self.lights_square(subsquare, view).then_some(Ink::Accent)
    }
}

/// The path from side to side through some squares, if the graph has it.
fn traverse(
    graph: &Graph,
    squares: Vec<Subsquare>,
    colour: Colour,
) -> Result<Vec<Vertex>, FigureError> {
    let forward = colour.forward();
    let mut path = vec![Vertex::from(forward.opposite())];
    path.extend(squares.into_iter().map(Vertex::from));
    path.push(forward.into());
    for step in path.windows(2) {
        let mut neighbours = graph.neighbours(step[0]);
        if !neighbours.any(|next| next.vertex == step[1] && next.side == forward) {
            return Err(FigureError::from(Kind::NotATraverse {
                colour: colour.name(),
                from: step[0].to_string(),
                to: step[1].to_string(),
            }));
        }
    }
    Ok(path)
}
