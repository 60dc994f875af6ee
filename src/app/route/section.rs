//! The sections of the site, which the masthead links to, and the title of each page.

use super::{
    BrowseRoute, DEFAULT_SIDE, LearnRoute, NumbersRoute, OpenRoute, PlayRoute, Route, SearchRoute,
    SideRoute,
};
use crate::fewest::rectangle::Target;

#[derive(Clone, Debug, PartialEq)]
pub struct Section {
    pub name: &'static str,
    /// What follows the name where there is room.
    pub rest_of_name: &'static str,
    pub first_page: Route,
}

impl Section {
    pub fn all() -> [Section; 7] {
        let play = PlayRoute::of_target(Target::Side(DEFAULT_SIDE)).expect("Dudeney's is a board");
        let sections: [(_, _, Route); 7] = [
            ("Browse", "", BrowseRoute::default().into()),
            ("Fewest", " squares", SideRoute::new(DEFAULT_SIDE).into()),
            ("Play", "", play.into()),
            ("Open", " a code", OpenRoute::default().into()),
            ("Solve", " a graph", SearchRoute::default().into()),
            ("Learn", "", LearnRoute::default().into()),
            ("Numbers", "", NumbersRoute::default().into()),
        ];
        sections.map(|(name, rest_of_name, first_page)| Section {
            name,
            rest_of_name,
            first_page,
        })
    }
}

impl Route {
    /// For the tab, and the browser's history.
    pub fn title(&self) -> String {
        match self {
            Route::Browse(route) => format!("Browse order {}", route.order),
            Route::Side(route) => format!("Fewest squares for {}", route.target),
            Route::Play(route) => format!("Play on a board of {}", route.board.extent()),
            Route::Quilt(route) => route.quilt.description(),
            Route::Plate(route) => format!("Plate of {}", route.panels.len()),
            Route::Open(_) => "Open a code".to_owned(),
            Route::Search(_) => "Solve a graph".to_owned(),
            Route::Learn(_) => "Learn".to_owned(),
            Route::Numbers(_) => "Numbers".to_owned(),
        }
    }
}
