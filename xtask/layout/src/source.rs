//! What the modules of a crate define, import and mention, leaving out tests and comments.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use proc_macro2::{TokenStream, TokenTree};
use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{Attribute, ImplItem, Item, Meta, UseTree, Visibility};
use walkdir::WalkDir;

/// The segments of a path, such as `super::a::B`.
pub type Segments = Vec<String>;

/// The modules of a crate, by their path from its root.
pub type Modules = BTreeMap<Segments, Module>;

#[derive(Default)]
pub struct Module {
    /// Its file, relative to `src`.
    pub file: String,
    /// The names of its own items.
    pub items: BTreeSet<String>,
    /// The names that `use` brings in, each with the path that it stands for.
    pub aliases: Vec<(String, Segments)>,
    /// The paths before a `::*`.
    pub globs: Vec<Segments>,
    /// The paths in its code and in its private `use` items.
    pub mentions: BTreeSet<Segments>,
}

/// A crate without its tests.
#[derive(Default)]
pub struct Source {
    pub lines: usize,
    pub modules: Modules,
}

impl Source {
    /// Reads the files under `src`. A file's place gives its module, so a macro may declare it.
    pub fn read(src: &Path) -> Result<Self> {
        let mut files = Vec::new();
        for entry in WalkDir::new(src) {
            let path = entry?.into_path();
            if path.extension().is_some_and(|ending| ending == "rs") {
                let file = path.strip_prefix(src)?.to_string_lossy().replace('\\', "/");
                files.push((module_of(&file, src.join("lib.rs").exists()), file, path));
            }
        }
        // A parent comes before its children, and says which of them are tests.
        files.sort();
        let (mut source, mut tests) = (Self::default(), Vec::<Segments>::new());
        for (module, file, path) in files {
            if path.ends_with("tests.rs") || tests.iter().any(|test| module.starts_with(test)) {
                continue;
            }
            let text = fs::read_to_string(&path)?;
            let syntax = syn::parse_file(&text)
                .with_context(|| format!("cannot parse {}", path.display()))?;
            source.lines += text.lines().count();
            Reader { source: &mut source, tests: &mut tests, file, module }.visit_file(&syntax);
        }
        Ok(source)
    }
}

fn module_of(file: &str, has_library: bool) -> Segments {
    if file == if has_library { "lib.rs" } else { "main.rs" } {
        return Vec::new();
    }
    let path = file.strip_suffix("/mod.rs").or(file.strip_suffix(".rs")).unwrap_or(file);
    path.split('/').map(String::from).collect()
}

/// Whether the attributes hold `cfg(test)` or `cfg(all(test, ...))`.
fn is_for_tests(attributes: &[Attribute]) -> bool {
    attributes.iter().any(|attribute| match &attribute.meta {
        Meta::List(list) if list.path.is_ident("cfg") => {
            let condition = list.tokens.to_string().replace(' ', "");
            condition == "test" || condition.starts_with("all(test,")
        }
        _ => false,
    })
}

/// The attributes of an item, and the name that it defines.
fn head(item: &Item) -> (&[Attribute], Option<&syn::Ident>) {
    match item {
        Item::Const(item) => (&item.attrs, Some(&item.ident)),
        Item::Enum(item) => (&item.attrs, Some(&item.ident)),
        Item::Fn(item) => (&item.attrs, Some(&item.sig.ident)),
        Item::Impl(item) => (&item.attrs, None),
        Item::Macro(item) => (&item.attrs, item.ident.as_ref()),
        Item::Mod(item) => (&item.attrs, None),
        Item::Static(item) => (&item.attrs, Some(&item.ident)),
        Item::Struct(item) => (&item.attrs, Some(&item.ident)),
        Item::Trait(item) => (&item.attrs, Some(&item.ident)),
        Item::Type(item) => (&item.attrs, Some(&item.ident)),
        Item::Union(item) => (&item.attrs, Some(&item.ident)),
        Item::Use(item) => (&item.attrs, None),
        _ => (&[], None),
    }
}

/// Adds one file to a [`Source`].
struct Reader<'a> {
    source: &'a mut Source,
    /// The modules that only tests see.
    tests: &'a mut Vec<Segments>,
    file: String,
    module: Segments,
}

impl Reader<'_> {
    fn current(&mut self) -> &mut Module {
        let module = self.source.modules.entry(self.module.clone()).or_default();
        module.file.clone_from(&self.file);
        module
    }

    fn add_use(&mut self, tree: &UseTree, mut path: Segments, is_private: bool) {
        let (last, name) = match tree {
            UseTree::Path(step) => {
                path.push(step.ident.to_string());
                return self.add_use(&step.tree, path, is_private);
            }
            UseTree::Group(group) => {
                for tree in &group.items {
                    self.add_use(tree, path.clone(), is_private);
                }
                return;
            }
            UseTree::Glob(_) => return self.current().globs.push(path),
            UseTree::Name(leaf) => (&leaf.ident, None),
            UseTree::Rename(leaf) => (&leaf.ident, Some(leaf.rename.to_string())),
        };
        if last != "self" {
            path.push(last.to_string());
        }
        if is_private {
            self.current().mentions.insert(path.clone());
        }
        let name = name.or_else(|| path.last().cloned()).unwrap_or_default();
        self.current().aliases.push((name, path));
    }

    /// Notes the paths among the tokens of a macro, which have no syntax tree.
    fn add_tokens(&mut self, tokens: TokenStream) {
        let mut paths: Vec<Segments> = Vec::new();
        // The punctuation since the last token of another kind.
        let mut marks = String::new();
        for token in tokens {
            match (token, marks.as_str(), paths.last_mut()) {
                (TokenTree::Punct(mark), ..) => {
                    marks.push(mark.as_char());
                    continue;
                }
                (TokenTree::Ident(name), "::", Some(path)) => path.push(name.to_string()),
                // A field or a method.
                (TokenTree::Ident(_), ".", _) | (TokenTree::Literal(_), ..) => {}
                (TokenTree::Ident(name), ..) => paths.push(vec![name.to_string()]),
                (TokenTree::Group(group), ..) => self.add_tokens(group.stream()),
            }
            marks.clear();
        }
        self.current().mentions.extend(paths);
    }
}

impl Visit<'_> for Reader<'_> {
    fn visit_file(&mut self, file: &syn::File) {
        self.current();
        visit::visit_file(self, file);
    }

    fn visit_item(&mut self, item: &Item) {
        let (attributes, name) = head(item);
        if is_for_tests(attributes) {
            if let Item::Mod(module) = item {
                self.source.lines -= item.span().end().line + 1 - item.span().start().line;
                self.tests.push([&self.module[..], &[module.ident.to_string()]].concat());
            }
            return;
        }
        if let Some(name) = name.map(ToString::to_string) {
            if attributes.iter().any(|attribute| attribute.path().is_ident("macro_export")) {
                let mut path = [&["crate".into()], &self.module[..]].concat();
                path.push(name.clone());
                let root = self.source.modules.entry(Vec::new()).or_default();
                root.aliases.push((name.clone(), path));
            }
            self.current().items.insert(name);
        }
        match item {
            Item::Use(item) => {
                self.add_use(&item.tree, Vec::new(), matches!(item.vis, Visibility::Inherited));
            }
            Item::Mod(module) => {
                self.module.push(module.ident.to_string());
                visit::visit_item_mod(self, module);
                self.module.pop();
            }
            _ => visit::visit_item(self, item),
        }
    }

    fn visit_impl_item(&mut self, item: &ImplItem) {
        if !matches!(item, ImplItem::Fn(method) if is_for_tests(&method.attrs)) {
            visit::visit_impl_item(self, item);
        }
    }

    fn visit_path(&mut self, path: &syn::Path) {
        let segments = path.segments.iter().map(|segment| segment.ident.to_string()).collect();
        self.current().mentions.insert(segments);
        visit::visit_path(self, path);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        self.visit_path(&call.path);
        self.add_tokens(call.tokens.clone());
    }

    fn visit_attribute(&mut self, _: &Attribute) {}

    fn visit_visibility(&mut self, _: &Visibility) {}
}
