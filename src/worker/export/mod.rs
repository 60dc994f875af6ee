//! The worker that writes figures.
//!
//! It is a program of its own because it carries the writers and fonts, which would double the size of
//! the page. The linker leaves them out of the other programs, as nothing there makes a `Drawing`.

mod file;

pub use file::{Exported, PageArea, PageImage, PanelCode, WriteFile, WrittenFile};

#[derive(Default)]
pub struct ExportWorker;

super::protocol::program!(
    ExportWorker,
    binary = "export",
    enum ExportRequest {
        WriteFile,
    }
);
