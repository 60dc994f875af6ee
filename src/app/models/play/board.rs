//! A rectangle of cells, with squares on it that neither overlap nor stick out.

use std::fmt::{self, Display};
use std::ops::RangeInclusive;
use std::str::FromStr;

use crate::fewest::rectangle::Target;
use crate::planar::Vertex;
use crate::tiling::{Dissection, Side, Square, Subsquare};
use crate::transversal::{Colour, Edge};

const SIDES: RangeInclusive<u64> = 2..=100;

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum BoardError {
    #[error(
        "“{0}” is not the size of a board. Give a side from 2 to 100, such as 13, or two, such as 13x11"
    )]
    BadExtent(String),
    #[error("“{0}” is not a square. Each is written as x.y.size, such as 0.7.6")]
    BadSquare(String),
    #[error("{} leaves the board", described(*.0))]
    Outside(Square),
    #[error("{} overlaps {}", described(*.0), described(*.1))]
    Overlap(Square, Square),
    #[error("{} is the whole board, which must be cut", described(*.0))]
    Uncut(Square),
}

fn described(Square { x, y, size }: Square) -> String {
    format!("the square of size {size} at ({x}, {y})")
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct BoardCell {
    pub x: u64,
    pub y: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BoardSize {
    pub width: u64,
    pub height: u64,
}

impl BoardSize {
    /// If a board can be that size.
    pub fn of(target: Target) -> Option<BoardSize> {
        let (width, height) = match target {
            Target::Side(side) => (side, side),
            Target::Rectangle(size) => (size.width(), size.height()),
        };
        (SIDES.contains(&width) && SIDES.contains(&height)).then_some(BoardSize { width, height })
    }

    /// If it is a square.
    pub fn side(self) -> Option<u64> {
        (self.width == self.height).then_some(self.width)
    }

    /// The cell nearest to a point, which is measured in cells.
    pub fn cell_at(self, [x, y]: [f64; 2]) -> BoardCell {
        BoardCell {
            x: (x as u64).min(self.width - 1),
            y: (y as u64).min(self.height - 1),
        }
    }

    fn cells(self) -> impl DoubleEndedIterator<Item = BoardCell> {
        (0..self.height).flat_map(move |y| (0..self.width).map(move |x| BoardCell { x, y }))
    }

    fn holds(self, square: Square) -> bool {
        let ends_within = |start: u64, length| start.saturating_add(square.size) <= length;
        ends_within(square.x, self.width) && ends_within(square.y, self.height)
    }

    fn largest_square(self) -> u64 {
        self.side()
            .map_or(self.width.min(self.height), |side| side - 1)
    }
}

impl FromStr for BoardSize {
    type Err = BoardError;

    fn from_str(text: &str) -> Result<BoardSize, BoardError> {
        let extent = Target::parse(text).ok().and_then(BoardSize::of);
        extent.ok_or_else(|| BoardError::BadExtent(text.to_owned()))
    }
}

impl Display for BoardSize {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.side() {
            Some(side) => write!(f, "{side}"),
            None => write!(f, "{}x{}", self.width, self.height),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PlayedBoard {
    extent: BoardSize,
    /// In the order in which they were put down.
    squares: Vec<Square>,
    /// By cell, in reading order.
    owners: Vec<Option<usize>>,
}

impl PlayedBoard {
    pub fn empty(extent: BoardSize) -> PlayedBoard {
        PlayedBoard {
            extent,
            squares: Vec::new(),
            owners: vec![None; (extent.width * extent.height) as usize],
        }
    }

    /// From its extent and its [`code`](PlayedBoard::code).
    pub fn read(extent: BoardSize, code: &str) -> Result<PlayedBoard, BoardError> {
        let mut board = PlayedBoard::empty(extent);
        for text in code.split('-').filter(|text| !text.is_empty()) {
            let numbers: Result<Vec<u64>, _> = text.split('.').map(str::parse).collect();
            let Ok(&[x, y, size @ (1..)]) = numbers.as_deref() else {
                return Err(BoardError::BadSquare(text.to_owned()));
            };
            board.put(Square { x, y, size })?;
        }
        Ok(board)
    }

    pub fn code(&self) -> String {
        let codes = self.squares.iter();
        Vec::from_iter(codes.map(|Square { x, y, size }| format!("{x}.{y}.{size}"))).join("-")
    }

    pub fn extent(&self) -> BoardSize {
        self.extent
    }

    pub fn squares(&self) -> &[Square] {
        &self.squares
    }

    fn index(&self, BoardCell { x, y }: BoardCell) -> usize {
        (y * self.extent.width + x) as usize
    }

    fn owner(&self, cell: BoardCell) -> Option<usize> {
        self.owners[self.index(cell)]
    }

    pub fn square_at(&self, cell: BoardCell) -> Option<Square> {
        self.owner(cell).map(|index| self.squares[index])
    }

    pub fn bare_cells(&self) -> impl Iterator<Item = BoardCell> {
        let cells = self.extent.cells();
        cells.filter(|&cell| self.owner(cell).is_none())
    }

    /// Once it is covered.
    pub fn quilt(&self) -> Option<Dissection> {
        let is_covered = self.bare_cells().next().is_none();
        is_covered.then(|| Dissection::from_squares(&self.squares).ok())?
    }

    fn check(&self, square: Square) -> Result<(), BoardError> {
        if !self.extent.holds(square) {
            return Err(BoardError::Outside(square));
        }
        if square.size > self.extent.largest_square() {
            return Err(BoardError::Uncut(square));
        }
        match cells_of(square).find_map(|cell| self.square_at(cell)) {
            Some(other) => Err(BoardError::Overlap(square, other)),
            None => Ok(()),
        }
    }

    pub fn has_room_for(&self, square: Square) -> bool {
        square.size > 0 && self.check(square).is_ok()
    }

    fn put(&mut self, square: Square) -> Result<(), BoardError> {
        self.check(square)?;
        for cell in cells_of(square) {
            let index = self.index(cell);
            self.owners[index] = Some(self.squares.len());
        }
        self.squares.push(square);
        Ok(())
    }

    /// With each of these that has room, in turn.
    pub fn with(mut self, squares: impl IntoIterator<Item = Square>) -> PlayedBoard {
        for square in squares {
            let _ = self.put(square);
        }
        self
    }

    pub fn without(&self, square: Square) -> PlayedBoard {
        PlayedBoard::empty(self.extent)
            .with(self.squares.iter().copied().filter(|&own| own != square))
    }

    /// With the largest square that fits put down, again and again.
    pub fn filled(mut self) -> PlayedBoard {
        loop {
            let rooms = self.rooms();
            let largest = rooms.iter().copied().max().unwrap_or(0);
            let size = largest.min(self.extent.largest_square());
            if size == 0 {
                return self;
            }
            let places = self.extent.cells().zip(rooms);
            let fitting = places.filter(|&(_, room)| room >= size);
            self = self.with(fitting.map(|(BoardCell { x, y }, _)| Square { x, y, size }));
        }
    }

    /// By cell: the largest bare square that has its North-West corner there.
    fn rooms(&self) -> Vec<u64> {
        let mut rooms = vec![0; self.owners.len()];
        for BoardCell { x, y } in self.extent.cells().rev() {
            let room = |(x, y)| match x < self.extent.width && y < self.extent.height {
                true => rooms[self.index(BoardCell { x, y })],
                false => 0,
            };
            let [east, south, beyond] = [(x + 1, y), (x, y + 1), (x + 1, y + 1)].map(room);
            if self.owner(BoardCell { x, y }).is_none() {
                rooms[self.index(BoardCell { x, y })] = 1 + east.min(south).min(beyond);
            }
        }
        rooms
    }

    /// An edge for each stretch that a square shares with another, or with a side of the board.
    pub fn contacts(&self) -> Vec<Edge> {
        let mut edges = Vec::new();
        for (index, square) in self.squares.iter().enumerate() {
            let own = Vertex::from(Subsquare::new(index));
            let beside = |side: Side, cell: BoardCell| match cell.x < self.extent.width
                && cell.y < self.extent.height
            {
                true => self.owner(cell).map(|other| Subsquare::new(other).into()),
                false => Some(Vertex::from(side)),
            };
            let mut join = |from, to, colour| edges.push(Edge { from, to, colour });
            if square.y == 0 {
                join(Side::North.into(), own, Colour::NorthSouth);
            }
            if square.x == 0 {
                join(Side::West.into(), own, Colour::WestEast);
            }
            let (right, bottom) = (square.right(), square.bottom());
            (square.x..right)
                .filter_map(|x| beside(Side::South, BoardCell { x, y: bottom }))
                .for_each(|to| join(own, to, Colour::NorthSouth));
            (square.y..bottom)
                .filter_map(|y| beside(Side::East, BoardCell { x: right, y }))
                .for_each(|to| join(own, to, Colour::WestEast));
        }
        edges.dedup();
        edges
    }
}

fn cells_of(square: Square) -> impl Iterator<Item = BoardCell> {
    let row = move |y| (square.x..square.right()).map(move |x| BoardCell { x, y });
    (square.y..square.bottom()).flat_map(row)
}
