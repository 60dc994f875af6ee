//! The page's side of its web workers. `crate::worker` has the other side.

mod answer;
mod client;
mod handle;
mod pool;

use leptos::prelude::*;

pub use answer::Answer;
pub use client::Client;
pub use handle::{WorkerError, release_folder};
pub use pool::{Pool, Status};

use crate::worker::{ListSource, ListWorker};

/// A list as it is at one time. What is asked of a list is asked of one version.
#[derive(Clone, Debug, PartialEq)]
pub struct ListVersion {
    pub source: ListSource,
    /// Changes when the list has.
    pub revision: u64,
    pub is_complete: bool,
}

/// The workers that last for the whole visit, whichever page is open.
#[derive(Clone, Copy)]
pub struct Workers {
    pub lists: Client<ListWorker>,
    pub pool: Pool,
}

impl Workers {
    pub fn new() -> Workers {
        let lists = Client::new();
        Workers {
            lists,
            pool: Pool::new(lists),
        }
    }
}

pub fn use_workers() -> Workers {
    expect_context()
}
