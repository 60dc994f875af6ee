use super::*;
use crate::catalogue::Filter;
use crate::enumeration::Method;
use crate::notation::Notation;
use crate::worker::{ComputeWorker, ListKey, ListPart, ListScope, Request};

fn download(parts: usize, method: Method, notation: Notation) -> Vec<u8> {
    let key = ListKey {
        order: 10,
        method,
        scope: ListScope::All,
    };
    let mut lists = ListWorker::default();
    let mut compute = ComputeWorker::default();
    for part in (0..parts).rev() {
        let listed = ListPart { key, part, parts }.answer(&mut compute, &drop);
        let records = listed.unwrap().records;
        AddQuilts { key, records }
            .answer(&mut lists, &drop)
            .unwrap();
    }
    let stretch = |positions| {
        let source = ListSource {
            key: Some(key),
            filter: Filter::default(),
        };
        let request = WriteCodes {
            source,
            positions,
            notation,
        };
        request.answer(&mut lists, &drop).unwrap().into_vec()
    };
    [0..25, 25..50, 50..75].map(stretch).concat()
}

#[test]
fn a_download_does_not_depend_on_the_parts_or_the_method_and_reads_back() {
    for notation in [Notation::Tablecode, Notation::Json, Notation::Csv] {
        let whole = download(2, Method::Network, notation);
        assert_eq!(download(7, Method::Graph, notation), whole);
        let request = OpenFile {
            from: None,
            bytes: whole.into(),
        };
        let opened = request.answer(&mut ListWorker::default(), &drop).unwrap();
        // Expected: OEIS A221841.
        assert_eq!(opened.good, 56);
    }
    let json = download(2, Method::Network, Notation::Json);
    assert!(serde_json::from_slice::<Vec<serde_json::Value>>(&json).is_ok());
}
