//! Removing unfinished files when a signal stops the command. An ignored signal stays ignored, as
//! `nohup` and a shell's background jobs expect.

use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, Once, PoisonError};

use anyhow::Result;

/// What a shell reports for Ctrl-C.
const INTERRUPTED: i32 = 130;

static UNFINISHED: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

/// While this lives, SIGHUP, SIGINT and SIGTERM remove its file.
pub struct RemovalOnSignal(PathBuf);

impl RemovalOnSignal {
    pub fn new(path: &Path) -> Result<RemovalOnSignal> {
        static CATCHING: Once = Once::new();
        unfinished().push(path.to_owned());
        let mut outcome = Ok(RemovalOnSignal(path.to_owned()));
        CATCHING.call_once(|| {
            if let Err(error) = catch_signals() {
                outcome = Err(error);
            }
        });
        outcome
    }
}

impl Drop for RemovalOnSignal {
    fn drop(&mut self) {
        unfinished().retain(|path| *path != self.0);
    }
}

fn unfinished() -> MutexGuard<'static, Vec<PathBuf>> {
    UNFINISHED.lock().unwrap_or_else(PoisonError::into_inner)
}

fn stop() {
    let paths = unfinished();
    for path in paths.iter() {
        let _ = std::fs::remove_file(path);
    }
    std::process::exit(INTERRUPTED);
}

fn catch_signals() -> Result<()> {
    #[cfg(target_os = "linux")]
    if let Some(heeded) = heeded_signals() {
        let mut signals = signal_hook::iterator::Signals::new(heeded)?;
        std::thread::Builder::new().spawn(move || signals.forever().for_each(|_| stop()))?;
        return Ok(());
    }
    // This catches all three, or none if any is ignored. Then a signal leaves the hidden file behind.
    match ctrlc::try_set_handler(stop) {
        Ok(()) | Err(ctrlc::Error::MultipleHandlers) => Ok(()),
        Err(error) => Err(error.into()),
    }
}

/// Those of the three that are not ignored. Only Linux tells this without unsafe code.
#[cfg(target_os = "linux")]
fn heeded_signals() -> Option<Vec<i32>> {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};

    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let mask = status
        .lines()
        .find_map(|line| line.strip_prefix("SigIgn:"))?;
    let ignored = u128::from_str_radix(mask.trim(), 16).ok()?;
    let mut signals = vec![SIGHUP, SIGINT, SIGTERM];
    signals.retain(|signal| ignored & (1 << (signal - 1)) == 0);
    Some(signals)
}
