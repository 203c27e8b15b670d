//! The final numbering: leaves in order of first occurrence, then rules as a walk from the left
//! finishes them. It depends on the collection alone, not on how that was fed or merged.

use stringkin_core::internal::Ints;

use super::distinct::{Dictionary, Draft};
use crate::catalogue::Catalogue;
use crate::stored::Stored;

const UNSEEN: u32 = u32::MAX;

fn visit(dictionary: &Dictionary, symbol: Draft, numbers: &mut [u32], order: &mut Vec<u32>) {
    if symbol.is_rule() && numbers[symbol.index()] == UNSEEN {
        for child in dictionary.rule(symbol.index()).0 {
            visit(dictionary, child, numbers, order);
        }
        numbers[symbol.index()] = order.len() as u32;
        order.push(symbol.index() as u32);
    }
}

/// Adds the rules and the lengths of the leaves to a `catalogue`.
pub(crate) fn number(
    dictionary: &Dictionary,
    leaf_lens: Ints,
    roots: &[Draft],
    catalogue: Catalogue,
) -> Stored {
    let mut numbers = vec![UNSEEN; dictionary.rule_count()];
    let mut order = Vec::with_capacity(numbers.len());
    for &root in roots {
        visit(dictionary, root, &mut numbers, &mut order);
    }
    let leaves = leaf_lens.len();
    let signed = |symbol: Draft| {
        let index = symbol.index();
        let id = if symbol.is_rule() { leaves + numbers[index] as usize } else { index };
        (id as u64) << 1 | u64::from(symbol.is_flipped())
    };
    let rule = |&index: &u32| dictionary.rule(index as usize);
    let rule_sizes = Ints::pack(order.iter().map(|index| rule(index).0.len() as u64));
    let repeats: Vec<u64> =
        order.iter().map(|index| rule(index).1).filter(|&count| count > 1).collect();
    Stored {
        children: Ints::pack_up_to(
            rule_sizes.iter().sum::<u64>() as usize,
            2 * (leaves + order.len()) as u64,
            order.iter().flat_map(|index| rule(index).0).map(signed),
        ),
        rule_sizes,
        repeats: Ints::pack(repeats.iter().copied()),
        roots: Ints::pack(roots.iter().map(|&root| signed(root))),
        leaf_lens,
        ..Stored::blank(catalogue)
    }
}
