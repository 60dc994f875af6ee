//! What can be wrong with a link.

use crate::app::models::play::BoardError;
use crate::fewest::FewestError;
use crate::figure::FigureError;
use crate::notation::ReadError;

/// The error displays as a clause, which the page completes as a sentence.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum LinkError {
    #[error("there is no page called “{0}”")]
    NoSuchPage(String),
    #[error("“{0}” is not an order. An order is a number of squares, from 1 up")]
    BadOrder(String),
    #[error("the tour has no such step as “{0}”")]
    NoSuchLesson(String),
    #[error("{0}")]
    BadSide(FewestError),
    #[error("{0}")]
    BadBoard(BoardError),
    /// The squares of a board cannot be read.
    #[error("{0}")]
    BadSquares(BoardError),
    /// The dissection that the page is about.
    #[error("{error}")]
    BadDissection { slug: String, error: Box<ReadError> },
    /// A quilt that is selected or picked in a list.
    #[error("its quilt is not a tiling: {0}")]
    BadSelection(Box<ReadError>),
    #[error("“{value}” is not a value that “{key}” can have")]
    BadValue { key: &'static str, value: String },
    #[error("{0}")]
    BadStyle(FigureError),
}

impl LinkError {
    pub fn bad_dissection(slug: &str, error: ReadError) -> LinkError {
        LinkError::BadDissection {
            slug: slug.to_owned(),
            error: Box::new(error),
        }
    }

    /// Whether the rest of the link can be shown without what is wrong.
    pub fn leaves_a_page(&self) -> bool {
        matches!(
            self,
            LinkError::BadSelection(_)
                | LinkError::BadSquares(_)
                | LinkError::BadValue { .. }
                | LinkError::BadStyle(_)
        )
    }

    pub fn title(&self) -> &'static str {
        match self {
            LinkError::NoSuchPage(_) | LinkError::NoSuchLesson(_) => "This link leads nowhere",
            LinkError::BadDissection { .. } => "This link does not name a dissection",
            LinkError::BadSide(_) => "This link does not name a side",
            LinkError::BadBoard(_) => "This link does not name a board",
            LinkError::BadSquares(_) => "This link’s squares cannot be placed",
            LinkError::BadStyle(_) => "This link has a bad figure setting",
            _ if self.leaves_a_page() => "Part of this link cannot be read",
            _ => "This link cannot be read",
        }
    }
}
