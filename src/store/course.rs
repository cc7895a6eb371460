//! How far the player has come in the course.
//!
//! A file of a newer version is kept, and a damaged one is renamed to `course-damaged-N.json`.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::time::Duration;

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::disk::{self, Lock};
use super::{Store, StoreError, version_of};

const VERSION: u64 = 1;

/// How long to wait for the lock. Another running Ninefold holds it for only one write.
const LOCK_TIMEOUT: Duration = Duration::from_secs(2);

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct CourseProgress {
    version: u64,
    /// The number of solved exercises, by the lesson's name. Entries that this version cannot use
    /// are written back as they were.
    #[serde(default)]
    solved: BTreeMap<String, Value>,
}

impl CourseProgress {
    /// How many exercises of the lesson the player has solved.
    pub fn solved(&self, lesson: &str) -> u64 {
        self.solved.get(lesson).and_then(Value::as_u64).unwrap_or(0)
    }
}

impl Store {
    /// A file that cannot be read counts as no progress. [`Self::record_solved`] deals with the
    /// cause.
    pub fn course_progress(&self) -> CourseProgress {
        self.read_course().unwrap_or_default()
    }

    /// Counts one more solved exercise. The file is read again under a lock, so that what another
    /// running Ninefold has recorded meanwhile is kept. A damaged file is renamed, not overwritten.
    pub fn record_solved(&self, lesson: &str) -> Result<(), StoreError> {
        let (path, _lock) = (self.course_path(), self.lock_course()?);
        let mut progress = match self.read_course() {
            Err(StoreError::Damaged { .. }) => {
                let mut names = (1..).map(|n| self.root.join(format!("course-damaged-{n}.json")));
                disk::rename(&path, &names.find(|name| !name.exists()).unwrap_or_default())?;
                CourseProgress::default()
            }
            progress => progress?,
        };
        progress.version = VERSION;
        progress.solved.insert(lesson.into(), progress.solved(lesson).saturating_add(1).into());
        let json = serde_json::to_vec(&progress);
        disk::write(&path, &json.map_err(|error| StoreError::writing(&path, &error.into()))?)
    }

    fn course_path(&self) -> PathBuf {
        self.root.join("course.json")
    }

    fn read_course(&self) -> Result<CourseProgress, StoreError> {
        let path = self.course_path();
        if matches!(path.try_exists(), Ok(false)) {
            return Ok(CourseProgress::default());
        }
        let bytes = disk::read(&path)?;
        let (_, json) = version_of(&bytes, &path, VERSION)?;
        serde_json::from_slice(json).map_err(|error| StoreError::damaged(&path, error))
    }

    fn lock_course(&self) -> Result<Lock, StoreError> {
        let path = self.course_path();
        Lock::take_within(&self.lock_path(".course"), LOCK_TIMEOUT)
            .map_err(|error| StoreError::writing(&path, &error))?
            .ok_or(StoreError::InUse { path })
    }
}

#[cfg(test)]
mod tests {
    use std::{fs, thread};

    use tempfile::TempDir;

    use super::*;

    fn store_with(text: &str) -> (TempDir, Store) {
        let home = TempDir::new().unwrap();
        let store = Store::at(home.path());
        fs::write(store.course_path(), text).unwrap();
        (home, store)
    }

    #[test]
    fn the_first_format_opens_and_unknown_entries_are_kept() {
        let (_home, store) = store_with(include_str!("../../tests/fixtures/course-1.json"));
        store.record_solved("x-wing").unwrap();
        let progress = store.course_progress();
        let solved = ["rules", "x-wing", "exocet", "pointing"].map(|name| progress.solved(name));
        assert_eq!(solved, [1, 3, 7, 0]);
        assert_eq!(progress.solved["pointing"], "many");
    }

    #[test]
    fn a_damaged_file_is_set_aside_and_a_newer_one_is_left_alone() {
        let (home, store) = store_with("{\"version\":1,\"sol");
        store.record_solved("rules").unwrap();
        assert_eq!(store.course_progress().solved("rules"), 1);
        let kept = fs::read_to_string(home.path().join("course-damaged-1.json"));
        assert_eq!(kept.unwrap(), "{\"version\":1,\"sol");

        let newer = r#"{"version":2,"solved":[]}"#;
        let (_home, store) = store_with(newer);
        assert!(matches!(store.record_solved("rules"), Err(StoreError::Newer { .. })));
        assert_eq!(fs::read_to_string(store.course_path()).unwrap(), newer);
    }

    #[test]
    fn two_copies_keep_each_others_progress() {
        let home = TempDir::new().unwrap();
        let practise = || (0..5).for_each(|_| Store::at(home.path()).record_solved("aic").unwrap());
        thread::scope(|scope| {
            scope.spawn(practise);
            scope.spawn(practise);
        });
        assert_eq!(Store::at(home.path()).course_progress().solved("aic"), 10);
    }
}
