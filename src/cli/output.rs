//! Where input comes from and results go.

use std::fs::File;
use std::io::{self, BufRead, BufReader, BufWriter, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use super::draft::{Draft, folder};
use super::signals;

const DESCRIPTORS: &str = "/dev/fd";
/// More than any system follows, so a longer chain fails to open.
const MAX_LINKS: usize = 64;

/// A file, or stdin for no path or "-".
pub fn open(path: Option<&Path>) -> Result<Box<dyn BufRead>> {
    Ok(match path.filter(|path| *path != Path::new("-")) {
        Some(path) => Box::new(BufReader::new(
            File::open(path).with_context(|| format!("cannot read {}", path.display()))?,
        )),
        None => Box::new(io::stdin().lock()),
    })
}

/// Runs `write` on stdout, or on what the shell's `>` would write to. A file changes only once the result
/// is whole, so a run that fails or is killed leaves nothing that could pass for one.
pub fn write_to(
    path: Option<&Path>,
    write: impl FnOnce(&mut (dyn Write + Send)) -> Result<()>,
) -> Result<()> {
    let finish = |target: &mut (dyn Write + Send)| {
        let mut buffered = BufWriter::new(target);
        write(&mut buffered)?;
        Ok(buffered.flush()?)
    };
    let Some(path) = path.filter(|path| *path != Path::new("-")) else {
        return finish(&mut io::stdout());
    };
    let cannot_write = || format!("cannot write {}", path.display());
    match OutputTarget::open(path).with_context(cannot_write)? {
        OutputTarget::Stream(mut stream) => finish(&mut stream),
        OutputTarget::File(mut draft) => {
            finish(draft.file())?;
            // Work that a signal cut short ends well, with the best that it has so far.
            if signals::has_come() {
                complain(&format_args!("nothing was written to {}", path.display()));
                return Ok(());
            }
            draft.publish().with_context(cannot_write)
        }
    }
}

/// Whether [`write_to`] would put its result in place of what a file holds now.
pub fn would_replace(path: &Path) -> bool {
    path != Path::new("-") && path.is_file() && !is_descriptor(&follow_links(path))
}

enum OutputTarget {
    /// A pipe, a device, or a descriptor that the shell has opened. It is written as the results come.
    Stream(Box<dyn Write + Send>),
    File(Draft),
}

impl OutputTarget {
    fn open(path: &Path) -> io::Result<OutputTarget> {
        let target = follow_links(path);
        if is_descriptor(&target) {
            let is_ours =
                folder(&target).canonicalize().ok() == Path::new(DESCRIPTORS).canonicalize().ok();
            return Ok(OutputTarget::Stream(match target.file_name() {
                Some(number) if is_ours && number == "1" => Box::new(io::stdout()),
                Some(number) if is_ours && number == "2" => Box::new(io::stderr()),
                // Whether to empty it was the choice of whoever opened it.
                _ => Box::new(File::options().append(true).open(path)?),
            }));
        }
        // This empties nothing, and has the system say at once whether we may write.
        let earlier = match File::options().write(true).open(path) {
            Ok(file) if file.metadata()?.is_file() => Some(file),
            Ok(stream) => return Ok(OutputTarget::Stream(Box::new(stream))),
            Err(error) if error.kind() == io::ErrorKind::NotFound && ends_in_name(&target) => None,
            Err(error) => return Err(error),
        };
        Ok(OutputTarget::File(Draft::new(target, earlier)?))
    }
}

/// The end of a chain of symbolic links, which need not exist. A descriptor counts as an end.
fn follow_links(path: &Path) -> PathBuf {
    let next = |link: &PathBuf| {
        let target = link.read_link().ok()?;
        (!is_descriptor(link)).then(|| folder(link).join(target))
    };
    let chain = std::iter::successors(Some(path.to_owned()), next);
    chain.take(MAX_LINKS).last().unwrap_or_default()
}

/// Whether it is a name such as /dev/fd/1, which is where /dev/stdout leads.
fn is_descriptor(path: &Path) -> bool {
    // Linux keeps them in /proc, under each process and thread.
    folder(path).canonicalize().is_ok_and(|folder| {
        folder == Path::new(DESCRIPTORS) || folder.starts_with("/proc") && folder.ends_with("fd")
    })
}

/// `new/` and `new/.` can only be folders.
fn ends_in_name(path: &Path) -> bool {
    let text = path.as_os_str().as_encoded_bytes();
    path.file_name()
        .is_some_and(|name| text.ends_with(name.as_encoded_bytes()))
}

pub fn complain(message: &dyn std::fmt::Display) {
    // If even stderr is closed, there is nobody to tell.
    let _ = writeln!(io::stderr(), "perkins: {message}");
}
