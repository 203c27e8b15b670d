//! Channels of bytes that keep pipes from waiting for each other.
//!
//! A program at the far end of two pipes opens, fills and drains them in an order of its own. So each pipe
//! gets a thread, and a channel between that and ours. A sender waits while its channel is full, unless
//! another receiver of the group has had nothing for long: the far end may then be stuck on the full one,
//! which is given twice the room. The time that this takes grows with the room, so a far end that is only
//! slow makes the backlog no larger than its longest pause would at [`BYTES_A_SECOND`], twice over.

use std::io::{self, BufRead, Cursor, Read, Write};
use std::sync::{Arc, Condvar, Mutex, PoisonError};
use std::time::{Duration, Instant};

use super::backlog::Backlog;
use super::lock::lock;

const FIRST_ROOM: usize = 1 << 20;
const BYTES_A_SECOND: f64 = 100e6;

/// A group of channels.
#[derive(Clone, Default)]
pub struct Relays(Arc<(Mutex<Vec<Channel>>, Condvar)>);

#[derive(Default)]
struct Channel {
    backlog: Backlog,
    room: usize,
    starved_since: Option<Instant>,
    /// Whether the sender or the receiver has gone.
    is_closed: bool,
    fault: Option<io::Error>,
}

impl Relays {
    /// The two ends of a new channel.
    pub fn channel(&self) -> (RelaySender, RelayReceiver) {
        let mut channels = lock(&self.0.0);
        channels.push(Channel { room: FIRST_ROOM, ..Channel::default() });
        let end = || End { group: self.clone(), number: channels.len() - 1 };
        (RelaySender(end()), RelayReceiver { end: end(), chunk: Cursor::default() })
    }
}

struct End {
    group: Relays,
    number: usize,
}

impl Drop for End {
    fn drop(&mut self) {
        let (channels, changed) = &*self.group.0;
        lock(channels)[self.number].is_closed = true;
        changed.notify_all();
    }
}

/// Writing and flushing fail with a broken pipe once the receiver has gone.
pub struct RelaySender(End);

impl RelaySender {
    /// Ends the bytes with an error.
    pub fn fail(self, error: io::Error) {
        lock(&self.0.group.0.0)[self.0.number].fault = Some(error);
    }
}

impl Write for RelaySender {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let ((channels, changed), number) = (&*self.0.group.0, self.0.number);
        let (mut channels, mut blocked) = (lock(channels), Instant::now());
        while !channels[number].is_closed && channels[number].backlog.len() >= channels[number].room
        {
            let patience = Duration::from_secs_f64(channels[number].room as f64 / BYTES_A_SECOND);
            let starved = channels.iter().filter_map(|channel| channel.starved_since).min();
            if starved.is_some_and(|since| since.max(blocked).elapsed() >= patience) {
                channels[number].room = channels[number].room.saturating_mul(2);
                blocked = Instant::now();
            } else {
                let woken = changed.wait_timeout(channels, patience);
                channels = woken.unwrap_or_else(PoisonError::into_inner).0;
            }
        }
        let channel = &mut channels[number];
        if channel.is_closed {
            return Err(io::ErrorKind::BrokenPipe.into());
        } else if !bytes.is_empty() {
            channel.backlog.push(bytes)?;
            channel.starved_since = None;
            changed.notify_all();
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        let is_closed = lock(&self.0.group.0.0)[self.0.number].is_closed;
        if is_closed { Err(io::ErrorKind::BrokenPipe.into()) } else { Ok(()) }
    }
}

/// The bytes end once the sender has gone.
pub struct RelayReceiver {
    end: End,
    chunk: Cursor<Vec<u8>>,
}

impl RelayReceiver {
    fn next_chunk(&self) -> io::Result<Vec<u8>> {
        let ((channels, changed), number) = (&*self.end.group.0, self.end.number);
        let mut channels = lock(channels);
        while channels[number].backlog.len() == 0 && !channels[number].is_closed {
            channels[number].starved_since.get_or_insert_with(Instant::now);
            channels = changed.wait(channels).unwrap_or_else(PoisonError::into_inner);
        }
        let channel = &mut channels[number];
        channel.starved_since = None;
        if channel.backlog.len() >= channel.room {
            changed.notify_all();
        }
        match channel.backlog.len() {
            0 => channel.fault.take().map_or(Ok(Vec::new()), Err),
            _ => channel.backlog.pop(),
        }
    }
}

impl BufRead for RelayReceiver {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.chunk.position() == self.chunk.get_ref().len() as u64 {
            self.chunk = Cursor::new(self.next_chunk()?);
        }
        self.chunk.fill_buf()
    }

    fn consume(&mut self, len: usize) {
        self.chunk.consume(len);
    }
}

impl Read for RelayReceiver {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.fill_buf()?;
        self.chunk.read(buffer)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn all_of_one_channel_may_be_sent_before_any_of_the_one_that_is_read_first() {
        let group = Relays::default();
        let [(mut first, mut early), (mut second, mut late)] = [(); 2].map(|()| group.channel());
        let sent = Vec::from_iter((0..5 * FIRST_ROOM).map(|i| (i % 251) as u8));
        let (mut awaited, mut received) = (Vec::new(), Vec::new());
        std::thread::scope(|scope| {
            scope.spawn(|| {
                sent.chunks(50_000).for_each(|chunk| first.write_all(chunk).unwrap());
                drop(first);
                second.write_all(b"last").unwrap();
                second.fail(io::Error::other("broken"));
            });
            assert_eq!(late.read_to_end(&mut awaited).unwrap_err().to_string(), "broken");
            early.read_to_end(&mut received).unwrap();
        });
        assert!(awaited == b"last" && received == sent);
    }
}
