//! Dissections for tests: famous ones, and random ones.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::{Dissection, Square, Symmetry};

pub fn from_tablecode(code: &str) -> Dissection {
    let numbers: Vec<u64> = code
        .split(' ')
        .map(|number| number.parse().unwrap())
        .collect();
    Dissection::from_sizes(numbers[1], Some(numbers[2]), &numbers[3..]).unwrap()
}

/// Figure 1 of Wynn (2014).
pub fn figure_one() -> Dissection {
    from_tablecode("8 5 5 3 2 2 2 1 1 1 1")
}

/// The first perfect squared square (Duijvestijn, 1978).
pub fn duijvestijn() -> Dissection {
    from_tablecode("21 112 112 50 35 27 8 19 15 17 11 6 24 29 25 9 2 7 18 16 42 4 37 33")
}

/// The same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(173),
        failure_persistence: None,
        ..Config::default()
    }
}

/// Fills a rectangle cell by cell, each size drawn from `picks` among those that fit.
fn filled(width: u64, height: u64, picks: &[u64], largest: u64) -> Dissection {
    let mut depths = vec![0; width as usize];
    let mut squares = Vec::new();
    for pick in picks.iter().cycle() {
        let y = *depths.iter().min().unwrap();
        if y == height {
            break;
        }
        let x = depths.iter().position(|&depth| depth == y).unwrap();
        let room = depths[x..].iter().take_while(|&&depth| depth == y).count() as u64;
        let size = 1 + pick % room.min(height - y).min(largest);
        depths[x..x + size as usize].fill(y + size);
        squares.push(Square {
            x: x as u64,
            y,
            size,
        });
    }
    Dissection::from_squares(&squares).unwrap()
}

/// Any squared rectangle with sides to `limit`, in any orientation.
pub fn rectangles(limit: u64) -> impl Strategy<Value = Dissection> {
    (
        1..=limit,
        1..=limit,
        prop::collection::vec(0..60u64, 40),
        0..8usize,
    )
        .prop_map(|(w, h, picks, turn)| {
            filled(w, h, &picks, u64::MAX).transformed(Symmetry::all().nth(turn).unwrap())
        })
}

/// Any square with a side from 2 to `limit`, cut into smaller squares.
pub fn squares(limit: u64) -> impl Strategy<Value = Dissection> {
    (2..=limit, prop::collection::vec(0..60u64, 40))
        .prop_map(|(side, picks)| filled(side, side, &picks, side - 1))
}
