//! A grid of letters, one for each unit cell.

use super::decode::is_blank;
use super::error::Cause;
use crate::tiling::{Dissection, Square};

/// The cells of a line that could be a row of a grid: letters run together, or each set apart.
pub fn row(text: &str) -> Option<Vec<char>> {
    let words = text
        .split(|c| is_blank(c) || ",;|\"".contains(c))
        .filter(|word| !word.is_empty());
    let is_row = words
        .clone()
        .all(|word| word.chars().all(char::is_alphabetic))
        && (words.clone().count() == 1 || words.clone().all(|word| word.chars().count() == 1));
    is_row
        .then(|| words.flat_map(str::chars).collect())
        .filter(|cells: &Vec<char>| !cells.is_empty())
}

/// A letter may be used again, for a square that does not share an edge with its namesake.
pub fn read(rows: &[Vec<char>]) -> Result<Dissection, Cause> {
    let width = rows[0].len();
    if let Some(index) = rows.iter().position(|row| row.len() != width) {
        return Err(Cause::RaggedGrid {
            row: index + 1,
            found: rows[index].len(),
            expected: width,
        });
    }
    let mut depths = vec![0; width];
    let mut squares = Vec::new();
    for (y, row) in rows.iter().enumerate() {
        for (x, &letter) in row.iter().enumerate() {
            if depths[x] > y {
                continue;
            }
            let size = row[x..]
                .iter()
                .take_while(|&&other| other == letter)
                .count();
            let has = |x: usize, y: usize| rows.get(y).and_then(|row| row.get(x)) == Some(&letter);
            let filled = (y..y + size).all(|y| (x..x + size).all(|x| has(x, y)));
            let spills = (0..size).any(|at| {
                has(x + at, y + size) || has(x + size, y + at) || has(x.wrapping_sub(1), y + at)
            });
            if !filled || spills {
                return Err(Cause::NotASquare {
                    letter,
                    row: y + 1,
                    column: x + 1,
                });
            }
            depths[x..x + size].fill(y + size);
            squares.push(Square {
                x: x as u64,
                y: y as u64,
                size: size as u64,
            });
        }
    }
    Ok(Dissection::from_squares(&squares)?)
}
