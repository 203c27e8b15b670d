//! Which file defines the item that a path names, through any re-exports.
//!
//! Types are not known here, so a method counts as part of the file that defines its type.

use std::collections::{BTreeMap, BTreeSet};

use crate::source::{Modules, Segments};

/// For a file and another, the items of the second that the first uses.
pub type Imports<'a> = BTreeMap<(&'a str, &'a str), BTreeSet<&'a str>>;

pub fn imports(modules: &Modules) -> Imports<'_> {
    let mut resolver = Resolver { modules, open: Vec::new() };
    let mut imports = Imports::new();
    for (path, module) in modules {
        for mention in &module.mentions {
            for meaning in resolver.path(path, mention) {
                match meaning {
                    Meaning::Item { file, name } if file != module.file => {
                        imports.entry((&module.file, file)).or_default().insert(name);
                    }
                    _ => {}
                }
            }
        }
    }
    imports
}

#[derive(Clone, Copy)]
enum Meaning<'a> {
    Module(&'a [String]),
    Item {
        file: &'a str,
        name: &'a str,
    },
    /// An item of another crate.
    Foreign,
}

struct Resolver<'a> {
    modules: &'a Modules,
    /// The names being looked up. Globs may lead back to one of them.
    open: Vec<(&'a [String], &'a str)>,
}

impl<'a> Resolver<'a> {
    /// The meanings of `path` in `module`. A module and a function may share a name.
    fn path(&mut self, module: &'a [String], path: &'a [String]) -> Vec<Meaning<'a>> {
        let mut meanings = vec![Meaning::Module(module)];
        for (at, name) in path.iter().enumerate() {
            // Past an item come its variants and methods.
            let Some(inside) = module_among(&meanings) else { break };
            meanings = self.name(inside, name);
            if meanings.is_empty() {
                // A name that a module of this crate must have, but does not show, is a macro's.
                let home = self.modules.get(inside).filter(|_| at > 0);
                let item = home.map(|home| Meaning::Item { file: &home.file, name });
                return vec![item.unwrap_or(Meaning::Foreign)];
            }
        }
        meanings
    }

    fn name(&mut self, path: &'a [String], name: &'a str) -> Vec<Meaning<'a>> {
        match name {
            "crate" => return vec![Meaning::Module(&[])],
            "self" => return vec![Meaning::Module(path)],
            "super" => return vec![Meaning::Module(&path[..path.len().saturating_sub(1)])],
            _ => {}
        }
        let child: Segments = [path, &[name.into()]].concat();
        let child = self.modules.get_key_value(&child).map(|(child, _)| Meaning::Module(child));
        let mut meanings = Vec::from_iter(child);
        let Some(module) = self.modules.get(path) else { return meanings };
        if module.items.contains(name) {
            meanings.push(Meaning::Item { file: &module.file, name });
        }
        if self.open.contains(&(path, name)) {
            return meanings;
        }
        self.open.push((path, name));
        for (_, target) in module.aliases.iter().filter(|(alias, _)| alias == name) {
            meanings.extend(self.path(path, target));
        }
        if meanings.is_empty() {
            for glob in &module.globs {
                if let Some(inside) = module_among(&self.path(path, glob)) {
                    meanings.extend(self.name(inside, name));
                }
            }
        }
        self.open.pop();
        meanings
    }
}

fn module_among<'a>(meanings: &[Meaning<'a>]) -> Option<&'a [String]> {
    meanings.iter().find_map(|meaning| match meaning {
        Meaning::Module(path) => Some(*path),
        _ => None,
    })
}
