//! The URL fragment, which holds the state of every page. `docs/formats.md` lists the routes.

use leptos::prelude::*;

use super::reactive::memo;
use crate::app::route;
use crate::app::router::Router;
use crate::figure::Style;
use crate::tiling::Dissection;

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
            let now = Link::parse(&router.link.read().href());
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
        self.link.try_with_untracked(|link| {
            link.page() == self.router.link.read_untracked().route.name()
        }) == Some(true)
    }

    pub fn go(self, change: impl FnOnce(Link) -> Link) {
        if self.is_current() {
            self.router
                .push(route::Link::parse(&change(self.link.get_untracked()).href()).link);
        }
    }

    pub fn adjust(self, change: impl FnOnce(Link) -> Link) {
        if self.is_current() {
            self.router
                .replace(route::Link::parse(&change(self.link.get_untracked()).href()).link);
        }
    }

    pub fn restyle(self, change: impl FnOnce(&mut Style)) {
        let mut style = self.style.get_untracked();
        change(&mut style);
        self.adjust(|link| link.with_style(&style));
    }
}
