//! A queue whose room is set aside at the start, so that no letter has to wait for it to grow.

use std::collections::VecDeque;
use std::ops::{Deref, DerefMut};

#[derive(Debug)]
pub(crate) struct Fifo<T> {
    items: VecDeque<T>,
    room: usize,
}

impl<T> Fifo<T> {
    pub(crate) fn new(room: usize) -> Self {
        Self { items: VecDeque::with_capacity(room), room }
    }

    #[inline]
    pub(crate) fn is_full(&self) -> bool {
        self.items.len() >= self.room
    }

    /// Each caller proves its room enough, or checks it. Past it, the queue grows and loses nothing.
    #[inline]
    pub(crate) fn push(&mut self, item: T) {
        debug_assert!(!self.is_full());
        self.items.push_back(item);
    }
}

impl<T: Copy> Clone for Fifo<T> {
    fn clone(&self) -> Self {
        let mut copy = Self::new(self.room);
        copy.items.extend(&self.items);
        copy
    }
}

impl<T> Deref for Fifo<T> {
    type Target = VecDeque<T>;

    fn deref(&self) -> &VecDeque<T> {
        &self.items
    }
}

impl<T> DerefMut for Fifo<T> {
    fn deref_mut(&mut self) -> &mut VecDeque<T> {
        &mut self.items
    }
}
