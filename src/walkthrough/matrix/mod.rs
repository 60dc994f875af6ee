//! The elimination matrix at one step: its rows, those in play, and what each says of the squares.

mod grid;
mod latex;

pub use grid::{GridRow, MatrixGrid, MatrixPart};

use super::SearchBoard;
use super::balance::{BarEquation, LengthSum};
use super::board::{Derivation, NewEquation};
use super::maths::{constant, equation, integer, local_equation, sum, unknown};
use super::origin::RowOrigin;
use super::wording::{arrow, placement};
use crate::figure::keys;
use crate::linear::{Column, Combination, Overflow, Row, Term, Verdict};
use crate::transversal::{Colour, Edge, Ending, Event, ExactTiling, Quantity, Unknown};

/// The origin of a row with more edges than this is counted, and not spelt out.
const MAX_SPELT_EDGES: usize = 4;

/// Once the lengths are scaled to whole numbers, so are the right-hand sides, so that all that it shows
/// is true together.
#[derive(Clone, Debug, PartialEq)]
pub struct MatrixView {
    pub order: usize,
    /// The accepted rows, in triangular order.
    pub rows: Vec<MatrixLine>,
    /// The new equation, until it joins them.
    pub pending: Option<MatrixLine>,
    /// The working of the step: an equation, what is done to it, and what that leaves.
    pub in_play: Vec<LineInPlay>,
    /// What the step says of the squares.
    pub statement: Option<DrawnStatement>,
    /// Whether the search is over, and has taken back every row.
    pub is_put_away: bool,
    /// What each coloured edge says.
    edges: Vec<DrawnStatement>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct MatrixLine {
    pub terms: Vec<Term>,
    pub constant: i128,
    pub equation: String,
    /// The value of its pivot, once that is found.
    pub value: Option<String>,
    /// The edge whose equation it is. A row that has been reduced is no longer any one edge's.
    pub edge: Option<Edge>,
    /// Whether the step adds it, subtracts it or solves it.
    pub is_active: bool,
    pub has_just_arrived: bool,
    /// Whether it has gone into reducing the new equation.
    pub was_subtracted: bool,
    pub statement: DrawnStatement,
}

#[derive(Clone, Debug, PartialEq)]
pub struct LineInPlay {
    /// What it is, or what is done with it.
    pub role: String,
    pub formula: String,
    /// The drawing of the row which the formula is about.
    pub statement: DrawnStatement,
}

/// An equation as it is drawn.
#[derive(Clone, Debug, PartialEq)]
pub struct DrawnStatement {
    pub balance: BarEquation,
    /// Where it came from. Its mathematics stands between dollar signs.
    pub caption: String,
    /// Whether the squares cannot obey it.
    pub is_false: bool,
    /// The keys of the edges that it came from, and of the squares that are still in it.
    pub lights: String,
}

impl DrawnStatement {
    /// `whole` is how the side of the whole is written.
    pub fn of_edge(edge: Edge, whole: &str) -> DrawnStatement {
        DrawnStatement {
            balance: BarEquation::of_edge(edge, whole),
            caption: format!("The edge {}: {}", arrow(edge), placement(edge)),
            is_false: false,
            lights: keys::edge_and_ends(edge.from, edge.to),
        }
    }

    fn of_tiling(tiling: &ExactTiling) -> DrawnStatement {
        let (width, height) = (tiling.width(), tiling.height());
        DrawnStatement {
            balance: BarEquation::of_width_and_height(tiling.squares()),
            caption: format!("The width, {width}, against the height, {height}"),
            is_false: width != height,
            lights: String::new(),
        }
    }
}

impl MatrixLine {
    pub fn pivot(&self) -> Option<Column> {
        self.terms.first().map(|term| term.column)
    }
}

impl MatrixView {
    pub fn of(board: &SearchBoard) -> Result<MatrixView, Overflow> {
        let writer = LineWriter::new(board)?;
        let mut rows: Vec<MatrixLine> = (board.state.rows.iter().zip(&writer.origins))
            .map(|(accepted, (_, origin))| writer.line(&accepted.row, origin))
            .collect();
        rows.sort_by_key(MatrixLine::pivot);
        let active = active_pivot(board);
        let new = board.state.new_equation.as_ref();
        let operations = new.map_or(&[][..], |new| &new.derivation.operations);
        for line in &mut rows {
            line.is_active = line.pivot() == active;
            line.has_just_arrived = line.is_active && new.is_some_and(|new| new.before.is_none());
            line.was_subtracted = operations.iter().any(|it| Some(it.pivot) == line.pivot());
            let value = line.pivot().and_then(|pivot| board.value(pivot));
            line.value = value.map(|value| value.to_string());
        }
        let active = rows.iter().find(|line| line.is_active).cloned();
        let reduced = new.map(|new| writer.derived(&new.row, &new.derivation));
        let reduced = reduced.transpose()?;
        let in_play = match (new.zip(reduced.clone()), active.clone()) {
            (Some((new, reduced)), _) => writer.working(new, reduced, active.clone())?,
            (None, Some(line)) => writer.substitution(line),
            (None, None) => Vec::new(),
        };
        let is_accepted = rows.iter().any(|line| line.has_just_arrived);
        let decisions = board.state.decisions.iter();
        Ok(MatrixView {
            order: board.order(),
            statement: writer.statement(reduced.as_ref().or(active.as_ref())),
            edges: decisions.map(|made| writer.of_edge(made.edge)).collect(),
            pending: reduced.filter(|_| !is_accepted),
            is_put_away: board.is_finished(),
            in_play,
            rows,
        })
    }

    /// With no rows, and the reason in their place.
    pub fn failed(order: usize, error: Overflow) -> MatrixView {
        let nothing = LengthSum::of_sizes(&[], Colour::WestEast);
        let statement = DrawnStatement {
            balance: BarEquation {
                sums: [nothing.clone(), nothing],
            },
            caption: format!("The matrix cannot be shown: {error}"),
            is_false: false,
            lights: String::new(),
        };
        MatrixView {
            order,
            rows: Vec::new(),
            pending: None,
            in_play: Vec::new(),
            statement: Some(statement),
            is_put_away: false,
            edges: Vec::new(),
        }
    }

    /// What is said by the row or the edge that lights these keys, or else by the step.
    pub fn statement_for(&self, lit: &str) -> Option<&DrawnStatement> {
        let in_play = self.in_play.iter().map(|shown| &shown.statement);
        let rows = self.rows.iter().map(|line| &line.statement);
        let mut all = self.edges.iter().chain(rows).chain(in_play);
        let pointed = all.find(|statement| statement.lights == lit);
        pointed.or(self.statement.as_ref())
    }

    /// The row that lights these keys, read as an equation; or else the working of the step.
    pub fn working_for(&self, lit: &str) -> Vec<LineInPlay> {
        let is_pointed = |statement: &DrawnStatement| statement.lights == lit;
        let is_in_play = self.in_play.iter().any(|it| is_pointed(&it.statement));
        match self.rows.iter().find(|line| is_pointed(&line.statement)) {
            Some(line) if !is_in_play => vec![in_play("this row says", line.clone())],
            _ => self.in_play.clone(),
        }
    }
}

fn in_play(role: &str, line: MatrixLine) -> LineInPlay {
    let role = role.to_owned();
    LineInPlay {
        role,
        formula: line.equation,
        statement: line.statement,
    }
}

/// Makes the lines of one board.
struct LineWriter<'a> {
    board: &'a SearchBoard,
    side: u64,
    /// By pivot, in the order in which the rows were accepted.
    origins: Vec<(Column, RowOrigin)>,
    /// The new edge, if its equation contradicts the rows.
    contradicted: Option<Edge>,
}

impl<'a> LineWriter<'a> {
    fn new(board: &'a SearchBoard) -> Result<LineWriter<'a>, Overflow> {
        let mut origins = Vec::new();
        for accepted in &board.state.rows {
            origins.push((
                accepted.pivot,
                RowOrigin::of(&accepted.derivation, &origins)?,
            ));
        }
        let new_edge = board.state.new_equation.as_ref().map(NewEquation::edge);
        Ok(LineWriter {
            board,
            side: board.state.side.unwrap_or(1),
            origins,
            contradicted: new_edge
                .filter(|_| board.predicted_verdict() == Some(Verdict::Inconsistent)),
        })
    }

    fn of_edge(&self, edge: Edge) -> DrawnStatement {
        DrawnStatement {
            is_false: self.contradicted == Some(edge),
            ..DrawnStatement::of_edge(edge, &self.side.to_string())
        }
    }

    fn derived(&self, row: &Row, derivation: &Derivation) -> Result<MatrixLine, Overflow> {
        Ok(self.line(row, &RowOrigin::of(derivation, &self.origins)?))
    }

    fn line(&self, row: &Row, origin: &RowOrigin) -> MatrixLine {
        MatrixLine {
            terms: row.terms().collect(),
            constant: constant(row, self.side),
            equation: equation(row, self.board.order(), self.side),
            value: None,
            edge: origin.lone_edge(),
            is_active: false,
            has_just_arrived: false,
            was_subtracted: false,
            statement: match origin.lone_edge() {
                Some(edge) => self.of_edge(edge),
                None => self.of_combination(row, origin),
            },
        }
    }

    fn of_combination(&self, row: &Row, origin: &RowOrigin) -> DrawnStatement {
        let order = self.board.order();
        let edges = || origin.edges.iter().map(|&(edge, _)| edge);
        let unknowns = || row.terms().map(|at| Unknown::of_column(at.column, order));
        let along = match unknowns().next().map(|first| first.quantity) {
            Some(Quantity::X) => Colour::WestEast,
            Some(Quantity::Y) => Colour::NorthSouth,
            _ if edges().all(|edge| edge.colour == Colour::NorthSouth) => Colour::NorthSouth,
            _ => Colour::WestEast,
        };
        let lit_edges = edges().map(|edge| keys::edge(edge.from, edge.to));
        let lit_squares = unknowns().map(|unknown| keys::subsquare(unknown.subsquare));
        DrawnStatement {
            balance: BarEquation::of_row(row, order, self.side, along),
            caption: caption(origin),
            is_false: edges().any(|edge| self.contradicted == Some(edge)),
            lights: lit_edges.chain(lit_squares).collect::<Vec<_>>().join(" "),
        }
    }

    /// The new equation, with the operation that has just given it.
    fn working(
        &self,
        new: &NewEquation,
        reduced: MatrixLine,
        used: Option<MatrixLine>,
    ) -> Result<Vec<LineInPlay>, Overflow> {
        let operation = new.derivation.operations.split_last();
        let (Some(before), Some((last, earlier)), Some(used)) = (&new.before, operation, used)
        else {
            return Ok(self.whole_reduction(new, reduced));
        };
        let so_far = Derivation {
            edge: new.edge(),
            operations: earlier.to_vec(),
        };
        let times = |factor: i64| match factor.unsigned_abs() {
            1 => String::new(),
            factor => format!("{factor} × "),
        };
        let sign = if last.other > 0 { "minus" } else { "plus" };
        let result = match last.divisor {
            1 => "leaves".to_owned(),
            divisor => format!("÷ {divisor} leaves"),
        };
        Ok(vec![
            in_play(
                &format!("{}new equation", times(last.own)),
                self.derived(before, &so_far)?,
            ),
            in_play(&format!("{sign} {}earlier row", times(last.other)), used),
            in_play(&result, reduced),
        ])
    }

    /// The new equation as its edge gave it, and all that has been done to it since.
    fn whole_reduction(&self, new: &NewEquation, reduced: MatrixLine) -> Vec<LineInPlay> {
        let given = LineInPlay {
            role: "the edge says".to_owned(),
            formula: local_equation(new.edge(), &self.side.to_string()),
            statement: self.of_edge(new.edge()),
        };
        match new.derivation.operations.len() {
            0 => vec![given],
            1 => vec![given, in_play("an earlier row leaves", reduced)],
            count => vec![
                given,
                in_play(&format!("{count} earlier rows leave"), reduced),
            ],
        }
    }

    /// A row, the same with the values that are known put in, and the value that it then gives.
    fn substitution(&self, line: MatrixLine) -> Vec<LineInPlay> {
        let order = self.board.order();
        let term = |(place, term): (usize, &Term)| match self.board.value(term.column) {
            Some(value) if place > 0 && term.coefficient.abs() > 1 => {
                (format!(" × {value}"), term.coefficient.into())
            }
            Some(value) if place > 0 => (value.to_string(), term.coefficient.into()),
            _ => (unknown(term.column, order), term.coefficient.into()),
        };
        let with_values = format!(
            "{} = {}",
            sum(line.terms.iter().enumerate().map(term)),
            integer(line.constant)
        );
        let solved = line.pivot().zip(line.value.as_ref());
        let solved = solved.map(|(pivot, value)| format!("{} = {value}", unknown(pivot, order)));
        let mut formulas = vec![
            ("this row says", line.equation.clone()),
            ("that is", with_values),
        ];
        formulas.extend(solved.map(|formula| ("so", formula)));
        formulas.dedup_by(|a, b| a.1 == b.1);
        let shown = |(role, formula): (&str, String)| LineInPlay {
            role: role.to_owned(),
            formula,
            statement: line.statement.clone(),
        };
        formulas.into_iter().map(shown).collect()
    }

    /// A row that has lost all its unknowns has nothing to draw, so its edge speaks for it.
    fn statement(&self, line: Option<&MatrixLine>) -> Option<DrawnStatement> {
        let board = self.board;
        match (line, &board.state.new_equation) {
            (Some(line), Some(new)) if line.terms.is_empty() => Some(self.of_edge(new.edge())),
            (Some(line), _) => Some(line.statement.clone()),
            (None, _) => {
                let is_tiled = board.is_finished() || board.is_solved();
                let tiling = board.graph.tiling.as_ref().filter(|_| is_tiled);
                tiling.map(DrawnStatement::of_tiling)
            }
        }
    }
}

fn caption(origin: &RowOrigin) -> String {
    if origin.edges.len() > MAX_SPELT_EDGES {
        return format!("Made from the equations of {} edges", origin.edges.len());
    }
    let edges = origin.edges.iter();
    let sum = sum(edges.map(|&(edge, times)| (format!("({})", arrow(edge)), times)));
    match origin.denominator {
        1 => format!("Made from the edges {sum}"),
        denominator => format!("Made from the edges {sum}, over {denominator}"),
    }
}

/// The pivot of the row that this step uses or adds.
fn active_pivot(board: &SearchBoard) -> Option<Column> {
    let state = &board.state;
    match board.event()? {
        Event::Combined(Combination { pivot, .. }, _) | Event::Reduced(Verdict::New { pivot }) => {
            Some(*pivot)
        }
        Event::Substituted { column, .. } => Some(*column),
        Event::Ended(Ending::ImpossibleRow) => state.rows.last().map(|row| row.pivot),
        Event::Ended(Ending::OutOfRange { .. }) => state.solved.last().map(|last| last.column),
        _ => None,
    }
}
