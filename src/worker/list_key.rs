//! Which quilts a list holds.

use serde::{Deserialize, Serialize};

use crate::enumeration::{Method, Query};

/// Names a list of quilts of one order, as one method finds them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct ListKey {
    pub order: usize,
    pub method: Method,
    pub scope: ListScope,
}

/// A high order has too many quilts to hold them all, so its search is narrowed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum ListScope {
    All,
    Simple,
    Perfect,
    Sides { least: u64, greatest: u64 },
}

impl ListKey {
    pub fn query(self) -> Query {
        let query = Query::order(self.order).with_method(self.method);
        match self.scope {
            ListScope::All => query,
            ListScope::Simple => query.only_simple(),
            ListScope::Perfect => query.only_perfect(),
            ListScope::Sides { least, greatest } => query.with_sides(least..=greatest),
        }
    }
}
