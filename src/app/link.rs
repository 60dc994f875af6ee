//! The URL fragment, which holds the state of every page. `docs/formats.md` lists the routes.

use gloo::timers::callback::Timeout;
use leptos::prelude::*;
use wasm_bindgen::JsValue;

use super::reactive::memo;
use crate::figure::Style;
use crate::tiling::Dissection;

/// Browsers throttle a page that rewrites its address much more often than this, in milliseconds.
const REWRITE_INTERVAL: u32 = 350;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Link {
    path: Vec<String>,
    params: Vec<(String, String)>,
}

impl Link {
    pub fn parse(fragment: &str) -> Link {
        let (path, query) = fragment.split_once('?').unwrap_or((fragment, ""));
        let decode = |part: &str| {
            js_sys::decode_uri_component(part).map_or_else(|_| part.to_owned(), String::from)
        };
        let path = path
            .split(['#', '/'])
            .filter(|part| !part.is_empty())
            .map(decode)
            .collect();
        Link {
            path,
            params: form_urlencoded::parse(query.as_bytes())
                .into_owned()
                .collect(),
        }
    }

    pub fn to(path: &[&str]) -> Link {
        Link {
            path: path.iter().map(|&part| part.to_owned()).collect(),
            params: Vec::new(),
        }
    }

    /// The first part of the path, which names the page.
    pub fn page(&self) -> &str {
        self.part(0).unwrap_or("order")
    }

    pub fn part(&self, index: usize) -> Option<&str> {
        self.path.get(index).map(String::as_str)
    }

    pub fn with_path(self, path: &[&str]) -> Link {
        Link {
            params: self.params,
            ..Link::to(path)
        }
    }

    pub fn all<'a>(&'a self, key: &'a str) -> impl Iterator<Item = &'a str> {
        self.params
            .iter()
            .filter(move |(name, _)| name == key)
            .map(|(_, value)| value.as_str())
    }

    pub fn get<'a>(&'a self, key: &'a str) -> Option<&'a str> {
        self.all(key).next()
    }

    /// Sets a parameter. The empty value removes it.
    pub fn with(mut self, key: &str, value: &str) -> Link {
        self.params.retain(|(name, _)| name != key);
        if value.is_empty() {
            self
        } else {
            self.and(key, value)
        }
    }

    /// Adds a parameter, beside any of the same name.
    pub fn and(mut self, key: &str, value: &str) -> Link {
        self.params.push((key.to_owned(), value.to_owned()));
        self
    }

    pub fn keeping(mut self, keep: impl Fn(&str, &str) -> bool) -> Link {
        self.params.retain(|(name, value)| keep(name, value));
        self
    }

    pub fn with_style(self, style: &Style) -> Link {
        let cleared = style
            .settings()
            .iter()
            .fold(self.with("v", ""), |link, (key, _)| link.with(key, ""));
        style
            .changes()
            .iter()
            .fold(cleared, |link, (key, value)| link.with(key, value))
    }

    /// The same page, about another dissection.
    pub fn with_quilt(self, quilt: &Dissection) -> Link {
        if self.page() == "order" {
            self.with("quilt", &quilt.slug())
        } else {
            self.with_path(&["quilt", &quilt.slug()])
        }
    }

    pub fn query(&self) -> String {
        form_urlencoded::Serializer::new(String::new())
            .extend_pairs(&self.params)
            .finish()
    }

    pub fn href(&self) -> String {
        let separator = if self.params.is_empty() { "" } else { "?" };
        format!("#/{}{separator}{}", self.path.join("/"), self.query())
    }

    /// The whole address, for use outside the page.
    pub fn url(&self) -> String {
        let address = window().location().href().unwrap_or_default();
        address.split('#').next().unwrap_or_default().to_owned() + &self.href()
    }
}

/// Keeps a link and the browser's address in step.
#[derive(Clone, Copy)]
pub struct Router {
    pub link: RwSignal<Link>,
    /// Running while the address may not be rewritten again.
    cooling: StoredValue<Option<Timeout>, LocalStorage>,
}

fn current() -> Link {
    Link::parse(&window().location().hash().unwrap_or_default())
}

impl Router {
    pub fn new() -> Router {
        let router = Router {
            link: RwSignal::new(current()),
            cooling: StoredValue::new_local(None),
        };
        let follow = move || {
            router.cooling.set_value(None);
            router
                .link
                .maybe_update(|link| std::mem::replace(link, current()) != *link);
        };
        window_event_listener(leptos::ev::hashchange, move |_| follow());
        window_event_listener(leptos::ev::popstate, move |_| follow());
        // A link that is followed must not leave a stale address behind it in the history.
        window_event_listener(leptos::ev::pointerdown, move |_| router.catch_up());
        router
    }

    fn write(self, is_new: bool) {
        let (Ok(history), href) = (window().history(), self.link.with_untracked(Link::href)) else {
            return;
        };
        let write = if is_new {
            web_sys::History::push_state_with_url
        } else {
            web_sys::History::replace_state_with_url
        };
        // If the browser refuses, the page still works from the signal.
        let _ = write(&history, &JsValue::NULL, "", Some(&href));
    }

    fn catch_up(self) {
        if self.cooling.with_value(Option::is_some) && current() != self.link.get_untracked() {
            self.write(false);
        }
    }

    /// Goes to a link, which Back returns from.
    pub fn push(self, link: Link) {
        if link != self.link.get_untracked() {
            self.catch_up();
            self.link.set(link);
            self.write(true);
        }
    }

    /// Changes the link in place, for what changes often.
    pub fn replace(self, link: Link) {
        if link == self.link.get_untracked() {
            return;
        }
        self.link.set(link);
        if self.cooling.with_value(Option::is_none) {
            self.write(false);
            let cool = move || {
                self.catch_up();
                self.cooling.set_value(None);
            };
            self.cooling
                .set_value(Some(Timeout::new(REWRITE_INTERVAL, cool)));
        }
    }
}

/// One page's view of the link. It stands still once the link has left that page.
#[derive(Clone, Copy)]
pub struct Place {
    pub router: Router,
    pub link: Memo<Link>,
    /// The figure's settings, or the default where the link's are bad.
    pub style: Memo<Style>,
}

impl Place {
    pub fn new(router: Router) -> Place {
        let link = Memo::new(move |before: Option<&Link>| {
            let now = router.link.get();
            before
                .filter(|before| before.page() != now.page())
                .cloned()
                .unwrap_or(now)
        });
        Place {
            router,
            link,
            style: memo(move || Style::from_query(&link.read().query()).unwrap_or_default()),
        }
    }

    /// A parameter, or the empty string.
    pub fn param(self, key: &'static str) -> Memo<String> {
        memo(move || self.link.read().get(key).unwrap_or_default().to_owned())
    }

    pub fn part(self, index: usize) -> Memo<Option<String>> {
        memo(move || self.link.read().part(index).map(str::to_owned))
    }

    fn is_current(self) -> bool {
        self.link
            .try_with_untracked(|link| link.page() == self.router.link.read_untracked().page())
            == Some(true)
    }

    pub fn go(self, change: impl FnOnce(Link) -> Link) {
        if self.is_current() {
            self.router.push(change(self.link.get_untracked()));
        }
    }

    pub fn adjust(self, change: impl FnOnce(Link) -> Link) {
        if self.is_current() {
            self.router.replace(change(self.link.get_untracked()));
        }
    }

    pub fn restyle(self, change: impl FnOnce(&mut Style)) {
        let mut style = self.style.get_untracked();
        change(&mut style);
        self.adjust(|link| link.with_style(&style));
    }
}
