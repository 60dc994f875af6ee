use std::collections::HashSet;

use proptest::prelude::*;

use super::*;
use crate::enumeration::{Method, Query};
use crate::fewest::fewest;
use crate::tiling::samples::seeded;
use crate::tiling::{Dissection, Square, Symmetry};
use crate::transversal::Graph;

fn board(extent: &str, code: &str) -> PlayedBoard {
    PlayedBoard::read(extent.parse().unwrap(), code).unwrap()
}

fn best(side: u64, method: Method) -> Vec<Dissection> {
    let query = Query::order(fewest(side).unwrap().order()).with_side(side);
    let mut quilts = Vec::new();
    let listed = query
        .with_method(method)
        .for_each(|quilt| quilts.push(quilt.clone()));
    listed.unwrap();
    quilts
}

fn all_ways_round(quilts: &[Dissection]) -> Vec<HashSet<Square>> {
    let turned = |quilt: &Dissection, symmetry: Symmetry| {
        let squares = quilt.squares().iter();
        squares
            .map(|&it| symmetry.square(it, quilt.width(), quilt.height()))
            .collect()
    };
    quilts
        .iter()
        .flat_map(|quilt| Symmetry::all().map(move |symmetry| turned(quilt, symmetry)))
        .collect()
}

fn squares(most: usize) -> impl Strategy<Value = Vec<Square>> {
    let square = (0..20u64, 0..20u64, 1..9u64).prop_map(|(x, y, size)| Square { x, y, size });
    prop::collection::vec(square, 0..most)
}

fn boards() -> impl Strategy<Value = PlayedBoard> {
    (2..20u64, 2..20u64, squares(30)).prop_map(|(width, height, squares)| {
        PlayedBoard::empty(BoardSize { width, height }).with(squares)
    })
}

#[test]
fn a_bad_board_is_refused_with_its_cause() {
    for (code, cause) in [
        (
            "0.0.7-6.6.2",
            "size 2 at (6, 6) overlaps the square of size 7",
        ),
        ("7.0.7", "size 7 at (7, 0) leaves the board"),
        ("18446744073709551615.0.2", "leaves the board"),
        ("0.0.13", "is the whole board"),
        ("0.0.0", "“0.0.0” is not a square"),
        ("0.0.1-3.4", "“3.4” is not a square"),
    ] {
        let error = PlayedBoard::read("13".parse().unwrap(), code).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
    for extent in ["1", "101", "13x", "13x101", "2x3x4", "six"] {
        assert!(extent.parse::<BoardSize>().is_err(), "{extent}");
    }
    assert_eq!("13 × 11".parse::<BoardSize>().unwrap().to_string(), "13x11");
}

#[test]
fn a_drag_grows_any_way_and_stops_at_a_neighbour() {
    let dragged = |from, x, y| {
        let mut hand = HeldSquare::at(&board("13", "0.0.7"), from, 0.8);
        hand.drag(BoardCell { x, y });
        hand.board().code()
    };
    assert_eq!(dragged([7.5, 0.5], 9, 1), "0.0.7-7.0.3");
    assert_eq!(dragged([12.5, 0.5], 0, 12), "0.0.7-7.0.6");
    assert_eq!(dragged([12.5, 12.5], 12, 9), "0.0.7-9.9.4");
    assert_eq!(dragged([6.8, 6.8], 4, 3), "0.0.5");
    assert_eq!(dragged([3.5, 3.5], 12, 5), "6.2.7");
}

#[test]
fn a_quilt_is_scored_against_the_fewest_unless_its_sizes_share_a_factor() {
    let score = |code| {
        Score::new(
            &board("4", code).filled(),
            Some(TargetScore::of_quilt(&fewest(4).unwrap())),
        )
    };
    assert_eq!(score("0.0.2"), Score::Enlarged { factor: 2, side: 4 });
    assert_eq!(
        score(""),
        Score::Over {
            by: 1,
            is_quilt: true
        }
    );
    assert_eq!(
        score("0.0.1"),
        Score::Over {
            by: 1,
            is_quilt: true
        }
    );
    assert_eq!(score("0.0.1-1.1.1"), Score::Fewest);
    assert_eq!(
        Score::new(&board("4x2", "0.0.2").filled(), None),
        Score::Covered
    );
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn no_gesture_loses_a_square_or_makes_an_overlap(
        start in boards(),
        from in [-1.0..21.0, -1.0..21.0],
        path in prop::collection::vec(([0.0..21.0, 0.0..21.0], 0..4usize, any::<bool>()), 0..8),
    ) {
        let is_new = start.square_at(start.extent().cell_at(from)).is_none();
        let mut hand = HeldSquare::at(&start, from, 0.8);
        for (to, way, is_shifted) in path {
            hand.drag(start.extent().cell_at(to));
            let step = [[1, 0], [0, 1], [-1, 0], [0, -1]][way];
            hand.press(if is_shifted { HandKey::ShiftedArrow(step) } else { HandKey::Arrow(step) });
            let now = hand.board();
            prop_assert_eq!(now.squares().len(), start.squares().len() + usize::from(is_new));
            prop_assert_eq!(PlayedBoard::read(now.extent(), &now.code()), Ok(now));
        }
    }

    #[test]
    fn filling_takes_the_largest_each_time_and_the_contacts_are_the_graphs(start in boards()) {
        let full = start.clone().filled();
        let mut board = start;
        for &square in &full.squares()[board.squares().len()..] {
            let larger = |BoardCell { x, y }| Square { x, y, size: square.size + 1 };
            prop_assert!(!board.bare_cells().any(|cell| board.has_room_for(larger(cell))));
            board = board.with([square]);
        }
        let quilt = full.quilt().unwrap();
        let contacts = PlayedBoard::empty(full.extent()).with(quilt.squares().to_vec()).contacts();
        let edges = Graph::new(&quilt, &[]).edges;
        prop_assert_eq!(contacts.len() + quilt.cross_count(), edges.len());
        prop_assert!(contacts.iter().all(|edge| edges.contains(edge)));
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    /// The truth is from the exact-cover engine, whose lists the hints do not use.
    #[test]
    fn hints_tell_the_truth_and_lead_to_a_finish(
        side in 2..=14u64,
        pick in any::<prop::sample::Index>(),
        kept in any::<u16>(),
        strays in squares(4),
    ) {
        let finishes = all_ways_round(&best(side, Method::Cover));
        let mut some = Vec::from_iter(pick.get(&finishes).iter().copied());
        some.sort_by_key(Square::reading_order);
        let some = some.into_iter().enumerate().filter(|(at, _)| kept >> at & 1 == 1);
        let mut board = PlayedBoard::empty(BoardSize { width: side, height: side }).with(some.map(|(_, it)| it)).with(strays);
        let lists = best(side, Method::Network);
        let can_finish = |board: &PlayedBoard| {
            finishes.iter().any(|finish| board.squares().iter().all(|it| finish.contains(it)))
        };
        while let Some(hint) = Hint::new(&board, &lists) {
            prop_assert_eq!(matches!(hint, Hint::Place(_)), can_finish(&board));
            let next = match hint {
                Hint::Place(square) => board.clone().with([square]),
                Hint::TakeBack(square) => board.without(square),
            };
            prop_assert!(next != board && (can_finish(&next) || !can_finish(&board)));
            board = next;
        }
        prop_assert_eq!(Score::new(&board, Some(TargetScore::of_quilt(&fewest(side).unwrap()))), Score::Fewest);
    }
}
