//! A cover in all eight orientations at once, to tell whether it is canonical.

use std::cmp::Ordering;

use crate::tiling::{Square, Symmetries, Symmetry};

/// Each image holds a square's size in the cell at its North-West corner, and zero elsewhere.
/// Read in rows, the sizes are that orientation's tablecode, and images compare as their tablecodes do.
pub struct CellGrid {
    side: usize,
    /// One after another, by symmetry.
    images: Vec<u8>,
    shown: Vec<Square>,
}

impl CellGrid {
    pub fn new(side: usize) -> CellGrid {
        CellGrid {
            side,
            images: vec![0; Symmetry::all().count() * side * side],
            shown: Vec::new(),
        }
    }

    /// One cover differs from the last only in its final few squares, so only those are changed.
    pub fn show(&mut self, squares: &[Square]) {
        let same = self
            .shown
            .iter()
            .zip(squares)
            .take_while(|(old, new)| old == new)
            .count();
        while self.shown.len() > same
            && let Some(square) = self.shown.pop()
        {
            self.mark(square, 0);
        }
        for &square in &squares[same..] {
            self.mark(square, square.size as u8);
            self.shown.push(square);
        }
    }

    #[inline]
    fn mark(&mut self, square: Square, value: u8) {
        let side = self.side;
        for symmetry in Symmetry::all() {
            let Square { x, y, .. } = symmetry.square(square, side as u64, side as u64);
            self.images[(symmetry.index() * side + y as usize) * side + x as usize] = value;
        }
    }

    fn image(&self, symmetry: Symmetry) -> &[u8] {
        let cells = self.side * self.side;
        &self.images[symmetry.index() * cells..][..cells]
    }

    /// The symmetries of the cover on show, unless another of its orientations has a greater tablecode.
    pub fn symmetries_if_canonical(&self) -> Option<Symmetries> {
        let own = self.image(Symmetry::IDENTITY);
        Symmetry::all()
            .skip(1)
            .try_fold(Symmetries::TRIVIAL, |symmetries, symmetry| {
                match self.image(symmetry).iter().cmp(own) {
                    Ordering::Less => Some(symmetries),
                    Ordering::Equal => Some(symmetries.with(symmetry)),
                    Ordering::Greater => None,
                }
            })
    }

    /// The squares in tablecode order.
    pub fn read(&self, squares: &mut Vec<Square>) {
        // Every cell is written and only corners are kept, which leaves no branch to mispredict.
        squares.resize(self.side * self.side + 1, Square::default());
        let mut count = 0;
        for (y, row) in self.image(Symmetry::IDENTITY).chunks(self.side).enumerate() {
            for (x, &size) in row.iter().enumerate() {
                squares[count] = Square {
                    x: x as u64,
                    y: y as u64,
                    size: size.into(),
                };
                count += usize::from(size != 0);
            }
        }
        squares.truncate(count);
    }
}
