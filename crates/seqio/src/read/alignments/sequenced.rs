//! The read of a record, as it was sequenced.

/// The bases in the order of their codes in BAM, where the bits in reverse give the complement.
pub(super) const BASES: &[u8; 16] = b"NACMGRSVTWYHKDBN";

const PAIRED: u16 = 0x1;
const REVERSED: u16 = 0x10;
const FIRST: u16 = 0x40;
const LAST: u16 = 0x80;
const SECONDARY: u16 = 0x100;
const SUPPLEMENTARY: u16 = 0x800;

#[derive(Default)]
pub(super) struct Sequenced {
    pub(super) name: Vec<u8>,
    flags: u16,
    pub(super) bases: Vec<u8>,
    /// As in FASTQ, or empty.
    pub(super) qualities: Vec<u8>,
}

pub(super) fn is_primary(flags: u16) -> bool {
    flags & (SECONDARY | SUPPLEMENTARY) == 0
}

impl Sequenced {
    /// Takes a record with the bases as `codes`, and turns it back if it was reversed.
    pub(super) fn set(&mut self, name: Option<&[u8]>, flags: u16, codes: impl Iterator<Item = u8>) {
        self.name.clear();
        self.name.extend(name.unwrap_or(b"*").iter().take_while(|&&byte| byte > b' '));
        self.flags = flags;
        self.bases.clear();
        if flags & REVERSED != 0 {
            self.bases.extend(codes.map(|code| BASES[usize::from(code.reverse_bits() >> 4)]));
            self.bases.reverse();
            self.qualities.reverse();
        } else {
            self.bases.extend(codes.map(|code| BASES[usize::from(code & 15)]));
        }
    }

    pub(super) fn is_primary(&self) -> bool {
        is_primary(self.flags)
    }

    pub(super) fn is_paired(&self) -> bool {
        self.flags & PAIRED != 0
    }

    /// 0 for a first mate, 1 for a second, and 2 for any other read.
    pub(super) fn slot(&self) -> usize {
        match self.flags & (FIRST | LAST) {
            FIRST => 0,
            LAST => 1,
            _ => 2,
        }
    }

    /// The name that it shares with its mate. Some aligners leave `/1` and `/2` on.
    pub(super) fn stem(&self) -> &[u8] {
        match &self.name[..] {
            [stem @ .., b'/', b'1' | b'2'] if self.slot() < 2 => stem,
            name => name,
        }
    }

    pub(super) fn suffix(&self) -> &'static [u8] {
        [&b"/1"[..], b"/2", b""][self.slot()]
    }

    pub(super) fn write_fastq(&self, fastq: &mut Vec<u8>) {
        /// Quality 1, which samtools gives to reads that have none.
        const NO_QUALITY: u8 = b'"';
        for part in
            [b"@", &self.name[..], self.suffix(), b"\n", &self.bases, b"\n+\n", &self.qualities]
        {
            fastq.extend_from_slice(part);
        }
        fastq.resize(fastq.len() + self.bases.len() - self.qualities.len(), NO_QUALITY);
        fastq.push(b'\n');
    }
}
