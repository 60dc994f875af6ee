//! Tinting squares by size, so that touching squares of different sizes never share a tint.

use std::cmp::Reverse;

use crate::figure::scene::palette::{self, TINT_COUNT};
use crate::tiling::{Dissection, Square, Subsquare};
use crate::transversal::Graph;

/// By subsquare. Sizes choose in turn, largest first, and each keeps its usual tint if it can.
///
/// At most eight larger squares touch a square, even counting corners, so one square always has a tint
/// left. If all the squares of one size together have none, each chooses for itself.
pub fn tints(dissection: &Dissection, graph: &Graph) -> Vec<u8> {
    tints_among(TINT_COUNT, dissection, graph)
}

/// As [`tints`], out of an author's few. Touching squares may then have to share one.
pub fn tints_among(count: u8, dissection: &Dissection, graph: &Graph) -> Vec<u8> {
    let squares = dissection.squares();
    let neighbours = |square: Subsquare| {
        let around = graph.neighbours(square.into());
        around.filter_map(|next| next.vertex.subsquare()).collect()
    };
    let mut touching: Vec<Vec<Subsquare>> = dissection.subsquares().map(neighbours).collect();
    for cross in dissection.crosses() {
        for (a, b) in [
            (cross.north_west, cross.south_east),
            (cross.north_east, cross.south_west),
        ] {
            touching[a].push(b);
            touching[b].push(a);
        }
    }

    let mut largest_first: Vec<Subsquare> = dissection.subsquares().collect();
    largest_first.sort_by_key(|&square| Reverse(squares[square].size));
    let mut tints = vec![0; squares.len()];
    for alike in largest_first.chunk_by(|&a, &b| squares[a].size == squares[b].size) {
        let size = squares[alike[0]].size;
        let free_for = |group: &[Subsquare], tints: &[u8]| {
            let around = group.iter().flat_map(|&square| &touching[square]);
            let larger = around.filter(|&&other| squares[other].size > size);
            free_tint(
                count,
                size,
                &larger.map(|&other| tints[other]).collect::<Vec<_>>(),
            )
        };
        let shared = free_for(alike, &tints);
        for &square in alike {
            let own = shared.or_else(|| free_for(&[square], &tints));
            tints[square] = own.unwrap_or(palette::tint_index(size) % count);
        }
    }
    tints
}

/// As [`tints`], for the squares of a tiling in any order. Some may have shrunk to nothing.
/// While they are not yet a tiling, each has the usual tint of its size.
pub fn tints_of_squares(squares: &[Square]) -> Vec<u8> {
    let real = Vec::from_iter(squares.iter().copied().filter(|square| square.size > 0));
    let Ok(dissection) = Dissection::from_squares(&real) else {
        return squares
            .iter()
            .map(|it| palette::tint_index(it.size))
            .collect();
    };
    let tints = tints(&dissection, &Graph::new(&dissection, &[]));
    let place = |square: &Square| dissection.squares().iter().position(|it| it == square);
    squares
        .iter()
        .map(|square| place(square).map_or(0, |at| tints[at]))
        .collect()
}

/// One that does not even look like any that is taken, if there is one.
fn free_tint(count: u8, size: u64, taken: &[u8]) -> Option<u8> {
    let usual = palette::tint_index(size);
    let all = (0..count).map(|step| (usual + step) % count);
    let free = all.filter(|tint| !taken.contains(tint));
    free.min_by_key(|&tint| taken.contains(&palette::look_alike(tint)))
}
