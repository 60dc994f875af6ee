//! The worker that writes figures.
//!
//! It is a program of its own because it carries the writers and fonts, which would double the size of
//! the page. The linker leaves them out of the other programs, as nothing there makes a `Drawing`.

mod draw;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

pub use draw::{DrawFigure, Exported, Hotspot, Preview};

use super::{Fallible, Progress, Request};

#[derive(Default)]
pub struct ExportWorker;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct WriteFile(pub DrawFigure);

impl Request for WriteFile {
    type Program = ExportWorker;
    type Reply = ByteBuf;

    fn answer(self, _: &mut ExportWorker, _: Progress) -> Fallible<ByteBuf> {
        Ok(self.0.drawing()?.export()?.bytes.into())
    }
}

super::protocol::program!(
    ExportWorker,
    binary = "export",
    enum ExportRequest {
        DrawFigure,
        WriteFile,
    }
);
