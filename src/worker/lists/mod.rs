//! The worker that holds the lists, so that they stay off the main thread.

mod arrange;
mod candidates;
mod download;
mod gallery;
mod open;
mod small;
mod store;

pub use arrange::Arrangement;
pub use candidates::{FindCandidate, Seek};
pub use download::WriteCodes;
pub use gallery::{FindPosition, GetEntries, GetThumbnails, Thumbnail};
pub use open::{BadCode, Meaning, OpenFile, Opened};
pub use small::FindSmallList;
pub use store::{AddQuilts, Entry, ListKey, ListWorker, Source};

super::protocol::program!(
    ListWorker,
    binary = "page",
    enum ListRequest {
        AddQuilts,
        Arrangement,
        FindCandidate,
        FindPosition,
        FindSmallList,
        GetEntries,
        GetThumbnails,
        OpenFile,
        WriteCodes,
    }
);

#[cfg(test)]
mod tests;
