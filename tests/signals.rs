//! Signals that come while the command writes a file.

#![cfg(target_os = "linux")]

mod common;

use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::Path;
use std::process::{Child, Command};
use std::time::Duration;

use common::{PERKINS, output};
use signal_hook::consts::{SIGALRM, SIGHUP, SIGINT, SIGTERM, SIGUSR1};

/// With one signal ignored, as `nohup` arranges, whatever this test itself ignores.
fn start_listing(order: &str, ignored: i32, list: &Path) -> Child {
    Command::new("env")
        .args(["--default-signal", &format!("--ignore-signal={ignored}")])
        .args([PERKINS, "enumerate", order, "--threads", "1", "-o"])
        .arg(list)
        .spawn()
        .unwrap()
}

/// Whether a signal is in one of the sets that Linux reports for a process.
fn is_in(set: &str, signal: i32, child: &Child) -> bool {
    let status = std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
    let mask = status.lines().find_map(|line| line.strip_prefix(set));
    u128::from_str_radix(mask.unwrap().trim(), 16).unwrap() & (1 << (signal - 1)) != 0
}

fn wait_until(is_ready: impl Fn(&Child) -> bool, child: &mut Child) {
    while !is_ready(child) {
        assert_eq!(child.try_wait().unwrap(), None, "the run has stopped");
        std::thread::sleep(Duration::from_millis(1));
    }
}

fn send(signal: i32, child: &Child) {
    output(
        "sh",
        &["-c", &format!("kill -{signal} {}", child.id())],
        b"",
    );
}

#[test]
fn a_list_under_nohup_is_finished_after_a_hangup() {
    let folder = tempfile::tempdir().unwrap();
    let list = folder.path().join("list");
    let mut child = start_listing("15", SIGHUP, &list);
    wait_until(|child| is_in("SigCgt:", SIGTERM, child), &mut child);
    send(SIGHUP, &child);
    assert!(child.wait().unwrap().success());
    assert_eq!(
        std::fs::read(list).unwrap(),
        output(PERKINS, &["enumerate", "15"], b"")
    );
}

#[test]
fn an_ignored_signal_stays_ignored_and_another_kills_and_leaves_no_file() {
    for (ignored, other) in [
        (SIGHUP, SIGTERM),
        (SIGINT, SIGHUP),
        (SIGTERM, SIGINT),
        (SIGALRM, SIGUSR1),
    ] {
        let folder = tempfile::tempdir().unwrap();
        let mut child = start_listing("19", ignored, &folder.path().join("list"));
        wait_until(|child| is_in("SigCgt:", other, child), &mut child);
        let is_still_ignored = is_in("SigIgn:", ignored, &child);
        send(other, &child);
        assert_eq!(child.wait().unwrap().signal(), Some(other));
        assert!(is_still_ignored, "signal {ignored}");
        assert_eq!(folder.path().read_dir().unwrap().count(), 0);
    }
}

#[test]
fn ctrl_c_ends_a_shells_loop_of_runs() {
    let folder = tempfile::tempdir().unwrap();
    let script = "for order in 19 4; do \"$0\" enumerate $order --threads 1 -o $order; done";
    let mut shell = Command::new("env")
        .args(["--default-signal", "bash", "-c", script, PERKINS])
        .current_dir(&folder)
        .process_group(0)
        .spawn()
        .unwrap();
    let files = || folder.path().read_dir().unwrap().count();
    wait_until(|_| files() == 1, &mut shell);
    // A terminal sends it to the whole group.
    output(
        "bash",
        &["-c", &format!("kill -INT -- -{}", shell.id())],
        b"",
    );
    assert_eq!(shell.wait().unwrap().signal(), Some(SIGINT));
    assert_eq!(files(), 0);
}

#[test]
fn an_interrupted_search_of_a_rectangle_writes_its_best_so_far_and_then_dies() {
    let mut child = Command::new("env")
        .args([
            "--default-signal",
            PERKINS,
            "fewest",
            "30011x29989",
            "13x11",
            "--effort",
            "21",
        ])
        .stdout(std::process::Stdio::piped())
        .spawn()
        .unwrap();
    wait_until(|child| is_in("SigCgt:", SIGINT, child), &mut child);
    send(SIGINT, &child);
    let result = child.wait_with_output().unwrap();
    assert_eq!(result.status.signal(), Some(SIGINT));
    let tiling: perkins::Dissection = String::from_utf8(result.stdout).unwrap().parse().unwrap();
    assert_eq!((tiling.width(), tiling.height()), (30_011, 29_989));
}

#[test]
fn an_interrupted_search_of_a_rectangle_leaves_the_file_as_it_was() {
    let folder = tempfile::tempdir().unwrap();
    let list = folder.path().join("list");
    std::fs::write(&list, "earlier").unwrap();
    let mut child = Command::new("env")
        .args(["--default-signal", PERKINS, "fewest", "13", "30011x29989"])
        .args(["--effort", "21", "-o"])
        .arg(&list)
        .spawn()
        .unwrap();
    // The first answer reaches the hidden file as the search of the rectangle starts.
    let has_an_answer =
        |file: std::fs::DirEntry| file.path() != list && file.metadata().unwrap().len() > 0;
    let files = || folder.path().read_dir().unwrap().flatten();
    wait_until(|_| files().any(has_an_answer), &mut child);
    send(SIGTERM, &child);
    assert_eq!(child.wait().unwrap().signal(), Some(SIGTERM));
    assert_eq!(std::fs::read_to_string(&list).unwrap(), "earlier");
    assert_eq!(files().count(), 1);
}
