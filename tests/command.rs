//! The command line, as a user meets it.

mod common;

use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use common::{FIGURE_ONE, PERKINS, perkins, refusal, run, sorted_lines};
use serde_json::{Value, json};

#[test]
fn count_prints_the_contracted_json() {
    // Expected: Wynn (2014), Tables 1 and 2.
    let mut expected = json!({"order": 8, "quilts": 6, "oriented": 36, "size_collections": 2, "by_side": {"4": 1, "5": 5}});
    assert_eq!(
        perkins("count 8 --json", "").parse::<Value>().unwrap(),
        expected
    );
    for (key, value) in [
        ("graphs_considered", 491),
        ("graphs_solved", 11),
        ("solutions", 21),
    ] {
        expected[key] = value.into();
    }
    assert_eq!(
        perkins("count 8 --json --method graph", "")
            .parse::<Value>()
            .unwrap(),
        expected
    );
}

#[test]
fn a_list_does_not_depend_on_the_threads_and_parts_tally_to_the_whole() {
    let whole = perkins("enumerate 14 --threads 1", "");
    assert_eq!(perkins("enumerate 14 --threads 5", ""), whole);
    let parts: String = (0..3)
        .map(|part| perkins(&format!("enumerate 14 --part {part}/3"), ""))
        .collect();
    assert_eq!(sorted_lines(&parts), sorted_lines(&whole));
    assert_eq!(
        perkins("tally --json", &parts),
        perkins("count 14 --json", "")
    );
    assert_eq!(
        perkins("tally", &perkins("enumerate 9 --format csv", "")),
        perkins("count 9", "")
    );
}

#[test]
fn filters_narrow_the_list() {
    // Expected: OEIS A002962 and A221844.
    assert_eq!(perkins("enumerate 15 --simple", "").lines().count(), 3);
    assert_eq!(perkins("enumerate 15 --perfect", ""), "");
    assert_eq!(perkins("enumerate --side 6", "").lines().count(), 1490);
    assert_eq!(perkins("enumerate --side 1", ""), "1 1 1 1\n");
}

#[test]
fn every_format_converts_back() {
    let tablecodes = perkins("enumerate 9", "");
    for format in ["bouwkamp", "json", "csv"] {
        assert_eq!(
            perkins(
                "convert --to tablecode",
                &perkins(&format!("enumerate 9 --format {format}"), "")
            ),
            tablecodes
        );
    }
    assert_eq!(
        perkins("convert --to bouwkamp", "6 3 3 1 1 1 1 2 1"),
        "(1,1,1)(1,2)(1)\n",
        "the orientation is kept"
    );
}

#[test]
fn a_bad_line_is_reported_and_the_rest_are_converted() {
    let output = run(
        PERKINS,
        &["convert"],
        format!("{FIGURE_ONE}\n(2,3)(9)\n{FIGURE_ONE}\n").as_bytes(),
    );
    assert_eq!(
        (output.status.code(), output.stdout),
        (
            Some(1),
            format!("{FIGURE_ONE}\n{FIGURE_ONE}\n").into_bytes()
        )
    );
    assert!(
        String::from_utf8(output.stderr)
            .unwrap()
            .contains("line 2: the third size, 9")
    );
}

#[test]
fn a_drawn_figure_is_drawn_again_from_its_file() {
    let figure = perkins(
        "draw --preset journal --overlay both --crosses 2 --orientation 90 --caption x<y",
        FIGURE_ONE,
    );
    assert_eq!(perkins("draw", &figure), figure);
    assert_ne!(perkins("draw --labels letters", &figure), figure);
    assert_eq!(
        perkins(&format!("draw {FIGURE_ONE}"), ""),
        perkins("draw", FIGURE_ONE)
    );
}

#[test]
fn draw_takes_several_codes_a_link_and_a_table_with_names() {
    let plate = perkins("draw", "(1,1)\n(2,1)(1)");
    assert_eq!(perkins("draw (1,1) (2,1)(1)", ""), plate);
    assert_eq!(
        perkins(
            "draw https://example.org/#/plate?quilt=2-2-1-1-1&quilt=3-3-2-2-1-1",
            ""
        ),
        plate
    );
    assert_eq!(
        perkins("draw #/quilt/2-2-1-1-1?preset=journal", ""),
        perkins("draw (1,1) --preset journal", "")
    );
    assert_eq!(
        perkins("draw", "name,code\ntwo,(1,1)\nthree,(2,1)(1)"),
        perkins("draw", "(1,1) * two\n(2,1)(1) * three")
    );
}

#[test]
fn a_list_takes_its_notation_from_its_files_name() {
    let folder = tempfile::tempdir().unwrap();
    let list = folder.path().join("list.CSV");
    perkins(&format!("enumerate 8 -o {}", list.display()), "");
    assert_eq!(
        std::fs::read_to_string(list).unwrap(),
        perkins("enumerate 8 --format csv", "")
    );
}

#[test]
fn solve_finds_the_quilt_of_a_graph() {
    // The four quarters, with a diagonal at their cross.
    assert_eq!(
        perkins("solve", "8 bfed,cgfa,dhgb,aehc,afghd,bgea,chefb,degc\n"),
        "4 2 2 1 1 1 1\n"
    );
}

#[test]
fn solve_prints_a_tiling_for_each_candidate_and_counts_the_rest() {
    let graphs = "8 bfed,cgfa,dhgb,aehc,afghd,bgea,chefb,degc
        5 bed,cea,deb,aec,abcd
        9 bcdef,aghc,abhd,achie,adif,aeig,bfih,bgidc,dhgfe
        9 bcde,afgc,abghd,achie,adif,beig,bfihc,cgid,dhgfe";
    let output = run(PERKINS, &["solve", "--tilings"], graphs.as_bytes());
    let lines = String::from_utf8(output.stdout).unwrap();
    assert_eq!(
        Vec::from_iter(lines.lines().map(|line| line.parse::<Value>().unwrap())),
        [
            json!({"kind": "quilt", "tablecode": "4 2 2 1 1 1 1"}),
            json!({"kind": "oblong", "tablecode": "5 6 5 3 3 2 2 2"}),
            json!({"kind": "degenerate", "tablecode": "4 2 2 1 1 1 1"}),
        ]
    );
    let note = String::from_utf8(output.stderr).unwrap();
    assert!(
        output.status.success() && note.ends_with("degree below 4: 1\n"),
        "{note}"
    );
}

#[test]
fn sequences_are_b_files_and_never_guess() {
    // Expected: OEIS A018835.
    assert_eq!(
        perkins("sequence A018835 --to 5", ""),
        "2 4\n3 6\n4 4\n5 8\n"
    );
    assert_eq!(perkins("sequence", "").lines().count(), 25);
    let output = run(
        PERKINS,
        &["sequence", "A005670", "--to", "20", "--max-order", "11"],
        b"",
    );
    assert!(
        String::from_utf8(output.stdout)
            .unwrap()
            .ends_with("13 11\n")
            && !output.status.success()
    );
    assert!(
        String::from_utf8(output.stderr)
            .unwrap()
            .contains("A005670(14) is not established")
    );
}

#[test]
fn the_quick_verification_agrees_with_every_published_value() {
    let report = perkins("verify", "");
    assert!(
        report.ends_with(" 0 different\n") && report.matches("ok        A2").count() >= 16,
        "{report}"
    );
}

#[test]
fn bad_input_names_its_cause() {
    for (arguments, input, expected) in [
        (&["enumerate", "99"][..], "", "past the limit of 22"),
        (&["enumerate", "8", "--part", "2/2"], "", "no part 2/2"),
        (&["enumerate", "8", "--threads", "0"], "", "--threads"),
        (
            &["enumerate", "8", "-o", "no/such/folder/list.txt"],
            "",
            "cannot write no/such/folder",
        ),
        (&["count"], "", "required"),
        (&["draw", "missing.txt"], "", "cannot read missing.txt"),
        (&["draw", FIGURE_ONE, "--width", "0"], "", "from 10 to 1000"),
        (&["draw", "(2,2)(1)"], "", "leave a gap"),
        (
            &["draw", FIGURE_ONE, "-o", "figure.eps"],
            "",
            "no eps format",
        ),
        (&["convert"], "", "no code was found"),
        (&["solve"], "4 bcd,adc,abd,acb", "plantri -P4"),
        (&["tally"], "2 2 1 1 1", "line 1: this is not a quilt"),
        (&["sequence", "A000001"], "", "not one of the sequences"),
        (&["sequence", "A045846", "--to", "99"], "", "past the limit"),
    ] {
        let message = refusal(arguments, input);
        assert!(message.contains(expected), "{arguments:?}: {message}");
    }
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let mut child = Command::new(PERKINS)
        .args(["enumerate", "17"])
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    assert!(
        BufReader::new(child.stdout.take().unwrap())
            .lines()
            .next()
            .unwrap()
            .unwrap()
            .starts_with("17 ")
    );
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
fn a_killed_run_leaves_an_earlier_file_as_it_was() {
    let folder = tempfile::tempdir().unwrap();
    let list = folder.path().join("list.txt");
    std::fs::write(&list, "earlier").unwrap();
    let mut child = Command::new(PERKINS)
        .args(["enumerate", "19", "-o"])
        .arg(&list)
        .spawn()
        .unwrap();
    let is_writing = || {
        folder
            .path()
            .read_dir()
            .unwrap()
            .flatten()
            .any(|file| file.metadata().is_ok_and(|data| data.len() > 1000))
    };
    while !is_writing() {
        assert!(
            child.try_wait().unwrap().is_none(),
            "the run ended before it could be killed"
        );
        std::thread::yield_now();
    }
    child.kill().unwrap();
    child.wait().unwrap();
    assert_eq!(std::fs::read_to_string(&list).unwrap(), "earlier");
    let names = folder
        .path()
        .read_dir()
        .unwrap()
        .flatten()
        .map(|file| file.file_name().into_string().unwrap());
    assert!(
        names
            .filter(|name| name != "list.txt")
            .all(|name| name.starts_with('.') && name.ends_with(".incomplete"))
    );
}

#[test]
fn completions_know_the_commands() {
    assert!(perkins("completions bash", "").contains("enumerate"));
}
