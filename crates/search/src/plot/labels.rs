//! Names as text of the picture.

use std::collections::HashSet;
use std::ops::Range;

/// The `names`, each cut to `most` characters in the place that leaves the most of them distinct.
/// Of equally good cuts, it takes the one nearest to the middle.
pub(super) fn shortened(names: &[&str], most: usize) -> Vec<String> {
    /// A cut is looked for in this many characters at the start.
    const SEARCHED: usize = 300;
    let names = Vec::from_iter(names.iter().map(|name| Vec::from_iter(name.chars())));
    let cut = |front: &Range<usize>| {
        let one = |name: &Vec<char>| {
            if name.len() <= most {
                return String::from_iter(name);
            }
            let start = front.start.min(name.len() - most);
            let (lead, end) = (&['…'][..start.min(1)], start + front.len());
            let back = name.len() - (most - front.len() - lead.len() - 1);
            String::from_iter([lead, &name[start..end], &['…'], &name[back..]].concat())
        };
        Vec::from_iter(names.iter().map(one))
    };
    // Besides its end, a name keeps its start, or else a stretch of its middle.
    let mut fronts = Vec::from_iter((0..most).map(|len| 0..len));
    fronts.sort_by_key(|front| front.end.abs_diff(most / 2));
    let longest = names.iter().map(Vec::len).max().unwrap_or(0).min(SEARCHED);
    fronts.extend((1..longest).map(|start| start..start + most - 2));
    let distinct = |labels: &Vec<String>| HashSet::<_>::from_iter(labels).len();
    fronts.iter().rev().map(cut).max_by_key(distinct).unwrap_or_default()
}

/// `text` as character data, cut short after `max_len` characters.
pub(super) fn xml(text: &str, max_len: usize) -> String {
    let mut escaped = String::new();
    for (i, character) in text.chars().enumerate() {
        match character {
            _ if i == max_len => return escaped + "…",
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            '\'' => escaped.push_str("&apos;"),
            '\0'..='\x1f' | '\u{fffe}' | '\u{ffff}' => escaped.push(char::REPLACEMENT_CHARACTER),
            _ => escaped.push(character),
        }
    }
    escaped
}

#[cfg(test)]
mod tests {
    use super::shortened;

    #[test]
    fn a_cut_keeps_what_tells_names_apart() {
        let filler = "-".repeat(30);
        for (before, after) in [("", &filler[..]), (&filler, ""), (&filler, &filler)] {
            let names = ["A", "B", "C"].map(|mark| format!("{before}{mark}{after}"));
            let labels = shortened(&[&names[0], &names[1], &names[2], "short"], 12);
            for (label, mark) in labels.iter().zip(["A", "B", "C", "short"]) {
                assert!(label.contains(mark) && label.chars().count() <= 12, "{labels:?}");
            }
        }
        assert_eq!(shortened(&["abcdefghijklmnop"], 8), ["abcd…nop"]);
    }
}
