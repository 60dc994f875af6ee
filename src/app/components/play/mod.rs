//! A board to cut by hand, with its score, for its own page and for Learn.

mod controls;
mod game;
mod score;
mod surface;

pub use controls::GameControls;
pub use game::Game;
pub use score::Scoreboard;
pub use surface::BoardSurface;
