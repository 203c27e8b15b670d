//! The files in the work folder: unpacked, generated, or derived from those.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use flate2::read::MultiGzDecoder;
use tempfile::NamedTempFile;

use super::derived::Recipe;
use super::{Bench, stand_ins};
use stringkin_data::fasta;

impl Bench {
    /// The place of the file `name` in the work folder.
    pub fn path(&self, name: &str) -> PathBuf {
        self.work.join(name)
    }

    /// The file `name` in the work folder, which `write` fills unless an earlier run has.
    pub fn generated(
        &self,
        name: &str,
        write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<PathBuf> {
        let path = self.path(name);
        if !path.exists() {
            self.replace(&path, write)?;
        }
        Ok(path)
    }

    /// The data set `name`, such as `staph` or `ecoli-k12`, as a plain FASTA file.
    ///
    /// Without `--data` it is a seeded stand-in of about the same size and shape. A data set with
    /// a recipe is made from others, unless the folder holds it.
    pub fn data(&self, name: &str) -> Result<PathBuf> {
        let Some(folder) = &self.options.data else {
            let file = format!("synthetic-{name}.fa");
            return match Recipe::of(name) {
                Some(recipe) => self.derived(&file, recipe),
                None => self.generated(&file, |out| stand_ins::write(name, out)),
            };
        };
        let file = format!("{name}.fa");
        let (plain, packed) = (folder.join(&file), folder.join(format!("{file}.gz")));
        let source = if plain.exists() { &plain } else { &packed };
        if let Some(recipe) = Recipe::of(name).filter(|_| !source.exists()) {
            return self.derived(&format!("derived-{file}"), recipe);
        }
        ensure!(source.exists(), "{} holds neither {file} nor {file}.gz", folder.display());
        let path = self.path(&file);
        if is_stale(&path, source) {
            let mut input = File::open(source)?;
            self.replace(&path, |out| {
                if source == &plain {
                    io::copy(&mut input, out).map(drop)
                } else {
                    io::copy(&mut MultiGzDecoder::new(input), out).map(drop)
                }
            })
            .with_context(|| format!("cannot unpack {}", source.display()))?;
        }
        Ok(path)
    }

    /// The sequences of the data set `name`, in upper case.
    pub fn sequences(&self, name: &str) -> Result<Vec<Vec<u8>>> {
        Ok(fasta::read(&self.data(name)?)?.into_iter().map(|record| record.sequence).collect())
    }

    /// The genomes of the data set `name`: the files of a folder of that name, or else its records. Drafts in
    /// one file cannot be told apart, so for `salmonella` without its folder nine relatives stand in.
    pub fn genomes(&self, name: &str) -> Result<Vec<Vec<Vec<u8>>>> {
        let folder = self.options.data.as_ref().map(|data| data.join(name));
        if let Some(folder) = folder.filter(|folder| folder.is_dir()) {
            fs::create_dir_all(self.path(name))?;
            let mut files = fs::read_dir(folder)?
                .map(|file| Ok(file?.file_name()))
                .collect::<Result<Vec<_>>>()?;
            files.sort();
            let stems = files
                .iter()
                .filter_map(|file| file.to_str()?.trim_end_matches(".gz").strip_suffix(".fa"));
            return stems.map(|stem| self.sequences(&format!("{name}/{stem}"))).collect();
        } else if name == "salmonella" {
            println!("Without a folder of its genomes, generated relatives stand in for {name}.\n");
            let root = self.sequences("salmonella-contigs")?.concat();
            return Ok((1..10)
                .map(|at| vec![stringkin_data::genomes::relative(&root, at, 200)])
                .collect());
        }
        Ok(self.sequences(name)?.into_iter().map(|record| vec![record]).collect())
    }

    /// The file `name` in the work folder, made by `recipe` unless it is up to date.
    fn derived(&self, name: &str, recipe: Recipe) -> Result<PathBuf> {
        let sources = recipe.sources().iter().map(|source| self.data(source));
        let (path, sources) = (self.path(name), sources.collect::<Result<Vec<_>>>()?);
        if sources.iter().any(|source| is_stale(&path, source)) {
            let mut records = Vec::new();
            for source in &sources {
                records.extend(fasta::read(source)?);
            }
            self.replace(&path, |out| recipe.write(records, out))?;
        }
        Ok(path)
    }

    fn replace(
        &self,
        path: &Path,
        write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<()> {
        let mut out = BufWriter::with_capacity(1 << 20, NamedTempFile::new_in(&self.work)?);
        write(&mut out).with_context(|| format!("cannot write {}", path.display()))?;
        out.into_inner()?.persist(path)?;
        Ok(())
    }
}

/// Whether `derived` is missing, or older than `source`.
pub fn is_stale(derived: &Path, source: &Path) -> bool {
    let modified = |path| fs::metadata(path).and_then(|file| file.modified()).ok();
    modified(derived) < modified(source)
}
