//! The worker that holds the lists, so that they stay off the main thread.

mod arrange;
mod candidates;
mod download;
mod draw;
mod gallery;
mod open;
mod store;

pub use arrange::Arrangement;
pub use candidates::{Candidate, FindCandidate, Seek};
pub use download::WriteCodes;
pub use draw::{DrawFigure, Exported, Hotspot, Preview};
pub use gallery::{FindPosition, GetEntries, GetThumbnails, Thumbnail};
pub use open::{BadCode, Meaning, OpenFile, Opened};
pub use store::{AddQuilts, Entry, ListKey, ListWorker, Source};

super::protocol::program!(
    ListWorker,
    binary = "page",
    enum ListRequest {
        AddQuilts,
        Arrangement,
        DrawFigure,
        FindCandidate,
        FindPosition,
        GetEntries,
        GetThumbnails,
        OpenFile,
        WriteCodes,
    }
);

#[cfg(test)]
mod tests;
