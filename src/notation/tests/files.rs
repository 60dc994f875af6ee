//! Encodings, and files that are no lists of codes.

use super::{MORON, TALL, results};
use crate::notation::{Document, decode, stream_lines, text};

fn refusal(bytes: &[u8]) -> String {
    Document::from_bytes(bytes).unwrap_err().to_string()
}

#[test]
fn a_file_that_is_no_text_is_told_what_it_is_and_how_to_save_it() {
    let unmarked_utf16 = Vec::from_iter(MORON.encode_utf16().flat_map(u16::to_le_bytes));
    for (bytes, expected) in [
        (
            &b"PK\x03\x04\x14\0[Content_Types].xml"[..],
            "a spreadsheet, not text: save it as CSV",
        ),
        (
            b"PK\x03\x04\0mimetypeapplication/vnd.oasis.opendocument.spreadsheet",
            "a spreadsheet",
        ),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\0", "save it as CSV"),
        (
            b"PK\x03\x04\x14\0list.txt",
            "a zip archive, not text: unpack it",
        ),
        (b"\x1f\x8b\x08\0", "gzip"),
        (b"\xfd7zXZ\0", "xz"),
        (&unmarked_utf16, "save it as UTF-8"),
    ] {
        let streamed = stream_lines(bytes).and_then(|mut lines| lines.next().unwrap());
        for message in [refusal(bytes), streamed.unwrap_err().to_string()] {
            assert!(message.contains(expected), "{message}");
        }
    }
}

#[test]
fn another_encoding_is_named_where_it_spoils_a_code() {
    assert_eq!(results(b"Caf\xe9 au lait\n(3)(2,1)(1) # \xe9"), [TALL]);
    assert!(results(b"4\xa03\xa05 3 2 1 1")[0].contains("not in UTF-8"));
    // Found by fuzzing: a broken character just before the end.
    assert!(refusal(b"a\xe2Q").contains("“a\u{fffd}Q”"));
}

#[test]
fn a_file_of_comments_says_so() {
    for text in ["# 4 3 5 3 2 1 1\n\n// more", "/* one\n(1,1)\n*/"] {
        assert!(
            refusal(text.as_bytes()).contains("every line is a comment"),
            "{text}"
        );
    }
}

#[test]
fn joined_figures_give_all_their_quilts() {
    let figure = |code: &str| format!("% perkins-figure:v=3&quilt={}\n", code.replace(' ', "-"));
    assert_eq!(
        results((figure(TALL) + &figure(MORON)).as_bytes()),
        [TALL, MORON]
    );
    // Beside a code they are comments, however many there are.
    assert_eq!(
        results((figure(TALL).repeat(50_000) + MORON).as_bytes()),
        [MORON]
    );
}

#[test]
fn a_stream_gives_the_lines_of_the_whole_text() {
    let text = format!("\u{feff}{MORON} * Moroń\r\n\n").repeat(4000) + "the\rend";
    let utf16 = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
    for bytes in [
        text.clone().into_bytes(),
        utf16,
        text.replace('\n', "").into(),
        b"a\xe2Q".into(),
    ] {
        let streamed = Vec::from_iter(stream_lines(&bytes[..]).unwrap().map(Result::unwrap));
        assert_eq!(streamed, Vec::from_iter(text::lines(&decode(&bytes))));
    }
}
