//! The sections of the site, which the masthead links to.

use super::{BrowseRoute, LearnRoute, NumbersRoute, OpenRoute, Route, SearchRoute};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Section {
    Browse,
    Quilt,
    Search,
    Learn,
    Numbers,
}

impl Section {
    pub const ALL: [Section; 5] = [
        Section::Browse,
        Section::Quilt,
        Section::Search,
        Section::Learn,
        Section::Numbers,
    ];

    pub fn of(route: &Route) -> Section {
        match route {
            Route::Browse(_) | Route::Side(_) => Section::Browse,
            Route::Open(_) | Route::Quilt(_) | Route::Plate(_) => Section::Quilt,
            Route::Search(_) => Section::Search,
            Route::Learn(_) | Route::Play(_) => Section::Learn,
            Route::Numbers(_) => Section::Numbers,
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Section::Browse => "Browse",
            Section::Quilt => "Open a code",
            Section::Search => "Solve a graph",
            Section::Learn => "Learn",
            Section::Numbers => "Numbers",
        }
    }

    pub fn first_page(self) -> Route {
        match self {
            Section::Browse => BrowseRoute::default().into(),
            Section::Quilt => OpenRoute::default().into(),
            Section::Search => SearchRoute::default().into(),
            Section::Learn => LearnRoute::default().into(),
            Section::Numbers => NumbersRoute::default().into(),
        }
    }
}
