//! The fewest squares for a rectangle.

use serde::{Deserialize, Serialize};

use super::ComputeWorker;
use crate::fewest::rectangle::{FewestRectangle, RectangleSize, RectangleSolver, new_table};
use crate::network::shapes::ShapeTable;
use crate::worker::{Code, Fallible, ProgressReporter, Request};

/// Progress is reported in steps of this share.
const REPORTED_STEP: f64 = 0.01;

/// Searches to a depth, going on from the last request if that was for the same rectangle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TileRectangle {
    pub size: RectangleSize,
    pub depth: usize,
}

/// A [`FewestRectangle`] in a message.
#[derive(Serialize, Deserialize)]
pub struct Tiled {
    size: RectangleSize,
    order: usize,
    lower_bound: usize,
    code: Option<Code>,
}

impl Tiled {
    pub fn answer(&self) -> FewestRectangle {
        FewestRectangle {
            size: self.size,
            order: self.order,
            lower_bound: self.lower_bound,
            tiling: self.code.as_ref().map(Code::dissection),
        }
    }
}

#[derive(Default)]
pub struct Memory {
    shapes: Option<ShapeTable>,
    solver: Option<(RectangleSize, RectangleSolver)>,
}

impl Request for TileRectangle {
    type Program = ComputeWorker;
    type Reply = Tiled;

    fn answer(self, worker: &mut ComputeWorker, progress: ProgressReporter) -> Fallible<Tiled> {
        let TileRectangle { size, depth } = self;
        let Memory { shapes, solver } = &mut worker.rectangles;
        let shapes = shapes.get_or_insert_with(new_table);
        solver.take_if(|(solved, _)| *solved != size);
        let (_, solver) = solver.get_or_insert_with(|| (size, RectangleSolver::new(size, shapes)));
        let mut reported = 0.0;
        // The search is stopped only by terminating the worker.
        let _ = solver.deepen(depth, shapes, &mut |done| {
            if (done - reported).abs() >= REPORTED_STEP {
                reported = done;
                progress(done);
            }
            Ok(())
        });
        let answer = solver.answer();
        Ok(Tiled {
            size,
            order: answer.order(),
            lower_bound: answer.lower_bound(),
            code: answer.tiling().map(Code::new),
        })
    }
}
