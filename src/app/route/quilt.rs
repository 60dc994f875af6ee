//! `#/quilt/8-5-5-3-2-2-2-1-1-1-1`: one dissection.

use super::{Address, HandProgress, LinkError, LinkReader, PageRoute};
use crate::support::keyword::Keyword;
use crate::tiling::Dissection;

impl Keyword for QuiltTab {
    const KEYWORDS: &[(&str, QuiltTab)] = &[
        ("figure", QuiltTab::Figure),
        ("equations", QuiltTab::Equations),
        ("export", QuiltTab::Export),
    ];
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum QuiltTab {
    #[default]
    Figure,
    Equations,
    Export,
}

/// Which pocket the Equations tab shows, and which page of each of its lists.
/// They count from 0 here, and from 1 in a link.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct EquationPages {
    pub pocket: u128,
    pub nodes: u128,
    /// North-South traverses.
    pub down: u128,
    /// West-East traverses.
    pub across: u128,
    pub local: u128,
}

#[derive(Clone, Debug, PartialEq)]
pub struct QuiltRoute {
    pub quilt: Dissection,
    pub tab: QuiltTab,
    pub pages: EquationPages,
    pub by_hand: HandProgress,
}

impl QuiltRoute {
    pub fn new(quilt: Dissection) -> QuiltRoute {
        QuiltRoute::on_tab(quilt, QuiltTab::default())
    }

    pub fn on_tab(quilt: Dissection, tab: QuiltTab) -> QuiltRoute {
        QuiltRoute {
            quilt,
            tab,
            pages: EquationPages::default(),
            by_hand: HandProgress::default(),
        }
    }
}

impl PageRoute for QuiltRoute {
    fn read(from: &mut LinkReader) -> Result<QuiltRoute, LinkError> {
        let slug = from.segment(0).unwrap_or_default();
        let quilt =
            Dissection::from_slug(slug).map_err(|error| LinkError::bad_dissection(slug, error))?;
        let tab = from.keyword("tab").unwrap_or_default();
        let mut page = |key| from.parsed::<u128>(key).unwrap_or(1).saturating_sub(1);
        let pages = EquationPages {
            pocket: page("pocket"),
            nodes: page("nodes"),
            down: page("down"),
            across: page("across"),
            local: page("local"),
        };
        let by_hand = HandProgress::read(from);
        Ok(QuiltRoute {
            quilt,
            tab,
            pages,
            by_hand,
        })
    }

    fn write(&self, to: &mut Address) {
        to.segment(self.quilt.slug());
        to.keyword("tab", self.tab);
        self.by_hand.write(to);
        let mut page = |key, index: u128| to.param(key, (index > 0).then(|| index + 1));
        page("pocket", self.pages.pocket);
        page("nodes", self.pages.nodes);
        page("down", self.pages.down);
        page("across", self.pages.across);
        page("local", self.pages.local);
    }
}
