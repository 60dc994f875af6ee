//! A hidden file that holds a result until it is whole.
//!
//! It then takes its target's place in one step, unless that would change more than the contents: the owner, the
//! permissions, or what another name of the file shows. In that case it is copied in.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use super::signals::{self, RemovalOnSignal};

pub struct Draft {
    hidden: NamedTempFile,
    _removal: RemovalOnSignal,
    is_beside_target: bool,
    /// Not a symbolic link.
    target: PathBuf,
    /// The file that is there already, open for writing.
    earlier: Option<File>,
}

impl Draft {
    pub fn new(target: PathBuf, earlier: Option<File>) -> io::Result<Draft> {
        let is_private = earlier.is_some();
        let mut is_beside_target = true;
        let (hidden, _removal) = RemovalOnSignal::create(|| {
            match create_hidden(folder(&target), is_private) {
                // A file may be writable in a folder that is not.
                Err(_) if earlier.is_some() => {
                    is_beside_target = false;
                    create_hidden(&std::env::temp_dir(), is_private)
                }
                hidden => hidden,
            }
        })?;
        Ok(Draft {
            hidden,
            _removal,
            is_beside_target,
            target,
            earlier,
        })
    }

    pub fn file(&mut self) -> &mut File {
        self.hidden.as_file_mut()
    }

    pub fn publish(self) -> io::Result<()> {
        let mut hidden = self.hidden;
        sync(hidden.as_file())?;
        let Some(earlier) = self.earlier else {
            hidden.persist(&self.target)?;
            return Ok(());
        };
        if self.is_beside_target && imitate(hidden.as_file(), &earlier).unwrap_or(false) {
            match hidden.persist(&self.target) {
                Ok(_) => return Ok(()),
                // The target is a mount point, say.
                Err(refusal) => hidden = refusal.file,
            }
        }
        signals::uninterrupted(|| overwrite(&earlier, hidden.as_file()))
    }
}

/// The folder that holds a path.
pub fn folder(path: &Path) -> &Path {
    let parent = path.parent().filter(|parent| *parent != Path::new(""));
    parent.unwrap_or(Path::new("."))
}

/// Unless it is private, it has the permissions of any new file.
#[cfg_attr(not(unix), allow(unused_variables))]
fn create_hidden(folder: &Path, is_private: bool) -> io::Result<NamedTempFile> {
    let mut options = File::options();
    options.read(true).write(true).create_new(true);
    #[cfg(unix)]
    if is_private {
        std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    }
    tempfile::Builder::new()
        .prefix(".perkins-")
        .suffix(".incomplete")
        .make_in(folder, |name| options.open(name))
}

/// Gives a draft the owner and mode of a file, and tells whether it can now pass for that file.
#[cfg(unix)]
fn imitate(draft: &File, earlier: &File) -> io::Result<bool> {
    use std::collections::BTreeMap;
    use std::os::unix::fs::{MetadataExt, fchown};

    use xattr::FileExt;

    // Linux keeps access control lists among these, and macOS does not. Some file systems have none to list.
    let attributes = |file: &File| -> io::Result<BTreeMap<_, _>> {
        let names = file.list_xattr().into_iter().flatten();
        names
            .map(|name| file.get_xattr(&name).map(|value| (name, value)))
            .collect()
    };
    let model = earlier.metadata()?;
    if model.nlink() > 1 || attributes(draft)? != attributes(earlier)? {
        return Ok(false);
    }
    fchown(draft, Some(model.uid()), Some(model.gid()))?;
    draft.set_permissions(model.permissions())?;
    Ok(true)
}

/// Elsewhere, a file's links and permissions cannot be told.
#[cfg(not(unix))]
fn imitate(_: &File, _: &File) -> io::Result<bool> {
    Ok(false)
}

/// The part that needs more room goes first, so that a full disk leaves the file as it was.
fn overwrite(mut earlier: &File, mut draft: &File) -> io::Result<()> {
    let old_length = earlier.seek(SeekFrom::End(0))?;
    draft.seek(SeekFrom::Start(old_length))?;
    if let Err(error) = io::copy(&mut draft, &mut earlier) {
        earlier.set_len(old_length)?;
        return Err(error);
    }
    earlier.rewind()?;
    draft.rewind()?;
    io::copy(&mut draft.take(old_length), &mut earlier)?;
    earlier.set_len(draft.metadata()?.len())?;
    sync(earlier)
}

/// Waits for the disk, on a file system that can be asked to. On macOS a network share cannot.
fn sync(file: &File) -> io::Result<()> {
    match file.sync_all() {
        Err(error) if is_unsupported(&error) => Ok(()),
        outcome => outcome,
    }
}

fn is_unsupported(error: &io::Error) -> bool {
    // These two have no `ErrorKind`. macOS gives them for a request that a file system does not know.
    #[cfg(unix)]
    if matches!(error.raw_os_error(), Some(libc::ENOTSUP | libc::ENOTTY)) {
        return true;
    }
    matches!(
        error.kind(),
        io::ErrorKind::Unsupported | io::ErrorKind::InvalidInput
    )
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    #[test]
    fn a_sync_that_is_not_supported_is_no_failure_and_one_that_fails_is() {
        let is_excused = |code| is_unsupported(&io::Error::from_raw_os_error(code));
        for code in [libc::ENOTSUP, libc::ENOTTY, libc::ENOSYS, libc::EINVAL] {
            assert!(is_excused(code), "{code}");
        }
        for code in [libc::EIO, libc::ENOSPC, libc::EDQUOT] {
            assert!(!is_excused(code), "{code}");
        }
    }
}
