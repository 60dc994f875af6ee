//! The HTML that puts one of our pages into another site's.

use crate::app::route::Link;

/// The frame that holds an embedded page. Its size is in pixels.
pub struct Iframe {
    pub title: String,
    pub width: u32,
    pub height: u32,
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

impl Iframe {
    /// `site` is the address of this copy of the site, with no fragment.
    pub fn snippet(&self, site: &str, link: Link) -> String {
        let href = Link {
            embed: true,
            ..link
        }
        .href();
        format!(
            r#"<iframe src="{}" title="{}" width="{}" height="{}" allow="clipboard-write" style="border: 0; max-width: 100%"></iframe>"#,
            escape(&format!("{site}{href}")),
            escape(&self.title),
            self.width,
            self.height,
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nothing_in_a_link_escapes_its_attribute() {
        let frame = Iframe {
            title: "A \"quilt\"".to_owned(),
            width: 520,
            height: 620,
        };
        let link = Link::parse("#/quilt/1-1-1-1/%22x?caption=%22%3E&%22=%22").link;
        assert_eq!(
            frame.snippet("https://example.org/?\"", link),
            "<iframe src=\"https://example.org/?&quot;#/quilt/1-1-1-1?caption=%22%3E&amp;embed=1\" \
             title=\"A &quot;quilt&quot;\" width=\"520\" height=\"620\" allow=\"clipboard-write\" \
             style=\"border: 0; max-width: 100%\"></iframe>"
        );
    }
}
