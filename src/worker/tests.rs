use super::*;
use crate::catalogue::Filter;
use crate::enumeration::Method;
use crate::notation::{Document, Notation};
use crate::planar::Triangulation;

fn download(parts: usize, method: Method, notation: Notation) -> Vec<u8> {
    let (mut keeper, mut labourer) = (Keeper::default(), Labourer::default());
    for part in (0..parts).rev() {
        let Ok(Finding::Listed { records, .. }) = labourer.handle(
            Task::List {
                order: 10,
                method,
                part,
                parts,
            },
            &drop,
        ) else {
            panic!()
        };
        keeper
            .handle(
                Question::Store {
                    order: 10,
                    method,
                    records,
                },
                &drop,
            )
            .unwrap();
    }
    let source = Source::Catalogue {
        order: 10,
        method,
        filter: Filter::default(),
    };
    let stretch = |positions| match keeper.handle(
        Question::Write {
            source: source.clone(),
            positions,
            notation,
        },
        &drop,
    ) {
        Ok(Reply::Bytes(bytes)) => bytes.into_vec(),
        _ => panic!(),
    };
    [0..25, 25..50, 50..75].map(stretch).concat()
}

#[test]
fn a_download_does_not_depend_on_the_parts_or_the_method_and_reads_back() {
    for notation in [Notation::Tablecode, Notation::Json, Notation::Csv] {
        let whole = download(2, Method::Network, notation);
        assert_eq!(download(7, Method::Graph, notation), whole);
        let entries = Document::from_bytes(&whole).unwrap().entries;
        // Expected: OEIS A221841.
        assert_eq!(
            entries.iter().filter(|entry| entry.result.is_ok()).count(),
            56
        );
    }
    assert!(
        serde_json::from_slice::<Vec<serde_json::Value>>(&download(
            2,
            Method::Network,
            Notation::Json
        ))
        .is_ok()
    );
}

#[test]
fn candidates_are_found_by_number_and_by_outcome() {
    let ask = |order, number, seek| {
        Keeper::default().handle(
            Question::Candidate {
                order,
                number,
                seek,
            },
            &drop,
        )
    };
    let Ok(Reply::Candidate(last)) = ask(8, 490, Seek::Any) else {
        panic!()
    };
    assert_eq!((last.number, last.total), (490, 491));
    assert_eq!(
        Triangulation::from_slug(&last.slug).unwrap().slug(),
        last.slug
    );
    assert!(
        ask(5, 0, Seek::Solved)
            .is_err_and(|error| error.to_string().contains("none of the graphs"))
    );
}
