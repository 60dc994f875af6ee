//! Where input comes from and results go.

use std::fs::File;
use std::io::{self, BufRead, BufReader, BufWriter, Write};
use std::path::Path;

use anyhow::{Context, Result};

use super::signals::RemovalOnSignal;

/// A file, or stdin for no path or "-".
pub fn open(path: Option<&Path>) -> Result<Box<dyn BufRead>> {
    Ok(match path.filter(|path| *path != Path::new("-")) {
        Some(path) => Box::new(BufReader::new(
            File::open(path).with_context(|| format!("cannot read {}", path.display()))?,
        )),
        None => Box::new(io::stdin().lock()),
    })
}

/// Runs `write` on stdout or on a file. The file takes its name only once it is whole, so a run that
/// fails or is killed leaves nothing that could pass for a result.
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
    if path.metadata().is_ok_and(|metadata| !metadata.is_file()) {
        // A device or a pipe cannot be replaced.
        return finish(&mut File::create(path).with_context(cannot_write)?);
    }
    // Through a link, it is the target that is replaced.
    let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let folder = path
        .parent()
        .filter(|folder| !folder.as_os_str().is_empty())
        .unwrap_or(Path::new("."));
    let create = |name: &Path| File::create_new(name);
    let mut draft = tempfile::Builder::new()
        .prefix(".perkins-")
        .suffix(".incomplete")
        .make_in(folder, create)
        .with_context(cannot_write)?;
    let _removal = RemovalOnSignal::new(draft.path())?;
    finish(draft.as_file_mut())?;
    draft.as_file().sync_all().with_context(cannot_write)?;
    draft.persist(&path).with_context(cannot_write)?;
    Ok(())
}

pub fn complain(message: &dyn std::fmt::Display) {
    // If even stderr is closed, there is nobody to tell.
    let _ = writeln!(io::stderr(), "perkins: {message}");
}
