//! The records of the exhaustive runs that the lower bounds rest on. `perkins prove` writes and checks `runs.txt`.

use std::collections::BTreeMap;
use std::fmt::{self, Display};
use std::sync::LazyLock;

/// By order.
pub static RUNS: LazyLock<Vec<ProofRun>> = LazyLock::new(|| {
    let records = include_str!("runs.txt").split_terminator("\n\n");
    let runs: Option<_> = records.map(ProofRun::read).collect();
    runs.expect("`perkins prove` wrote the records")
});

/// What an enumeration of one order found.
#[derive(Debug, PartialEq, Eq)]
pub struct ProofRun {
    pub order: usize,
    /// The run searched this side and all larger ones.
    pub from_side: u64,
    /// How many quilts it found of each side that has any.
    pub by_side: BTreeMap<u64, u64>,
    /// A run of every side also bounds the spanning trees of any network of its order, root included.
    pub most_trees: Option<u64>,
    /// A run of large sides finds few enough to keep.
    pub listing: Option<RecordedQuilts>,
}

#[derive(Debug, PartialEq, Eq)]
pub struct RecordedQuilts {
    /// For comparing with other people's programs. `docs/results.md` defines it.
    pub sha256: String,
    pub tablecodes: Vec<String>,
}

impl ProofRun {
    /// The run of this order, if it searched this side and found nothing.
    pub fn ruling_out(order: usize, side: u64) -> Option<&'static ProofRun> {
        let mut runs = RUNS.iter();
        runs.find(|run| {
            run.order == order && side >= run.from_side && !run.by_side.contains_key(&side)
        })
    }

    /// The command that lists what it found.
    pub fn command(&self) -> String {
        match self.from_side {
            1 => format!("perkins enumerate {}", self.order),
            side => format!("perkins enumerate {} --side {side}-", self.order),
        }
    }

    fn read(record: &str) -> Option<ProofRun> {
        let mut lines = record.lines().peekable();
        let mut field =
            |name: &str| Some(lines.next_if(|line| line.starts_with(name))?[name.len()..].trim());
        let order = field("order")?.parse().ok()?;
        let from_side = field("from side")?.parse().ok()?;
        let quilts: u64 = field("quilts")?.parse().ok()?;
        let pair = |text: &str| {
            let (side, count) = text.split_once(':')?;
            side.parse().ok().zip(count.parse().ok())
        };
        let by_side: BTreeMap<u64, u64> = field("by side")?
            .split_whitespace()
            .map(pair)
            .collect::<Option<_>>()?;
        let most_trees = field("most trees").map(str::parse).transpose().ok()?;
        let listing = field("sha256").map(|sha256| RecordedQuilts {
            sha256: sha256.to_owned(),
            tablecodes: lines.map(str::to_owned).collect(),
        });
        (quilts == by_side.values().sum::<u64>()).then_some(ProofRun {
            order,
            from_side,
            by_side,
            most_trees,
            listing,
        })
    }
}

/// As `runs.txt` has it, with a blank line at the end.
impl Display for ProofRun {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        writeln!(f, "order {}\nfrom side {}", self.order, self.from_side)?;
        write!(f, "quilts {}\nby side", self.by_side.values().sum::<u64>())?;
        for (side, count) in &self.by_side {
            write!(f, " {side}:{count}")?;
        }
        writeln!(f)?;
        if let Some(trees) = self.most_trees {
            writeln!(f, "most trees {trees}")?;
        }
        if let Some(RecordedQuilts { sha256, tablecodes }) = &self.listing {
            writeln!(f, "sha256 {sha256}")?;
            tablecodes
                .iter()
                .try_for_each(|code| writeln!(f, "{code}"))?;
        }
        writeln!(f)
    }
}
