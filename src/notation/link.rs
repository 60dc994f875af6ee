//! The quilts in a link to the site, and in the query string of an exported figure.

use super::text::{Token, TokenKind, TokenSpan, plain};

/// A slug, and what follows it.
pub struct LinkedQuilt {
    pub slug: String,
    pub name: Option<String>,
    /// The query string of its own settings.
    pub settings: Option<String>,
}

impl LinkedQuilt {
    fn new(slug: impl Into<String>) -> LinkedQuilt {
        LinkedQuilt {
            slug: slug.into(),
            name: None,
            settings: None,
        }
    }
}

pub fn in_query(query: &str) -> Vec<LinkedQuilt> {
    let mut quilts: Vec<LinkedQuilt> = Vec::new();
    for (key, value) in form_urlencoded::parse(query.as_bytes()) {
        match (&*key, quilts.last_mut()) {
            ("quilt", _) => quilts.push(LinkedQuilt::new(value)),
            ("name", Some(last)) => last.name = Some(value.into_owned()),
            ("with", Some(last)) => last.settings = Some(value.into_owned()),
            _ => {}
        }
    }
    quilts
}

/// The link that an exported step of the search has in place of quilts.
pub fn of_step(query: &str) -> Option<String> {
    let (_, link) = form_urlencoded::parse(query.as_bytes()).find(|(key, _)| key == "link")?;
    link.bytes()
        .all(|it| it.is_ascii_graphic())
        .then(|| link.into_owned())
}

/// The quilts in the link's query, or else the one in its path.
fn in_link(link: &str) -> Vec<LinkedQuilt> {
    let Some((_, route)) = link.split_once("#/") else {
        return Vec::new();
    };
    let (path, query) = route.split_once('?').unwrap_or((route, ""));
    let mut quilts = in_query(query);
    let slug = path.strip_prefix("quilt/").or(path.strip_prefix("search/"));
    if let Some(slug) = slug.filter(|_| quilts.is_empty()) {
        let settings = Some(query.to_owned()).filter(|it| !it.is_empty());
        quilts.push(LinkedQuilt {
            settings,
            ..LinkedQuilt::new(plain(slug))
        });
    }
    quilts
}

/// The quilts of every link among some tokens, each with its link.
pub fn in_span<'a>(span: TokenSpan<'a>) -> impl Iterator<Item = (&'a Token, LinkedQuilt)> {
    let links = span.tokens.iter().filter(|it| it.kind == TokenKind::Link);
    links.flat_map(move |link| {
        in_link(span.text_of(link))
            .into_iter()
            .map(move |quilt| (link, quilt))
    })
}

/// Whether some link has a quilt, or looks as if it had one before it was damaged.
pub fn has_slug(span: TokenSpan) -> bool {
    let is_like = |link: &str| {
        link.contains("#/")
            && link
                .split('-')
                .skip(1)
                .filter(|it| it.starts_with(char::is_numeric))
                .count()
                > 2
    };
    let mut links = span
        .tokens
        .iter()
        .filter(|it| it.kind == TokenKind::Link)
        .map(|it| span.text_of(it));
    links.any(|link| is_like(link) || !in_link(link).is_empty())
}
