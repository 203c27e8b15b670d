//! The rings among files: the strongly connected components of their imports.

use std::collections::{BTreeMap, BTreeSet};

/// The largest sets of files in which each reaches every other along `edges`.
pub fn rings<'a>(edges: impl Iterator<Item = (&'a str, &'a str)>) -> BTreeSet<BTreeSet<&'a str>> {
    let mut reached: BTreeMap<&str, BTreeSet<&str>> = BTreeMap::new();
    for (from, to) in edges {
        reached.entry(from).or_default().insert(to);
    }
    // Warshall's transitive closure: a crate has few files.
    for middle in Vec::from_iter(reached.keys().copied()) {
        let beyond = reached[middle].clone();
        for files in reached.values_mut().filter(|files| files.contains(middle)) {
            files.extend(&beyond);
        }
    }
    let reaches = |from: &str, to: &str| reached.get(from).is_some_and(|files| files.contains(to));
    reached
        .iter()
        .filter(|(file, files)| files.contains(*file))
        .map(|(file, files)| files.iter().copied().filter(|other| reaches(other, file)).collect())
        .collect()
}
