//! The BWT of DNA as an index owns and stores it.

use std::io;

use stringkin_core::internal::{Ints, huge_zeros};
use stringkin_core::vector::Instructions;
use stringkin_sections::{Error, Section, Sections};

use super::line::{GROUP_LINES, Line, Lines, line_count};
use super::view::DnaBwt;
use crate::storage::{check_size, freeze};

const LINES: [u8; 4] = *b"fdna";
const GROUPS: [u8; 4] = *b"fgrp";

#[derive(Debug)]
pub(crate) struct Bases {
    pub(super) lines: bytes::Bytes,
    pub(super) groups: bytes::Bytes,
}

/// The groups of a large text are read at random too, so they lie in huge pages.
pub(super) fn in_memory(groups: impl ExactSizeIterator<Item = usize>) -> io::Result<bytes::Bytes> {
    let len = groups.len() * size_of::<usize>();
    let mut memory = huge_zeros(len)?;
    bytemuck::cast_slice_mut(&mut memory[..len])
        .iter_mut()
        .zip(groups)
        .for_each(|(place, row)| *place = row);
    Ok(freeze(memory, len))
}

impl Bases {
    pub(crate) fn sections(&self) -> Vec<Section> {
        let groups =
            Ints::pack(bytemuck::cast_slice(&self.groups).iter().map(|&row: &usize| row as u64));
        vec![Section::aligned(LINES, &self.lines), Section::optional(GROUPS, groups.bytes())]
    }

    pub(crate) fn read(sections: &mut Sections, rows: usize) -> Result<Self, Error> {
        let (lines, groups, count) =
            (sections.bytes(LINES)?, sections.ints(GROUPS)?, line_count(rows));
        let group_count = count.div_ceil(GROUP_LINES);
        check_size(lines.len() == count * size_of::<Line>() && groups.len() == 4 * group_count)?;
        Ok(Self { lines, groups: in_memory(groups.iter().map(|row| row as usize))? })
    }

    #[inline(always)]
    pub(crate) fn view<'a>(
        &'a self,
        start_rows: &'a Ints,
        instructions: Instructions,
    ) -> DnaBwt<'a> {
        let (lines, groups) = (self.lines.as_chunks().0, bytemuck::cast_slice(&self.groups));
        DnaBwt { table: Lines { lines, groups }, start_rows, instructions }
    }
}
