//! Groups the windows of one length by their predecessor strings.
//!
//! A window's fingerprint rolls in constant time. Besides the token that leaves and the one that
//! enters, only the next occurrence of the leaving token changes: its distance becomes zero.

use stringkin_core::{KarpRabin, Residue};

use super::BOUNDARY;

/// Matches are verified, so a fixed seed costs no correctness, and makes the output repeatable.
const SEED: u64 = 0xC10E;

/// Where a window's equals start. Position 0 is a boundary, and so stands for none.
#[derive(Clone, Copy, Default)]
pub(super) struct Earlier {
    pub(super) nearest: u32,
    pub(super) first: u32,
}

#[derive(Clone, Copy)]
#[repr(C, packed(4))]
struct Window {
    fingerprint: u64,
    start: u32,
}

/// For each start of a window of `width` codes, the earlier windows with the same fingerprint.
pub(super) fn link(codes: &[i32], width: usize) -> Vec<Earlier> {
    let mut windows = Vec::with_capacity(codes.len());
    if width < codes.len() {
        let hash = KarpRabin::new(SEED);
        let powers: Vec<Residue> = hash.powers().take(width + 1).collect();
        let mut start = 0;
        for source in codes.split(|&code| code == BOUNDARY) {
            roll(source, &powers, |offset, fingerprint| {
                windows.push(Window { fingerprint, start: (start + offset) as u32 });
            });
            start += source.len() + 1;
        }
    }
    windows.sort_unstable_by_key(|window| window.fingerprint);
    let mut links = vec![Earlier::default(); codes.len()];
    for equals in windows.chunk_by_mut(|a, b| { a.fingerprint } == { b.fingerprint }) {
        equals.sort_unstable_by_key(|window| window.start);
        for [before, window] in equals.array_windows() {
            links[window.start as usize] =
                Earlier { nearest: before.start, first: equals[0].start };
        }
    }
    links
}

/// Calls `emit` with the start and fingerprint of each window that is one shorter than `powers`.
fn roll(codes: &[i32], powers: &[Residue], mut emit: impl FnMut(usize, u64)) {
    let width = powers.len() - 1;
    if codes.len() < width {
        return;
    }
    let residue = |value: i32| Residue::new((value as u32).into());
    // For each token, the distance to its next occurrence, once that is in the window.
    let mut next = vec![0u32; codes.len()];
    let mut fingerprint = Residue::ZERO;
    for (at, &code) in codes.iter().enumerate() {
        let mut change = Residue::ZERO;
        if let Some(leaving) = at.checked_sub(width) {
            // A parameter at the front of the window is a first occurrence, and counts as zero.
            let distance = next[leaving];
            let value = if codes[leaving] < 0 { codes[leaving] } else { distance as i32 };
            change -= residue(value) * powers[width - distance as usize];
        }
        if code < 0 {
            change += residue(code);
        } else if (code as usize) < width.min(at + 1) {
            change += residue(code);
            next[at - code as usize] = code as u32;
        }
        fingerprint = fingerprint * powers[1] + change;
        if at + 1 >= width {
            emit(at + 1 - width, fingerprint.value());
        }
    }
}
