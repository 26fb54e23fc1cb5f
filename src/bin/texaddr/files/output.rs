// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Writes files whole or not at all, and replaces none unless told to.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{ensure, Context, Result};
use tempfile::TempDir;

/// Refuses early, before the work of making the file.
pub fn check_free(path: &Path, force: bool) -> Result<()> {
    ensure!(
        force || path.symlink_metadata().is_err(),
        "{path:?} exists; give --force to replace it"
    );
    ensure!(!path.is_dir(), "{path:?} is a folder");
    Ok(())
}

pub fn write_file(path: &Path, force: bool, bytes: &[u8]) -> Result<()> {
    check_free(path, force)?;
    let write = || -> std::io::Result<()> {
        let folder =
            path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        // Created as any other file is, so that it gets the usual permissions.
        let mut file = tempfile::Builder::new()
            .prefix(".texaddr")
            .make_in(folder, |path| fs::File::create_new(path))?;
        file.write_all(bytes)?;
        (if force { file.persist(path) } else { file.persist_noclobber(path) })?;
        Ok(())
    };
    write().with_context(|| format!("cannot write {path:?}"))
}

/// Files that appear in a folder together. Dropped before [`Staging::commit`], it leaves nothing.
pub struct Staging {
    folder: PathBuf,
    scratch: Option<TempDir>,
    /// The folders made for it, innermost first.
    created: Vec<PathBuf>,
    names: Vec<String>,
}

impl Staging {
    pub fn new(folder: &Path) -> Result<Self> {
        let created = folder
            .ancestors()
            .take_while(|path| !path.as_os_str().is_empty() && !path.exists())
            .map(Into::into)
            .collect();
        let mut staging = Self { folder: folder.into(), scratch: None, created, names: Vec::new() };
        let scratch =
            fs::create_dir_all(folder).and_then(|()| TempDir::with_prefix_in(".texaddr", folder));
        staging.scratch = Some(scratch.with_context(|| format!("cannot write in {folder:?}"))?);
        Ok(staging)
    }

    fn scratch_path(&self, name: &str) -> PathBuf {
        self.scratch.as_ref().map_or(self.folder.as_path(), TempDir::path).join(name)
    }

    pub fn write(&mut self, name: String, bytes: &[u8]) -> Result<()> {
        fs::write(self.scratch_path(&name), bytes)
            .with_context(|| format!("cannot write {name} in {:?}", self.folder))?;
        self.names.push(name);
        Ok(())
    }

    /// Moves the files into place in the order written, and takes `stale` ones away. If a move
    /// fails, those before it are undone.
    pub fn commit(mut self, stale: &[String]) -> Result<()> {
        let old: std::collections::BTreeSet<_> = self
            .names
            .iter()
            .chain(stale)
            .filter(|name| self.folder.join(name).is_file())
            .collect();
        let aside = old
            .into_iter()
            .map(|name| (self.folder.join(name), self.scratch_path(&format!("old-{name}"))));
        let moves: Vec<_> = aside
            .chain(self.names.iter().map(|name| (self.scratch_path(name), self.folder.join(name))))
            .collect();
        for (done, (from, to)) in moves.iter().enumerate() {
            if let Err(error) = fs::rename(from, to) {
                moves[..done].iter().rev().for_each(|(from, to)| drop(fs::rename(to, from)));
                return Err(error).with_context(|| format!("cannot move a file to {to:?}"));
            }
        }
        self.created.clear();
        Ok(())
    }
}

impl Drop for Staging {
    fn drop(&mut self) {
        self.scratch = None;
        self.created.iter().for_each(|folder| drop(fs::remove_dir(folder)));
    }
}
