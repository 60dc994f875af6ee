//! Numbers and mathematics, set as a book would set them.

use leptos::prelude::*;

/// With commas between the thousands.
pub fn grouped(number: impl ToString) -> String {
    let digits = number.to_string();
    let mut text = String::new();
    for (index, digit) in digits.chars().enumerate() {
        text.extend((index > 0 && (digits.len() - index).is_multiple_of(3)).then_some(','));
        text.push(digit);
    }
    text
}

pub fn counted(count: usize, one: &str, many: &str) -> String {
    format!("{} {}", grouped(count), if count == 1 { one } else { many })
}

/// A cause, as a sentence of its own.
pub fn sentence(cause: &str) -> String {
    let mut sentence = format!("{cause}.");
    sentence
        .get_mut(..1)
        .into_iter()
        .for_each(str::make_ascii_uppercase);
    sentence
}

/// A formula as HTML: italic letters, and real subscripts for `_{…}`.
pub fn formula(text: &str) -> String {
    let mut html = String::from("<span class=\"maths\">");
    for character in text.chars() {
        match character {
            '_' | '<' | '&' => {}
            '{' => html += "<sub>",
            '}' => html += "</sub>",
            'a'..='z' | 'A'..='Z' => html += &format!("<i>{character}</i>"),
            _ => html.push(character),
        }
    }
    html.replace("</i><i>", "") + "</span>"
}

/// Our own prose as HTML, with formulas between dollar signs. It is never given a user's text.
pub fn typeset(text: &str) -> String {
    text.split('$')
        .enumerate()
        .map(|(index, part)| {
            if index % 2 == 1 {
                formula(part)
            } else {
                part.to_owned()
            }
        })
        .collect()
}

pub fn paragraph(text: &str) -> AnyView {
    view! { <p inner_html=typeset(text)></p> }.into_any()
}
