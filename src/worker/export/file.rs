//! Writing a figure as a file.

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::ExportWorker;
use crate::figure::{Drawing, FigureError, Format, Scene, Sketch, Style, Subject};
use crate::tiling::{Dissection, Subsquare};
use crate::worker::{Code, Fallible, NamedCode, Progress, Request};

/// Past this many, the squares of a preview are too small to click.
const MAX_HOTSPOTS: usize = 400;

/// What is being exported.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Exported {
    Quilt(NamedCode),
    Plate(Vec<NamedCode>),
    /// A step of the search.
    Step(Box<Sketch>),
}

impl Exported {
    pub fn quilt(quilt: &Dissection) -> Exported {
        Exported::Quilt(NamedCode {
            code: Code::new(quilt),
            name: None,
        })
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct WriteFile {
    pub subject: Exported,
    /// The style, as a query string.
    pub settings: String,
    pub format: Format,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct WrittenFile {
    /// Or why this format cannot hold the figure, which can still be shown.
    pub bytes: Result<ByteBuf, String>,
    pub pages: Vec<PageImage>,
    pub hotspots: Vec<Hotspot>,
    pub notes: Vec<String>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct PageImage {
    pub svg: String,
    /// Its width over its height.
    pub aspect: f64,
}

/// Where a square is, as shares of the page's width and height.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Hotspot {
    pub subsquare: Subsquare,
    pub left: f64,
    pub top: f64,
    pub width: f64,
    pub height: f64,
}

impl WriteFile {
    fn drawing(self) -> Result<Drawing, FigureError> {
        let style = Style::from_query(&self.settings)?;
        match self.subject {
            Exported::Quilt(entry) => Drawing::new(&[entry.subject()], &style, self.format),
            Exported::Plate(entries) => {
                let subjects: Vec<Subject> = entries.into_iter().map(NamedCode::subject).collect();
                Drawing::new(&subjects, &style, self.format)
            }
            Exported::Step(sketch) => Ok(Drawing::of_sketch(&sketch, &style, self.format)),
        }
    }
}

impl Request for WriteFile {
    type Program = ExportWorker;
    type Reply = WrittenFile;

    fn answer(self, _: &mut ExportWorker, _: Progress) -> Fallible<WrittenFile> {
        let is_quilt = matches!(self.subject, Exported::Quilt(_));
        let drawing = self.drawing()?;
        let page = |scene: &Scene| PageImage {
            svg: drawing.page_as_svg(scene),
            aspect: scene.size.width / scene.size.height,
        };
        Ok(WrittenFile {
            pages: drawing.pages().iter().map(page).collect(),
            bytes: (drawing.export().map(|file| file.bytes.into()))
                .map_err(|error| error.to_string()),
            hotspots: if is_quilt {
                hotspots(&drawing.pages()[0])
            } else {
                Vec::new()
            },
            notes: drawing.notes().iter().map(ToString::to_string).collect(),
        })
    }
}

fn hotspots(scene: &Scene) -> Vec<Hotspot> {
    if scene.squares().count() > MAX_HOTSPOTS {
        return Vec::new();
    }
    let hotspots = scene.squares().map(|(subsquare, area)| Hotspot {
        subsquare,
        left: area.x0 / scene.size.width,
        top: area.y0 / scene.size.height,
        width: area.width() / scene.size.width,
        height: area.height() / scene.size.height,
    });
    hotspots.collect()
}
