//! `#/plate?quilt=…&name=…&with=…&quilt=…`: several panels as one figure.

use super::{Address, Link, LinkError, LinkReader, PageRoute};
use crate::figure::{Overlay, Panel, Style};
use crate::notation::CodeSettings;
use crate::tiling::Dissection;

/// The width of a new plate, in millimetres: that of a page's text.
const PLATE_WIDTH: f64 = 160.0;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct PlateRoute {
    pub panels: Vec<Panel>,
    /// The place of one of them, in the order in which they are drawn.
    pub selected: Option<usize>,
}

impl PlateRoute {
    /// The style of a new plate. Its overlay is given, so that a panel looks the same however many others there are.
    pub fn usual_style() -> Style {
        Style {
            width: PLATE_WIDTH,
            overlay: Some(Overlay::None),
            ..Style::default()
        }
    }

    /// A link to a new plate.
    pub fn link(panels: Vec<Panel>) -> Link {
        Link::to(PlateRoute {
            panels,
            selected: None,
        })
        .with_style(PlateRoute::usual_style())
    }
}

impl PageRoute for PlateRoute {
    fn read(from: &mut LinkReader) -> Result<PlateRoute, LinkError> {
        let mut panels: Vec<Panel> = Vec::new();
        let mut complaint = None;
        for (key, value) in from.params() {
            match (key, panels.last_mut()) {
                ("quilt", _) => {
                    // A plate's link may spell its quilts in any notation of one line.
                    let dissection = Dissection::from_slug(value)
                        .or_else(|_| value.parse())
                        .map_err(|error| LinkError::bad_dissection(value, error))?;
                    panels.push(dissection.into());
                }
                ("name", Some(last)) => last.name = Some(value.to_owned()),
                ("with", Some(last)) => {
                    match last.clone().with_settings_of(&CodeSettings::linked(value)) {
                        Ok(panel) => *last = panel,
                        Err(error) => complaint = Some(LinkError::BadStyle(error)),
                    }
                }
                _ => {}
            }
        }
        complaint.into_iter().for_each(|it| from.complain(it));
        let place = |number: &str| {
            number
                .parse::<usize>()
                .ok()?
                .checked_sub(1)
                .filter(|&it| it < panels.len())
        };
        let selected = from.parsed_by("panel", place);
        Ok(PlateRoute { panels, selected })
    }

    fn write(&self, to: &mut Address) {
        for (key, value) in self.panels.iter().flat_map(Panel::query_pairs) {
            to.param(key, Some(value));
        }
        to.param("panel", self.selected.map(|place| place + 1));
    }
}
