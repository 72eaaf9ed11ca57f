//! Ctrl-C and the like.

use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM, SIGXFSZ};
use signal_hook::iterator::Signals;

use super::{output, process};

/// Lets a file that is being written be finished, and then ends by the signal itself, which tells a
/// shell to stop its loop too. A signal that the caller ignores, as `nohup` does, stays ignored.
pub fn handle() {
    // A write past the limit on a file's size then fails by itself.
    let Ok(mut signals) = Signals::new([SIGXFSZ]) else { return };
    let handle = signals.handle();
    let listener = process::waiting_thread().spawn(move || {
        if let Some(signal) = signals.forever().find(|&signal| signal != SIGXFSZ) {
            let _writing = output::writing();
            end_by(signal);
        }
    });
    // A signal that was caught with no thread to listen would be lost.
    if listener.is_ok() {
        for signal in process::not_ignored(&[SIGHUP, SIGINT, SIGTERM]) {
            _ = handle.add_signal(signal);
        }
    }
}

pub fn end_by(signal: i32) -> ! {
    _ = signal_hook::low_level::emulate_default_handler(signal);
    std::process::exit(128 + signal)
}
