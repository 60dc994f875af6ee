use proptest::prelude::*;

use super::*;
use crate::tiling::samples::seeded;

fn add(system: &mut Echelon, terms: &[(usize, i64)], constant: i64) -> Verdict {
    system.add(terms, constant, |_, _| ()).unwrap()
}

#[test]
fn equations_prove_new_redundant_or_inconsistent() {
    let mut system = Echelon::new(2);
    assert_eq!(
        add(&mut system, &[(0, 2), (1, 3)], 1),
        Verdict::New { pivot: 0 }
    );
    assert_eq!(
        system.solve(),
        Ok(None),
        "one equation in two unknowns is underdetermined"
    );
    assert_eq!(add(&mut system, &[(0, 4), (1, 6)], 2), Verdict::Redundant);
    assert_eq!(
        add(&mut system, &[(0, 4), (1, 6)], 3),
        Verdict::Inconsistent
    );
    assert_eq!(
        add(&mut system, &[(0, 1), (1, -1)], 0),
        Verdict::New { pivot: 1 }
    );
    assert_eq!(system.solve().unwrap().unwrap().value(0).to_string(), "1/5");
}

#[test]
fn a_combination_is_divided_by_its_gcd() {
    let mut system = Echelon::new(2);
    add(&mut system, &[(0, 2), (1, 1)], 1);
    let mut seen = Vec::new();
    system
        .add(&[(0, 3), (1, 6)], 3, |step, row| {
            seen.push((step, row.clone()))
        })
        .unwrap();
    assert_eq!(
        seen,
        [(
            Combination {
                pivot: 0,
                own: 2,
                other: 3,
                divisor: 3
            },
            Row::new(&[(1, 3)], 1)
        )]
    );
}

#[test]
fn overflow_is_an_error() {
    let mut system = Echelon::new(2);
    add(&mut system, &[(0, i64::MAX), (1, 1)], 0);
    assert_eq!(system.add(&[(0, 2), (1, 3)], 0, |_, _| ()), Err(Overflow));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_solution_satisfies_every_equation_whatever_was_undone(
        rows in prop::collection::vec(prop::collection::vec(-4..5i64, 6), 16),
    ) {
        let terms = |row: &[i64]| row[..5].iter().copied().enumerate().collect::<Vec<_>>();
        let mut system = Echelon::new(5);
        let mut kept = Vec::new();
        for pair in rows.chunks(2) {
            let rank = system.rank();
            add(&mut system, &terms(&pair[0]), pair[0][5]);
            system.truncate(rank);
            if add(&mut system, &terms(&pair[1]), pair[1][5]) != Verdict::Inconsistent {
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
