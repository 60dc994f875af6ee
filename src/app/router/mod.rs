//! The link is the state: controls change it through the [`Router`], and views follow it.

mod address_bar;

use std::collections::HashMap;

use leptos::ev;
use leptos::prelude::*;

use super::route::{Link, LinkError, Parsed, Route};
use crate::figure::Style;
use address_bar::AddressBar;

#[derive(Clone, Copy)]
pub struct Router {
    pub link: Memo<Link>,
    /// What was wrong with the address that the browser last went to.
    pub error: Memo<Option<LinkError>>,
    pub style: Memo<Style>,
    pub is_embedded: Memo<bool>,
    /// Counts the moves from one entry of the history to another. A change in place is none.
    pub arrivals: RwSignal<u64>,
    /// By its name, the link at which each other page was left.
    left: RwSignal<HashMap<&'static str, Link>>,
    current: RwSignal<Parsed>,
    is_marked: RwSignal<bool>,
    browser_moves: StoredValue<u64>,
    address_bar: AddressBar,
}

pub fn use_router() -> Router {
    expect_context()
}

/// The address of this copy of the site, with no fragment.
pub fn site_address() -> String {
    let address = location().href().unwrap_or_default();
    address.split('#').next().unwrap_or_default().to_owned()
}

impl Router {
    /// Starts following the browser's address.
    pub fn new() -> Router {
        let read_address = || Link::parse(&location().hash().unwrap_or_default());
        let current = RwSignal::new(read_address());
        let address_bar = AddressBar::new();
        let is_marked = RwSignal::new(address_bar.is_marked());
        let (arrivals, browser_moves) = (RwSignal::new(0), StoredValue::new(0));
        // Browsers send this for a link that is followed or typed, as well as for Back and Forward.
        window_event_listener(ev::popstate, move |_| {
            is_marked.set(address_bar.is_marked());
            *arrivals.write() += 1;
            *browser_moves.write_value() += 1;
            address_bar.discard_pending();
            current.set(read_address());
        });

        let link = Memo::new(move |_| current.read().link.clone());
        let left = RwSignal::new(HashMap::new());
        let on_change = move |now: &Link, before: Option<&Link>, _| {
            if let Some(before) = before.filter(|it| it.route.name() != now.route.name()) {
                let mut left = left.write();
                left.insert(before.route.name(), before.clone());
                left.remove(now.route.name());
            }
        };
        Effect::watch(move || link.get(), on_change, false);
        Router {
            link,
            left,
            error: Memo::new(move |_| current.read().error.clone()),
            style: Memo::new(move |_| link.read().figure.style.clone()),
            is_embedded: Memo::new(move |_| link.read().embed),
            current,
            arrivals,
            is_marked,
            browser_moves,
            address_bar,
        }
    }

    /// The link at which a page was left, so that it leads back to the work there. Failing that, the one given.
    pub fn last_link_or(self, first: Link) -> Link {
        let left = self.left.read().get(first.route.name()).cloned();
        left.unwrap_or(first)
    }

    /// Counts the arrivals that the browser made, and not the page: Back, Forward, and links followed or typed.
    pub fn browser_moves(self) -> u64 {
        self.browser_moves.get_value()
    }

    /// Sets a flag on the present entry of the history. Back, Forward and a reload bring it back, but the same
    /// link does not have it when it is opened anew.
    pub fn mark(self, is_marked: bool) {
        if is_marked != self.is_marked.get_untracked() {
            self.is_marked.set(is_marked);
            self.address_bar
                .replace(self.link.read_untracked().href(), is_marked);
        }
    }

    pub fn is_marked(self) -> bool {
        self.is_marked.get()
    }

    /// Makes a link the state, and gives its text if that is a change.
    fn set(self, link: Link) -> Option<String> {
        let next = Parsed { link, error: None };
        if *self.current.read_untracked() == next {
            return None;
        }
        let href = next.link.href();
        self.current.set(next);
        Some(href)
    }

    /// Goes to a link, which Back returns from.
    pub fn push(self, link: Link) {
        if let Some(href) = self.set(link) {
            self.is_marked.set(false);
            *self.arrivals.write() += 1;
            self.address_bar.push(href);
        }
    }

    /// Changes the link in place. This may be called as often as is convenient.
    pub fn replace(self, link: Link) {
        if let Some(href) = self.set(link) {
            self.address_bar
                .replace(href, self.is_marked.get_untracked());
        }
    }

    /// Changes part of the link in place.
    pub fn update(self, change: impl FnOnce(&mut Link)) {
        let mut link = self.link.get_untracked();
        change(&mut link);
        self.replace(link);
    }

    pub fn restyle(self, change: impl FnOnce(&mut Style)) {
        self.update(|link| change(&mut link.figure.style));
    }
}

/// One page's part of the link. It stands still, and ignores changes, once the link has left that page.
pub struct CurrentRoute<R: Send + Sync + 'static> {
    router: Router,
    route: Memo<R>,
}

// Deriving these would ask for `R: Copy`.
impl<R: Send + Sync> Copy for CurrentRoute<R> {}

impl<R: Send + Sync> Clone for CurrentRoute<R> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<R> CurrentRoute<R>
where
    R: Clone + PartialEq + Into<Route> + TryFrom<Route> + Send + Sync + 'static,
{
    pub fn new(router: Router, first: R) -> CurrentRoute<R> {
        let route = Memo::new(move |before: Option<&R>| {
            let now = R::try_from(router.link.read().route.clone());
            now.unwrap_or_else(|_| before.unwrap_or(&first).clone())
        });
        CurrentRoute { router, route }
    }

    pub fn with<T>(self, read: impl FnOnce(&R) -> T) -> T {
        self.route.with(read)
    }

    /// A part of the route, which notifies only when that part changes.
    pub fn select<T>(self, part: impl Fn(&R) -> T + Send + Sync + 'static) -> Memo<T>
    where
        T: PartialEq + Send + Sync + 'static,
    {
        Memo::new(move |_| self.route.with(&part))
    }

    /// The present link, with a change to this page's part.
    pub fn link(self, change: impl FnOnce(&mut R)) -> Link {
        let mut route = self.route.get();
        change(&mut route);
        Link {
            route: route.into(),
            ..self.router.link.get()
        }
    }

    pub fn href(self, change: impl FnOnce(&mut R)) -> String {
        self.link(change).href()
    }

    /// Makes a change that Back undoes.
    pub fn push(self, change: impl FnOnce(&mut R)) {
        if self.is_current() {
            self.router.push(untrack(|| self.link(change)));
        }
    }

    /// Makes a change in place.
    pub fn replace(self, change: impl FnOnce(&mut R)) {
        if self.is_current() {
            self.router.replace(untrack(|| self.link(change)));
        }
    }

    /// Makes a change in place, unless it `discards` some work, which Back then restores.
    pub fn change(self, discards: bool, change: impl FnOnce(&mut R)) {
        match discards {
            true => self.push(change),
            false => self.replace(change),
        }
    }

    fn is_current(self) -> bool {
        let route = self.router.link.read_untracked().route.clone();
        self.route.try_read_untracked().is_some() && R::try_from(route).is_ok()
    }
}
