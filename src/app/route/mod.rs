//! Links: the state of every page, as the URL fragment holds it. `docs/formats.md` lists them.
//!
//! Nothing here needs a browser. Printing a [`Link`] and parsing the result gives the same link.

mod address;
mod browse;
mod by_hand;
mod camera;
mod error;
mod figure;
mod filter;
mod learn;
mod numbers;
mod open;
mod panes;
mod plate;
mod play;
mod quilt;
mod search;
mod section;
mod side;

pub use address::{Address, LinkReader};
pub use browse::BrowseRoute;
pub use by_hand::HandProgress;
pub use camera::Camera;
pub use error::LinkError;
pub use figure::{FigureSettings, style_query};
pub use filter::{parse_range, parse_sizes, print_range, print_sizes};
pub use learn::{LearnRoute, LearnersWork, Lesson};
pub use numbers::NumbersRoute;
pub use open::OpenRoute;
pub use panes::{Pane, Panes};
pub use plate::PlateRoute;
pub use play::PlayRoute;
pub use quilt::{EquationPages, QuiltRoute, QuiltTab};
pub use search::{SearchMode, SearchRoute, SearchSubject};
pub use section::Section;
pub use side::{DEFAULT_SIDE, SideRoute};

/// The state of one page.
pub trait PageRoute: Sized {
    /// An error means that the page cannot be shown at all. [`LinkReader`] notes a bad parameter itself.
    fn read(from: &mut LinkReader) -> Result<Self, LinkError>;

    /// Writes all that follows the page's name.
    fn write(&self, to: &mut Address);
}

/// Declares [`Route`], with each page's name in a link and the conversions to and from its struct.
macro_rules! routes {
    ($($name:literal => $variant:ident($page:ty),)+) => {
        /// A page, and its state.
        #[derive(Clone, Debug, PartialEq)]
        pub enum Route {
            $($variant($page),)+
        }

        impl Route {
            /// The first segment of its path.
            pub fn name(&self) -> &'static str {
                match self {
                    $(Route::$variant(_) => $name,)+
                }
            }

            fn read(name: &str, from: &mut LinkReader) -> Result<Route, LinkError> {
                match name {
                    $($name => <$page>::read(from).map(Route::$variant),)+
                    _ => Err(LinkError::NoSuchPage(name.to_owned())),
                }
            }

            fn write(&self, to: &mut Address) {
                match self {
                    $(Route::$variant(page) => page.write(to),)+
                }
            }
        }

        $(
            impl From<$page> for Route {
                fn from(page: $page) -> Route {
                    Route::$variant(page)
                }
            }

            impl TryFrom<Route> for $page {
                type Error = ();

                fn try_from(route: Route) -> Result<$page, ()> {
                    match route {
                        Route::$variant(page) => Ok(page),
                        _ => Err(()),
                    }
                }
            }
        )+
    };
}

routes! {
    "order" => Browse(BrowseRoute),
    "side" => Side(SideRoute),
    "quilt" => Quilt(QuiltRoute),
    "open" => Open(OpenRoute),
    "plate" => Plate(PlateRoute),
    "search" => Search(SearchRoute),
    "play" => Play(PlayRoute),
    "learn" => Learn(LearnRoute),
    "numbers" => Numbers(NumbersRoute),
}

/// A page's own state, with the settings that any page can have.
#[derive(Clone, Debug, PartialEq)]
pub struct Link {
    pub route: Route,
    pub figure: FigureSettings,
    /// Whether the page stands in a frame of another site.
    pub embed: bool,
}

/// As much of a link as could be read, and the first thing that was wrong with it.
#[derive(Clone, Debug, PartialEq)]
pub struct Parsed {
    pub link: Link,
    pub error: Option<LinkError>,
}

impl Link {
    pub fn to(route: impl Into<Route>) -> Link {
        Link {
            route: route.into(),
            figure: FigureSettings::default(),
            embed: false,
        }
    }

    pub fn parse(fragment: &str) -> Parsed {
        let (name, mut from) = LinkReader::new(fragment);
        let route = match name.as_deref() {
            None => BrowseRoute::read(&mut from).map(Route::from),
            Some("quilt") if from.segment(0).is_none() => {
                OpenRoute::read(&mut from).map(Route::from)
            }
            Some(name) => Route::read(name, &mut from),
        };
        let mut figure = FigureSettings::read(&mut from);
        if matches!(route, Ok(Route::Browse(_) | Route::Open(_))) {
            // Here `sort` orders the gallery, and is no setting of a figure.
            figure.style.sort = None;
        }
        let embed = from.switch("embed");
        let (route, error) = match route {
            Ok(route) => (route, from.into_error()),
            Err(error) => (BrowseRoute::default().into(), Some(error)),
        };
        Parsed {
            link: Link {
                route,
                figure,
                embed,
            },
            error,
        }
    }

    /// The fragment, from its `#`. Whatever the link holds, this needs no escaping but of `&`.
    pub fn href(&self) -> String {
        let mut to = Address::default();
        to.segment(self.route.name());
        self.route.write(&mut to);
        self.figure.write(&mut to);
        to.switch("embed", self.embed);
        to.to_string()
    }

    pub fn with_style(mut self, style: crate::figure::Style) -> Link {
        self.figure.style = style;
        self
    }

    /// For a link about another quilt, to which this one's crosses, letters and zoom mean nothing.
    pub fn without_crosses(mut self) -> Link {
        self.figure.style.forget_dissection();
        self.figure.camera = Camera::default();
        self
    }
}

#[cfg(test)]
mod tests;
