//! The page's side of its web workers. `crate::worker` has the other side.

mod client;
mod handle;
mod pool;

use leptos::prelude::*;

pub use client::{Answer, Client};
pub use handle::{WorkerError, release_folder};
pub use pool::{Pool, Status};

use crate::worker::ListWorker;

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
