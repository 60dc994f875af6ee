//! Writing a figure as a file.

use kurbo::Rect;
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::ExportWorker;
use crate::figure::{Anchor, Drawing, FigureError, Format, Panel, Scene, Sketch, Style};
use crate::notation::CodeSettings;
use crate::tiling::{Dissection, Subject, Subsquare};
use crate::worker::{Code, Fallible, ProgressReporter, Request};

/// What is being exported.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Exported {
    Quilt(Code),
    Plate(Vec<PanelCode>),
    /// A step of the search, or of solving by hand.
    Step(Box<Sketch>),
}

impl Exported {
    pub fn quilt(quilt: &Dissection) -> Exported {
        Exported::Quilt(Code::new(quilt))
    }
}

/// A [`Panel`] in a message.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct PanelCode {
    slug: String,
    name: Option<String>,
    settings: String,
}

impl PanelCode {
    pub fn new(panel: &Panel) -> PanelCode {
        PanelCode {
            slug: panel.dissection.slug(),
            name: panel.name.clone(),
            settings: panel.settings_query(),
        }
    }

    /// `None` only if the message was not made by [`new`](Self::new).
    fn panel(self) -> Option<Panel> {
        let (dissection, name) = (Dissection::from_slug(&self.slug).ok()?, self.name);
        let panel = Panel::from(Subject { dissection, name });
        panel
            .with_settings_of(&CodeSettings::linked(self.settings))
            .ok()
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct WriteFile {
    pub subject: Exported,
    /// The style, as a query string.
    pub settings: String,
    pub format: Format,
    /// The link that shows a step. Other figures carry their codes instead.
    pub link: String,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct WrittenFile {
    /// The file, or why this format cannot hold the figure, which can still be shown.
    pub bytes: Result<ByteBuf, String>,
    pub pages: Vec<PageImage>,
    pub notes: Vec<String>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct PageImage {
    pub svg: String,
    /// The page's width over its height.
    pub aspect: f64,
    pub cells: Vec<CellImage>,
}

/// One view of one panel.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct CellImage {
    pub panel: usize,
    pub area: PageArea,
    pub squares: Vec<(Subsquare, PageArea)>,
}

/// As shares of the page's width and height.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct PageArea {
    pub left: f64,
    pub top: f64,
    pub width: f64,
    pub height: f64,
}

impl WriteFile {
    fn drawing(self) -> Result<Drawing, FigureError> {
        let style = Style::from_query(&self.settings)?;
        let panels = match self.subject {
            Exported::Quilt(code) => vec![code.dissection().into()],
            Exported::Plate(codes) => codes.into_iter().filter_map(PanelCode::panel).collect(),
            Exported::Step(sketch) => {
                return Ok(Drawing::of_sketch(&sketch, &self.link, &style, self.format));
            }
        };
        Drawing::new(&panels, &style, self.format)
    }
}

impl Request for WriteFile {
    type Program = ExportWorker;
    type Reply = WrittenFile;

    fn answer(self, _: &mut ExportWorker, _: ProgressReporter) -> Fallible<WrittenFile> {
        let drawing = self.drawing()?;
        let mut panels = drawing.panels_of_cells().iter();
        let page = |scene: &Scene| PageImage {
            svg: drawing.page_as_svg(scene),
            aspect: scene.size.width / scene.size.height,
            cells: cell_images(scene, panels.by_ref().copied()),
        };
        Ok(WrittenFile {
            pages: drawing.pages().iter().map(page).collect(),
            bytes: (drawing.export().map(|file| file.bytes.into()))
                .map_err(|error| error.to_string()),
            notes: drawing.notes().iter().map(ToString::to_string).collect(),
        })
    }
}

/// This takes one of the `panels` for each cell of the page.
fn cell_images(page: &Scene, panels: impl Iterator<Item = usize>) -> Vec<CellImage> {
    let on_page = |area: Rect| PageArea {
        left: area.x0 / page.size.width,
        top: area.y0 / page.size.height,
        width: area.width() / page.size.width,
        height: area.height() / page.size.height,
    };
    let cells = page.anchors.chunk_by(|a, b| a.cell == b.cell);
    let image = |(anchors, panel): (&[Anchor], usize)| CellImage {
        panel,
        area: on_page(
            anchors
                .iter()
                .fold(anchors[0].area, |all, it| all.union(it.area)),
        ),
        squares: anchors
            .iter()
            .filter_map(|it| Some((it.square()?, on_page(it.area))))
            .collect(),
    };
    cells.zip(panels).map(image).collect()
}
