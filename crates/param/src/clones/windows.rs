//! Fingerprints of the windows of one length, equal for those that p-match.
//!
//! A window's fingerprint rolls in constant time. Besides the token that leaves and the one that
//! enters, only the next occurrence of the leaving token changes: its distance becomes zero.

use std::hint::select_unpredictable as select;

use stringkin_core::{KarpRabin, Residue};

/// Matches are verified, so a fixed seed costs no correctness, and makes the output repeatable.
const SEED: u64 = 0xC10E;

pub(super) struct Windows {
    width: usize,
    /// Up to the power of `width`, once a text has been that long.
    powers: Vec<Residue>,
}

impl Windows {
    pub(super) fn new(width: usize) -> Self {
        Self { width, powers: Vec::new() }
    }

    /// Calls `emit` with the start and fingerprint of each window of `codes`.
    pub(super) fn roll(&mut self, codes: &[i32], mut emit: impl FnMut(usize, u64)) {
        let width = self.width;
        if codes.len() < width {
            return;
        }
        if self.powers.is_empty() {
            self.powers.extend(KarpRabin::new(SEED).powers().take(width + 1));
        }
        let powers = &self.powers[..];
        let residue = |value: i32| Residue::new((value as u32).into());
        // For each token, the distance to its next occurrence, once that is in the window.
        // The last entry is a spare: nothing here branches on the kind of a token.
        let mut next = vec![0u32; codes.len() + 1];
        let mut fingerprint = Residue::ZERO;
        for (at, &code) in codes.iter().enumerate() {
            let is_near = (code as u32 as usize) < width.min(at + 1);
            let mut change = residue(select(is_near | (code < 0), code, 0));
            if let Some(leaving) = at.checked_sub(width) {
                // A parameter at the front of the window is a first occurrence, and counts as zero.
                let distance = next[leaving];
                let value = codes[leaving].min(0) | distance as i32;
                change -= residue(value) * powers[width - distance as usize];
            }
            next[select(is_near, at.wrapping_sub(code as usize), codes.len())] = code as u32;
            fingerprint = fingerprint * powers[1] + change;
            if at + 1 >= width {
                emit(at + 1 - width, fingerprint.value());
            }
        }
    }
}
