//! An output that is written directly: a device, a pipe, an open descriptor, or any writer.

use std::fs::File;
use std::io::{self, BufRead, Write};
use std::path::PathBuf;
use std::sync::mpsc::{Receiver, sync_channel};
use std::time::Duration;

use super::relay::{RelaySender, Relays};
use super::temporary::close;
use super::threads::spawn;

/// How long a run that has failed waits for the reader of a pipe, which would otherwise never see its end.
const GRACE: Duration = Duration::from_secs(1);

pub(super) enum Outlet {
    Writer(Box<dyn Write + Send>),
    File(File),
    /// A named pipe, which opens only when its reader comes.
    Opening(Awaited<File>),
    /// A thread writes to another outlet, and closes it when the sender has gone.
    Relayed(Option<RelaySender>, Awaited<()>),
    Closed,
}

/// The result of a thread.
pub(super) struct Awaited<T>(Receiver<io::Result<T>>);

impl<T: Send + 'static> Awaited<T> {
    /// Gives `state` back if no thread can be started.
    fn start<S: Send + 'static>(state: S, work: fn(S) -> io::Result<T>) -> Result<Self, S> {
        let ((hand_over, handed), (send, result)) = (sync_channel(1), sync_channel(1));
        let _ = spawn(move || handed.recv().map(|state| drop(send.send(work(state)))));
        hand_over.send(state).map(|()| Self(result)).map_err(|returned| returned.0)
    }

    fn get(&self) -> io::Result<T> {
        self.0.recv().unwrap_or_else(|_| Err(io::Error::other("an earlier write has failed")))
    }
}

impl<T> Drop for Awaited<T> {
    fn drop(&mut self) {
        let _ = self.0.recv_timeout(GRACE);
    }
}

impl Outlet {
    /// Opens the pipe while other work goes on, as its reader may first wait for that work.
    pub(super) fn named_pipe(path: PathBuf) -> io::Result<Self> {
        let open = |path| File::options().write(true).open(path);
        Awaited::start(path, open).map(Self::Opening).or_else(|path| open(path).map(Self::File))
    }

    /// Leaves the writing to a thread, if one can be started.
    pub(super) fn relay(&mut self, group: &Relays) {
        let (sender, receiver) = group.channel();
        let state = (std::mem::replace(self, Self::Closed), receiver);
        let started = Awaited::start(state, |(mut outlet, mut receiver)| {
            while let bytes @ [_, ..] = receiver.fill_buf()? {
                let len = bytes.len();
                outlet.write_all(bytes).and_then(|()| outlet.flush())?;
                receiver.consume(len);
            }
            outlet.close()
        });
        *self = started.map_or_else(|(outlet, _)| outlet, |done| Self::Relayed(Some(sender), done));
    }

    /// Lets the reader see the end, without waiting for it.
    pub(super) fn end(&mut self) {
        if let Self::Relayed(sender, _) = self {
            *sender = None;
        }
    }

    pub(super) fn close(&mut self) -> io::Result<()> {
        self.end();
        match std::mem::replace(self, Self::Closed) {
            Self::Writer(mut writer) => writer.flush(),
            Self::File(file) => close(file),
            Self::Opening(file) => close(file.get()?),
            Self::Relayed(_, done) => done.get(),
            Self::Closed => Ok(()),
        }
    }
}

impl Write for Outlet {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match self {
            Self::Writer(writer) => writer.write(bytes),
            Self::File(file) => file.write(bytes),
            Self::Opening(file) => {
                *self = Self::File(file.get()?);
                self.write(bytes)
            }
            Self::Relayed(Some(sender), done) => sender.write(bytes).or_else(|error| {
                let has_ended = error.kind() == io::ErrorKind::BrokenPipe;
                if has_ended { done.get() } else { Ok(()) }.and(Err(error))
            }),
            Self::Relayed(None, _) | Self::Closed => Err(io::ErrorKind::BrokenPipe.into()),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        if let Self::Writer(writer) = self { writer.flush() } else { Ok(()) }
    }
}

/// A standard stream as a file of its own, without the standard library's buffer.
#[cfg(unix)]
pub fn duplicate(stream: impl std::os::fd::AsFd) -> io::Result<File> {
    stream.as_fd().try_clone_to_owned().map(File::from)
}

/// A standard stream as a file of its own, without the standard library's buffer.
#[cfg(windows)]
pub fn duplicate(stream: impl std::os::windows::io::AsHandle) -> io::Result<File> {
    stream.as_handle().try_clone_to_owned().map(File::from)
}
