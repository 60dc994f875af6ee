//! The messages between the page and a worker. Both come from one build, so the format is private.

use std::collections::BTreeMap;
use std::ops::Range;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use crate::catalogue::{Filter, Summary};
use crate::enumeration::{Counts, Method};
use crate::figure::{Format, Sketch};
use crate::notation::Notation;
use crate::tiling::{Dissection, TilingError};
use crate::transversal::Funnel;

/// A dissection, as its width and sizes.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Code(u64, Vec<u64>);

impl Code {
    pub fn new(dissection: &Dissection) -> Code {
        Code(dissection.width(), dissection.sizes().collect())
    }

    pub fn dissection(&self) -> Option<Dissection> {
        Dissection::from_sizes(self.0, None, &self.1).ok()
    }
}

/// Long work, for the pool.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Task {
    /// One of two or more parts of a listing.
    List {
        order: usize,
        method: Method,
        part: usize,
        parts: usize,
    },
    Count {
        order: usize,
        method: Method,
    },
    Census {
        side: u64,
    },
}

impl Task {
    /// A rough idea of its seconds in a browser. Only progress bars and scheduling depend on it.
    pub fn cost(&self) -> f64 {
        let count = |order: usize, method| match method {
            Method::Graph => 3.5 * 7f64.powi(order as i32 - 12),
            _ => 7.0 * 4.2f64.powi(order as i32 - 18),
        };
        match *self {
            Task::List {
                order,
                method,
                parts,
                ..
            } => 1.2 * count(order, method) / parts as f64,
            Task::Count { order, method } => count(order, method),
            Task::Census { side } => 0.2 * 2.7f64.powi(side as i32 - 13),
        }
    }

    /// All that browsing an order takes: its parts, and the lower orders, which tell what is optimal.
    pub fn listing(order: usize, method: Method) -> Vec<Task> {
        // Short enough for a smooth bar, and with an odd stride so as not to fall into step with the jobs.
        let stride = ((Task::Count { order, method }.cost() / 0.03) as usize).min(1500) | 1;
        let parts = 1 + stride;
        let mut tasks: Vec<Task> = (0..parts)
            .map(|part| Task::List {
                order,
                method,
                part,
                parts,
            })
            .collect();
        let lower = (1..order).rev().map(|order| Task::Count {
            order,
            method: Method::Network,
        });
        tasks.splice(parts.div_ceil(3)..parts.div_ceil(3), lower);
        tasks
    }
}

#[derive(Serialize, Deserialize)]
pub enum Finding {
    Listed {
        records: ByteBuf,
        quilts: u64,
        funnel: Funnel,
    },
    Counted {
        #[serde(with = "PlainCounts")]
        counts: Counts,
        /// The greatest quilt of each side.
        examples: Vec<Code>,
    },
    /// The dissections fixed by each class, as the two halves of a 256-bit number.
    Censused([(u128, u128); 8]),
}

/// [`Counts`] without its flattened field, which a binary format cannot carry.
#[derive(Serialize, Deserialize)]
#[serde(remote = "Counts")]
struct PlainCounts {
    order: Option<usize>,
    quilts: u64,
    oriented: u64,
    size_collections: u64,
    by_side: BTreeMap<u64, u64>,
    funnel: Option<Funnel>,
}

/// A list that the keeper holds.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Source {
    Catalogue {
        order: usize,
        method: Method,
        filter: Filter,
    },
    /// The good codes of the text or file last opened.
    Opened,
}

/// Which candidate graph is wanted, from a given number on, going round.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Seek {
    Any,
    Solved,
    /// It has no solution, though it is not rejected before the search.
    Failing,
}

/// Quick work, for the keeper.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Question {
    Store {
        order: usize,
        method: Method,
        records: ByteBuf,
    },
    Open(ByteBuf),
    Page {
        source: Source,
        positions: Range<usize>,
        with_graphs: bool,
    },
    Position {
        source: Source,
        quilt: Code,
    },
    /// A stretch of a download.
    Write {
        source: Source,
        positions: Range<usize>,
        notation: Notation,
    },
    /// The query string of a plate of the whole list.
    Plate(Source),
    /// A figure, from a query string of quilts and settings.
    Draw {
        query: String,
        format: Format,
    },
    DrawSketch {
        sketch: Box<Sketch>,
        query: String,
        format: Format,
    },
    Candidate {
        order: usize,
        number: usize,
        seek: Seek,
    },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Reply {
    Stored,
    Opened(Opened),
    Page(Page),
    Position(Option<usize>),
    Bytes(ByteBuf),
    Query(String),
    Candidate(Candidate),
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Page {
    pub summary: Summary,
    pub thumbnails: Vec<Thumbnail>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Thumbnail {
    pub position: usize,
    pub code: Code,
    pub label: String,
    pub description: String,
    pub markup: String,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Opened {
    pub good: usize,
    pub bad: usize,
    /// The first few, each with the tiling as far as it got.
    pub errors: Vec<(String, Option<TilingError>)>,
    pub first: Option<Code>,
    /// The query string of an exported figure.
    pub settings: Option<String>,
    /// The decoded text, if it is short enough to edit.
    pub text: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Candidate {
    /// From 0, among `total`.
    pub number: usize,
    pub total: usize,
    pub slug: String,
}
