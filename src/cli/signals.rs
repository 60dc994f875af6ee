//! Removing unfinished files when a signal stops the command. It then dies by that signal, which is how a shell
//! knows to leave its loop. An ignored signal stays ignored, as `nohup` and a shell's background jobs expect.

use std::io;
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, LazyLock, Mutex, MutexGuard, Once, PoisonError};

use tempfile::NamedTempFile;

/// Whoever holds this holds off the signals.
static UNFINISHED: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());
/// The number of the signal that has come, or 0.
static CAUGHT: LazyLock<Arc<AtomicUsize>> = LazyLock::new(Arc::default);

/// Whether the work in hand looks for a signal itself.
static IS_POSTPONED: AtomicBool = AtomicBool::new(false);

fn start_catching() -> io::Result<()> {
    static CATCHING: Once = Once::new();
    let mut catching = Ok(());
    CATCHING.call_once(|| catching = platform::catch_signals());
    catching
}

/// Runs work that asks [`has_come`] now and then. If a signal does come, the command has the time to write
/// what it has, and dies at its end.
pub fn postponed<T>(work: impl FnOnce() -> T) -> io::Result<T> {
    IS_POSTPONED.store(true, Ordering::SeqCst);
    let outcome = start_catching().map(|()| work());
    if !has_come() {
        IS_POSTPONED.store(false, Ordering::SeqCst);
        // One may have come just before that.
        on_signal();
    }
    outcome
}

/// Runs a step of [`postponed`] work that may block, such as a write. A signal during it takes effect at once.
pub fn interruptible<T>(step: impl FnOnce() -> T) -> T {
    IS_POSTPONED.store(has_come(), Ordering::SeqCst);
    // One may have come just before that.
    on_signal();
    let outcome = step();
    IS_POSTPONED.store(true, Ordering::SeqCst);
    outcome
}

pub fn has_come() -> bool {
    CAUGHT.load(Ordering::SeqCst) != 0
}

fn on_signal() {
    if !IS_POSTPONED.load(Ordering::SeqCst) {
        die_if_signalled();
    }
}

/// While this lives, a signal that ends the command removes its file.
pub struct RemovalOnSignal(PathBuf);

impl RemovalOnSignal {
    /// No signal takes effect between the making of the file and this.
    pub fn create(
        make: impl FnOnce() -> io::Result<NamedTempFile>,
    ) -> io::Result<(NamedTempFile, RemovalOnSignal)> {
        let mut paths = unfinished();
        let file = start_catching().and_then(|()| make())?;
        let path = file.path().to_owned();
        paths.push(path.clone());
        Ok((file, RemovalOnSignal(path)))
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

/// A signal that comes during `work` waits for its end.
pub fn uninterrupted<T>(work: impl FnOnce() -> T) -> T {
    let _held = unfinished();
    work()
}

/// The command ends with this too, or it could outrun a signal that came late.
pub fn die_if_signalled() {
    let signal = CAUGHT.load(Ordering::SeqCst);
    if signal != 0 {
        let paths = unfinished();
        for path in paths.iter() {
            let _ = std::fs::remove_file(path);
        }
        platform::die_by(signal as i32);
    }
}

#[cfg(unix)]
mod platform {
    use std::io;

    use signal_hook::consts::*;

    use super::{CAUGHT, on_signal};

    pub fn catch_signals() -> io::Result<()> {
        let heeded = heeded_signals();
        for &signal in &heeded {
            signal_hook::flag::register_usize(signal, CAUGHT.clone(), signal as usize)?;
        }
        let mut signals = signal_hook::iterator::Signals::new(heeded)?;
        std::thread::Builder::new().spawn(move || {
            // One may have come before `signals` listened.
            on_signal();
            signals.forever().for_each(|_| on_signal());
        })?;
        Ok(())
    }

    pub fn die_by(signal: i32) {
        // This fails only for a signal that it does not know.
        let _ = signal_hook::low_level::emulate_default_handler(signal);
    }

    /// The signals that a user or a scheduler ends a run with, unless they are ignored.
    fn heeded_signals() -> Vec<i32> {
        let mut signals = vec![SIGHUP, SIGINT, SIGTERM];
        if let Some(ignored) = ignored_signals() {
            signals.extend([SIGQUIT, SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU, SIGXFSZ]);
            signals.retain(|signal| ignored & (1 << (signal - 1)) == 0);
        } else if ctrlc::try_set_handler(|| ()).is_err() {
            // One of the three is ignored, and we cannot tell which. A signal then leaves the hidden file.
            signals.clear();
        }
        signals
    }

    /// As a mask. Only Linux tells this without unsafe code.
    fn ignored_signals() -> Option<u128> {
        let status = std::fs::read_to_string("/proc/self/status").ok()?;
        let mask = status
            .lines()
            .find_map(|line| line.strip_prefix("SigIgn:"))?;
        u128::from_str_radix(mask.trim(), 16).ok()
    }
}

#[cfg(not(unix))]
mod platform {
    use std::io;

    use super::{CAUGHT, Ordering, on_signal};

    const SIGINT: usize = 2;
    /// How Windows reports a program that Ctrl-C has ended.
    const STATUS_CONTROL_C_EXIT: u32 = 0xc000_013a;

    pub fn catch_signals() -> io::Result<()> {
        ctrlc::set_handler(|| {
            CAUGHT.store(SIGINT, Ordering::SeqCst);
            on_signal();
        })
        .map_err(io::Error::other)
    }

    pub fn die_by(_: i32) {
        std::process::exit(STATUS_CONTROL_C_EXIT as i32);
    }
}
