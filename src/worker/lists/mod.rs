//! The worker that holds the lists, so that they stay off the main thread.

mod arrange;
mod candidates;
mod download;
mod gallery;
mod open;
mod relatives;
mod store;

pub use arrange::Arrangement;
pub use candidates::{FindCandidate, Seek};
pub use download::WriteCodes;
pub use gallery::{
    FindEntry, FindPosition, GetCodes, GetOverview, GetThumbnails, ListedCode, Overview, Thumbnail,
    thumbnail_markup,
};
pub use open::{BadCode, Meaning, Offer, OpenFile, Opened, UnorderedSizes};
pub use relatives::{CountRelatives, FamilySize};
pub use store::{AddQuilts, ListSource, ListWorker, NamedCode};

super::protocol::program!(
    ListWorker,
    binary = "page",
    enum ListRequest {
        AddQuilts,
        Arrangement,
        CountRelatives,
        FindCandidate,
        FindEntry,
        FindPosition,
        GetCodes,
        GetOverview,
        GetThumbnails,
        OpenFile,
        WriteCodes,
    }
);

#[cfg(test)]
mod tests;
