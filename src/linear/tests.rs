use proptest::prelude::*;

use super::*;
use crate::tiling::samples::seeded;

/// The terms with these coefficients, from the first column on.
fn terms(coefficients: &[i64]) -> Vec<Term> {
    let term = |(column, &coefficient)| Term {
        column,
        coefficient,
    };
    Column::all(coefficients.len())
        .zip(coefficients)
        .map(term)
        .collect()
}

fn add(system: &mut Echelon, coefficients: &[i64], constant: i64) -> Verdict {
    let verdict = system
        .add(&terms(coefficients), constant, |_, _| ())
        .unwrap();
    system.assert_invariants();
    verdict
}

#[test]
fn equations_prove_new_redundant_or_inconsistent() {
    let mut system = Echelon::new(2);
    assert_eq!(
        add(&mut system, &[2, 3], 1),
        Verdict::New {
            pivot: Column::new(0)
        }
    );
    assert_eq!(
        system.solve(),
        Ok(None),
        "one equation in two unknowns is underdetermined"
    );
    assert_eq!(add(&mut system, &[4, 6], 2), Verdict::Redundant);
    assert_eq!(add(&mut system, &[4, 6], 3), Verdict::Inconsistent);
    assert_eq!(
        add(&mut system, &[1, -1], 0),
        Verdict::New {
            pivot: Column::new(1)
        }
    );
    assert_eq!(
        system
            .solve()
            .unwrap()
            .unwrap()
            .value(Column::new(0))
            .to_string(),
        "1/5"
    );
}

#[test]
fn a_combination_is_divided_by_its_gcd() {
    let mut system = Echelon::new(2);
    add(&mut system, &[2, 1], 1);
    let mut seen = Vec::new();
    system
        .add(&terms(&[3, 6]), 3, |step, row| {
            seen.push((step, row.clone()))
        })
        .unwrap();
    assert_eq!(
        seen,
        [(
            Combination {
                pivot: Column::new(0),
                own: 2,
                other: 3,
                divisor: 3
            },
            Row::new(&terms(&[0, 3]), 1)
        )]
    );
}

#[test]
fn overflow_is_an_error() {
    let mut system = Echelon::new(2);
    add(&mut system, &[i64::MAX, 1], 0);
    assert_eq!(system.add(&terms(&[2, 3]), 0, |_, _| ()), Err(Overflow));
}

#[test]
fn a_definite_system_is_solved_over_its_determinant() {
    // 2x + y = 1 and x + 3y = 1 give x = 2/5 and y = 1/5.
    let solved = solve_definite(vec![vec![2, 1], vec![1, 3]], [vec![1, 1], vec![5, 0]]).unwrap();
    assert_eq!(solved.determinant, 5);
    assert_eq!(solved.numerators, [[2, 1], [15, -5]]);
    let huge = vec![vec![i128::MAX, 0], vec![0, 2]];
    assert_eq!(solve_definite(huge, [vec![1, 1]]), Err(Overflow));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_solution_satisfies_every_equation_whatever_was_undone(
        rows in prop::collection::vec(prop::collection::vec(-4..5i64, 6), 16),
    ) {
        let mut system = Echelon::new(5);
        let mut kept = Vec::new();
        for pair in rows.chunks(2) {
            let rank = system.rank();
            add(&mut system, &pair[0][..5], pair[0][5]);
            system.truncate(rank);
            system.assert_invariants();
            if add(&mut system, &pair[1][..5], pair[1][5]) != Verdict::Inconsistent {
                kept.push(&pair[1]);
            }
        }
        let solution = system.solve().unwrap();
        prop_assume!(solution.is_some());
        let Solution { numerators, denominator } = solution.unwrap();
        for row in kept {
            let sum: i64 = (0..5).map(|unknown| row[unknown] * numerators[unknown]).sum();
            prop_assert_eq!(sum, row[5] * denominator);
        }
        prop_assert_eq!(numerators.iter().fold(denominator, |factor, &n| num_integer::gcd(factor, n)), 1);
    }
}
