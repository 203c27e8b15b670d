//! A number for each of the searches or walks that advance together.

/// The most searches, or walks, that advance together.
pub const IN_FLIGHT: usize = 64;

/// A number for each of them.
#[derive(Clone, Copy, Debug, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C, align(64))]
pub struct Column(pub [u64; IN_FLIGHT]);

impl Default for Column {
    fn default() -> Self {
        Self([0; IN_FLIGHT])
    }
}
