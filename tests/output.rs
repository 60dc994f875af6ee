//! `-o` writes where the shell's `>` would, and changes nothing about a file but its contents.

#![cfg(target_os = "linux")]

mod common;

use std::fs;
use std::os::unix::fs::MetadataExt;
use std::process::Command;

use common::PERKINS;
use tempfile::TempDir;

/// What `list -o FILE` writes.
const LIST: &str = "4 2 2 1 1 1 1\n";

/// An empty folder to run scripts in, with its own folder of temporary files.
struct Shell {
    folder: TempDir,
    temporary: TempDir,
}

impl Shell {
    fn new() -> Shell {
        let [folder, temporary] = [(); 2].map(|()| tempfile::tempdir().unwrap());
        Shell { folder, temporary }
    }

    fn is_root(&self) -> bool {
        self.folder.path().metadata().unwrap().uid() == 0
    }

    /// What a script prints, errors included. In it, `plainly` runs a command without root's privileges.
    fn run(&self, script: &str) -> String {
        let plainly = match self.is_root() {
            true => "setpriv --bounding-set=-all --inh-caps=-all",
            false => "",
        };
        let prelude = format!(
            r#"exec 2>&1; umask 022
            plainly() {{ {plainly} "$@"; }}
            list() {{ plainly "$perkins" enumerate 4 "$@"; }}"#
        );
        let output = Command::new("bash")
            .args(["-c", &format!("{prelude}\n{script}")])
            .env("perkins", PERKINS)
            .env("TMPDIR", self.temporary.path())
            .env("LC_ALL", "C")
            .current_dir(&self.folder)
            .output()
            .unwrap();
        let drafts = Command::new("find")
            .args([self.folder.path(), self.temporary.path()])
            .args(["-name", ".perkins-*"])
            .output()
            .unwrap();
        assert_eq!(String::from_utf8_lossy(&drafts.stdout), "", "{script}");
        String::from_utf8(output.stdout).unwrap()
    }
}

fn printed(script: &str) -> String {
    Shell::new().run(script)
}

#[test]
fn it_leaves_a_folder_as_the_shells_redirection_does() {
    let earlier = "echo 'what was there, which is longer' >";
    let mut cases = vec![
        ":".to_owned(),
        "umask 077".to_owned(),
        "umask 002".to_owned(),
        "echo > out; ln out twin".to_owned(),
        format!("{earlier} out; ln out twin"),
        format!("{earlier} out; chmod 555 ."),
        format!("{earlier} file; chmod 600 file; ln -s file out"),
        format!("{earlier} file; chmod 444 file; ln -s file out"),
        "ln -s missing out".to_owned(),
        "ln -s missing/file out".to_owned(),
        "ln -s missing/ out".to_owned(),
        "ln -s out out".to_owned(),
        "mkdir -p a/b; ln -s a/b b; ln -s b/next out; ln -s ../end b/next".to_owned(),
        "mkdir out".to_owned(),
        "chmod 555 .".to_owned(),
    ];
    for mode in ["600", "640", "666", "755", "444", "200"] {
        cases.push(format!("{earlier} out; chmod {mode} out"));
    }
    if Shell::new().is_root() {
        for mode in ["666", "644"] {
            cases.push(format!("{earlier} out; chmod {mode} out; chown 7:9 out"));
        }
        cases.push("chgrp 9 .; chmod g+s .".to_owned());
    }
    let survey = "echo status $?; chmod u+w .
        find . -printf '%p %y %m %U:%G %n %l\\n' | sort
        find . -type f -exec chmod u+r {} +; grep -r '' . | sort";
    for case in &cases {
        for user in ["plainly", "command"] {
            let [ours, theirs] = [
                r#""$perkins" enumerate 4 -o out"#,
                r#"bash -c '"$perkins" enumerate 4 > out'"#,
            ]
            .map(|write| printed(&format!("{case}\n{user} {write} 2>/dev/null\n{survey}")));
            assert_eq!(ours, theirs, "{user}: {case}");
        }
    }
}

#[test]
fn a_descriptor_keeps_what_it_held_and_its_place() {
    for (name, number) in [
        ("/dev/stdout", 1),
        ("/dev/stderr", 2),
        ("/dev/fd/1", 1),
        ("/proc/self/fd/1", 1),
        ("link", 1),
        ("/dev/fd/5", 5),
    ] {
        let script = format!(
            "ln -s /dev/stdout link; echo before > log
            {{ list -o {name}; echo after >&{number}; }} {number}>> log; cat log"
        );
        assert_eq!(printed(&script), format!("before\n{LIST}after\n"), "{name}");
    }
    assert_eq!(
        printed("{ echo before; list -o /dev/stdout; echo after; } > log; cat log"),
        format!("before\n{LIST}after\n")
    );
    assert_eq!(
        printed(
            "echo before > log; { $perkins enumerate 4 -o /proc/$$/fd/1 | cat > /dev/null; } >> log; cat log"
        ),
        format!("before\n{LIST}")
    );
}

#[test]
fn pipes_and_devices_are_written_and_not_replaced() {
    assert_eq!(printed("list -o /dev/stdout | cat"), LIST);
    assert_eq!(printed("list -o >(cat)"), LIST);
    assert_eq!(
        printed("mkfifo pipe; cat pipe & list -o pipe; wait; stat -c %F pipe"),
        format!("{LIST}fifo\n")
    );
    assert_eq!(printed("list -o /dev/null; echo $?"), "0\n");
    assert!(printed("list -o /dev/full; echo $?").ends_with("(os error 28)\n1\n"));
}

#[test]
fn a_file_that_cannot_be_written_is_refused_before_the_work() {
    for (name, cause) in [
        ("read-only", "Permission denied"),
        ("missing/", "No such file"),
        ("missing/.", "No such file"),
        ("read-only/file", "Not a directory"),
        (".", "Is a directory"),
        ("loop", "Too many levels"),
        ("/dev/fd/99", "No such file"),
    ] {
        // The run itself would fail too, with another message.
        let message = printed(&format!(
            r#"touch read-only; chmod 444 read-only; ln -s loop loop
            plainly "$perkins" enumerate 99 -o {name}"#
        ));
        let expected = format!("perkins: cannot write {name}: {cause}");
        assert!(message.starts_with(&expected), "{message}");
    }
}

#[test]
fn the_output_may_be_the_input() {
    for prepare in [":", "ln codes twin", "chmod 555 ."] {
        let script = format!(
            r#"echo '(1,1)(1,1)' > codes; {prepare}
            plainly "$perkins" convert codes -o codes 2>/dev/null; chmod u+w .; cat codes"#
        );
        assert_eq!(printed(&script), LIST, "{prepare}");
    }
}

#[test]
fn a_run_with_a_bad_code_leaves_an_existing_file_as_it_was() {
    let prepare = r"printf '(1,1)(1,1)\n(2,3)(9)\n' > codes; cp codes copy; ln -s codes link";
    for (command, name) in [("convert", "codes"), ("convert", "link"), ("draw", "codes")] {
        let said = printed(&format!(
            "{prepare}; $perkins {command} codes -o {name}; echo $?; cmp codes copy"
        ));
        let expected = format!("1 of 2 codes could not be read; {name} is left as it was\n1\n");
        assert!(said.ends_with(&expected), "{said}");
    }
    // A new file, or one that the shell has opened, has nothing to lose.
    for write in ["-o new", "-o /dev/stdout > new"] {
        let script = format!("{prepare}; $perkins convert codes {write} 2>/dev/null; cat new");
        assert_eq!(printed(&script), LIST);
    }
}

#[test]
fn a_run_that_is_cut_short_leaves_the_file_as_it_was() {
    for prepare in [":", "ln out twin", "chmod 555 ."] {
        // At the limit, writing fails if the signal is ignored, and otherwise the signal kills.
        for (signal, status) in [("--ignore-signal", "1"), ("--default-signal", "XFSZ")] {
            let script = format!(
                r#"echo earlier > out; {prepare}; ulimit -c 0 -f 1
                {{ plainly env {signal}=XFSZ "$perkins" enumerate 12 -o out; }} 2>/dev/null
                status=$?; ((status > 128)) && kill -l $status || echo $status
                chmod u+w .; cat out"#
            );
            let expected = format!("{status}\nearlier\n");
            assert_eq!(printed(&script), expected, "{prepare}");
        }
    }
}

#[test]
fn a_plain_file_is_replaced_in_one_step() {
    // Whoever is reading it goes on to read the whole of the old one.
    let script = "echo earlier > out; exec 3< out; list -o out; cat - out <&3";
    assert_eq!(printed(script), format!("earlier\n{LIST}"));
}

#[test]
fn extended_attributes_stay() {
    let shell = Shell::new();
    let out = shell.folder.path().join("out");
    fs::write(&out, "earlier").unwrap();
    if let Err(error) = xattr::set(&out, "user.note", b"kept") {
        assert_eq!(error.kind(), std::io::ErrorKind::Unsupported);
        return;
    }
    assert_eq!(shell.run("list -o out; cat out"), LIST);
    assert_eq!(xattr::get(&out, "user.note").unwrap().unwrap(), b"kept");
}
