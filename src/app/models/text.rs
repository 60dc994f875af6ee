//! Numbers and sentences, written as a book would write them.

use crate::fewest::parse_side;

/// With commas between the thousands.
pub fn grouped(number: impl ToString) -> String {
    let digits = number.to_string();
    let mut text = String::new();
    for (index, digit) in digits.chars().enumerate() {
        if index > 0 && (digits.len() - index).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

pub fn counted(count: usize, one: &str, many: &str) -> String {
    format!("{} {}", grouped(count), if count == 1 { one } else { many })
}

/// A cause, as a sentence of its own.
pub fn sentence(cause: impl std::fmt::Display) -> String {
    let mut sentence = format!("{cause}.");
    if let Some(initial) = sentence.get_mut(..1) {
        initial.make_ascii_uppercase();
    }
    sentence
}

/// A place in a list as it was typed, counted from 1, or the sentence that refuses it.
pub fn number_up_to(text: &str, last: usize) -> Result<usize, String> {
    let number = parse_side(text).ok().and_then(|it| it.try_into().ok());
    let refusal = || {
        format!(
            "“{}” is not a number from 1 to {}.",
            text.trim(),
            grouped(last)
        )
    };
    number.filter(|&it| it <= last).ok_or_else(refusal)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_and_causes_read_as_prose() {
        assert_eq!(
            [0, 999, 1000, 2_285_694].map(grouped),
            ["0", "999", "1,000", "2,285,694"]
        );
        assert_eq!(counted(1, "quilt", "quilts"), "1 quilt");
        assert_eq!(counted(0, "quilt", "quilts"), "0 quilts");
        let typed = ["1,200", " 7 ", "1,2", "0", "2001"].map(|it| number_up_to(it, 2000).ok());
        assert_eq!(typed, [Some(1200), Some(7), None, None, None]);
        assert_eq!(sentence("no code"), "No code.");
        assert_eq!(sentence("“x” is bad"), "“x” is bad.");
    }
}
