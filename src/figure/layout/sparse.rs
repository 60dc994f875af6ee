//! Solving sparse, symmetric, positive definite systems, by Cholesky's method.

use std::collections::BTreeSet;

/// This least pivot keeps an unknown that nothing holds from making the matrix singular.
const LEAST_PIVOT: f64 = 1e-9;

/// A matrix with room for the entries that elimination fills in.
pub struct SparseMatrix {
    /// By unknown, when it is eliminated.
    turns: Vec<usize>,
    /// By turn: the diagonal entry, and then those for later turns, each with its turn.
    rows: Vec<Vec<(usize, f64)>>,
}

impl SparseMatrix {
    /// Zeros, where the unknowns of each group may share entries. The unknown with the fewest neighbours is
    /// always eliminated next, which fills in little of the matrix of a planar graph.
    pub fn new(size: usize, groups: impl Iterator<Item = Vec<usize>>) -> SparseMatrix {
        let mut neighbours = Vec::from_iter((0..size).map(|own| BTreeSet::from([own])));
        for group in groups {
            group.iter().for_each(|&it| neighbours[it].extend(&group));
        }
        let mut waiting = BTreeSet::from_iter((0..size).map(|it| (neighbours[it].len(), it)));
        let (mut turns, mut patterns) = (vec![0; size], Vec::new());
        while let Some((_, next)) = waiting.pop_first() {
            let pattern = std::mem::take(&mut neighbours[next]);
            for &other in pattern.iter().filter(|&&other| other != next) {
                waiting.remove(&(neighbours[other].len(), other));
                neighbours[other].extend(&pattern);
                neighbours[other].remove(&next);
                waiting.insert((neighbours[other].len(), other));
            }
            turns[next] = patterns.len();
            patterns.push(pattern);
        }
        let row = |pattern: BTreeSet<usize>| {
            let in_turn = BTreeSet::from_iter(pattern.into_iter().map(|it| turns[it]));
            Vec::from_iter(in_turn.into_iter().map(|turn| (turn, 0.0)))
        };
        let rows = patterns.into_iter().map(row).collect();
        SparseMatrix { turns, rows }
    }

    pub fn clear(&mut self) {
        self.rows.iter_mut().flatten().for_each(|it| it.1 = 0.0);
    }

    /// Adds to the entry of two unknowns of one group, and so to its mirror image.
    pub fn add(&mut self, a: usize, b: usize, amount: f64) {
        let [a, b] = [self.turns[a], self.turns[b]];
        add_to(&mut self.rows[a.min(b)], a.max(b), amount);
    }

    /// Gives what the matrix takes to `values`. That uses up its entries.
    pub fn solve(&mut self, values: &[f64]) -> Vec<f64> {
        let mut in_turn = vec![0.0; values.len()];
        for (&turn, &value) in self.turns.iter().zip(values) {
            in_turn[turn] = value;
        }
        for turn in 0..values.len() {
            let mut row = std::mem::take(&mut self.rows[turn]);
            row[0].1 = row[0].1.max(LEAST_PIVOT);
            for (index, &(later, entry)) in row.iter().enumerate().skip(1) {
                let multiple = entry / row[0].1;
                in_turn[later] -= multiple * in_turn[turn];
                for &(column, entry) in &row[index..] {
                    add_to(&mut self.rows[later], column, -multiple * entry);
                }
            }
            self.rows[turn] = row;
        }
        for (turn, row) in self.rows.iter().enumerate().rev() {
            let known = row[1..]
                .iter()
                .map(|&(later, entry)| entry * in_turn[later]);
            in_turn[turn] = (in_turn[turn] - known.sum::<f64>()) / row[0].1;
        }
        self.turns.iter().map(|&turn| in_turn[turn]).collect()
    }
}

fn add_to(row: &mut [(usize, f64)], column: usize, amount: f64) {
    let place = row.partition_point(|&(own, _)| own < column);
    row[place].1 += amount;
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_ring_of_unknowns_is_solved_though_it_fills_in() {
        let pairs = (0..6).map(|it| vec![it, (it + 1) % 6]);
        let mut matrix = SparseMatrix::new(6, pairs.clone());
        for pair in pairs {
            matrix.add(pair[0], pair[0], 3.0);
            matrix.add(pair[0], pair[1], -1.0);
        }
        let expected = [5.0, -2.0, 0.0, 7.0, 1.0, 3.0];
        let product =
            |it: usize| 3.0 * expected[it] - expected[(it + 1) % 6] - expected[(it + 5) % 6];
        let solved = matrix.solve(&Vec::from_iter((0..6).map(product)));
        assert!(
            solved
                .iter()
                .zip(expected)
                .all(|(a, b)| (a - b).abs() < 1e-12)
        );
    }
}
