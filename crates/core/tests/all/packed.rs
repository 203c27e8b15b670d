//! Packed strings against plain ones.

use proptest::prelude::*;
use stringkin_core::Packed;
use stringkin_testkit::mem::reverse_complement;
use stringkin_testkit::words::Random;

fn letters(text: &Packed) -> Vec<u8> {
    let mut out = Vec::new();
    text.unpack(0..text.len(), &mut out);
    out
}

proptest! {
    #![proptest_config(stringkin_testkit::seeded(300))]

    #[test]
    fn appended_pieces_come_back(pieces in prop::collection::vec("[ACGTUacgtu]{0,80}", 0..6)) {
        let mut text = Packed::new(true);
        for piece in &pieces {
            prop_assert_eq!(text.extend_letters(format!("{piece}NA").as_bytes()), piece.len());
        }
        let plain = pieces.concat().to_uppercase().replace('U', "T").into_bytes();
        prop_assert_eq!(&letters(&text), &plain);

        let both = [plain.clone(), reverse_complement(&plain)].concat();
        let mut copy = Packed::new(true);
        copy.extend_from(&text, 0..text.len());
        copy.extend_reversed_from(&text, 0..text.len());
        text.extend_with_reverse_complement();
        prop_assert_eq!(letters(&text), both);
        prop_assert_eq!(copy, text);
    }

    #[test]
    fn comparisons_stop_at_the_first_difference(seed: u64, dna: bool, a in 0..200usize, b in 0..200usize, limit in 0..200usize) {
        let mut random = Random::new(seed);
        let plain: Vec<u8> = (0..200).map(|_| if random.below(60) == 0 { b"CGT"[random.below(3)] } else { b'A' }).collect();
        let mut text = Packed::new(dna);
        text.extend_letters(&plain);

        let most = limit.min(200 - a.max(b));
        let len = (0..most).take_while(|i| plain[a + i] == plain[b + i]).count();
        let found = text.common_prefix(a, &text, b, most);
        let difference = if len < most { text.get(a + len) ^ text.get(b + len) } else { 0 };
        prop_assert_eq!((found.len, found.difference), (len, difference));

        let most = limit.min(a).min(b);
        let len = (1..=most).take_while(|i| plain[a - i] == plain[b - i]).count();
        let found = text.common_suffix(a, &text, b, most);
        let difference = if len < most { text.get(a - len - 1) ^ text.get(b - len - 1) } else { 0 };
        prop_assert_eq!((found.len, found.difference), (len, difference));
    }
}
