//! Zip files. One that is read is other people's input, so it is held to limits and to plain names.

use std::{
    io::{Cursor, Read, Write},
    path::Path,
};

use flagstone_text::{Cause, cause};
use zip::{CompressionMethod, ZipArchive, ZipWriter, write::SimpleFileOptions};

use super::error::{FileError, Flags};

pub(crate) const SIGNATURE: &[u8] = b"PK\x03\x04";
pub(crate) const MAX_UNPACKED: u64 = 256 << 20;
const MAX_ENTRIES: usize = 2000;

/// A file's path inside an archive, with `/` between its parts, and its contents.
pub(crate) type Entry = (String, Vec<u8>);

/// Whether `name` is a relative path that stays below its folder on every system.
pub(crate) fn stays_inside(name: &str) -> bool {
    let is_plain =
        |part: &str| !part.trim_matches(['.', ' ']).is_empty() && !part.contains([':', '\\', '\0']);
    name.split('/').all(is_plain)
}

/// A file of an archive.
pub(crate) struct Member {
    /// With `/` between its parts.
    pub(crate) name: String,
    /// The name's bytes, if they are not UTF-8. `name` is then only a guess at their code page.
    pub(crate) legacy_name: Option<Vec<u8>>,
    pub(crate) contents: Vec<u8>,
}

/// Whether unpacking `name` carelessly would write outside the archive's folder.
fn leads_outside(name: &str) -> bool {
    let has_drive = matches!(name.as_bytes(), [b'A'..=b'Z' | b'a'..=b'z', b':', b'/', ..]);
    has_drive || name.split('/').any(|part| part.trim_matches(['.', ' ']).is_empty())
}

/// Every ordinary file.
pub(crate) fn unpack(path: &Path, bytes: &[u8]) -> Result<Vec<Entry>, FileError> {
    let members = unpack_only(path, bytes, |_| true)?;
    Ok(members.into_iter().map(|member| (member.name, member.contents)).collect())
}

/// The files whose names are wanted. Links are passed over, and so is what macOS and Windows add unasked.
pub(crate) fn unpack_only(
    path: &Path,
    bytes: &[u8],
    is_wanted: impl Fn(&str) -> bool,
) -> Result<Vec<Member>, FileError> {
    let fail = |cause: Cause| FileError::because(path, cause);
    let invalid = |error: &dyn std::error::Error| {
        fail(cause!(
            "not-valid-zip-file",
            "not a valid zip file: it is damaged, cut short, or packed in an unusual way"
        ))
        .flags(Flags::other(format!("its reader says: {error}")))
    };
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|error| invalid(&error))?;
    if archive.len() > MAX_ENTRIES {
        return Err(fail(cause!(
            "archive-is-over-limit",
            "the archive is over the limit of {limit} entries",
            limit = MAX_ENTRIES
        )));
    }
    let (mut entries, mut room) = (Vec::new(), MAX_UNPACKED);
    for index in 0..archive.len() {
        let listed = archive.by_index_data(index).map_err(|error| invalid(&error))?;
        let (name, legacy_name) = match str::from_utf8(listed.name_raw()) {
            Ok(name) => (name.into(), None),
            Err(_) => {
                (listed.name().map_err(|error| invalid(&error))?, Some(listed.name_raw().to_vec()))
            }
        };
        let name = with_slashes(&name);
        let is_litter = |part: &str| {
            matches!(part, "__MACOSX" | ".DS_Store" | "Thumbs.db") || part.starts_with("._")
        };
        let is_file = !name.is_empty() && !name.ends_with('/') && !listed.is_symlink();
        if !is_file || name.split('/').any(is_litter) || !is_wanted(&name) {
            continue;
        }
        if leads_outside(&name) {
            return Err(fail(cause!(
                "entry-leads-outside-archive",
                "the entry `{name}` leads outside the archive",
                name
            )));
        }
        if listed.encrypted() {
            return Err(fail(cause!(
                "archive-needs-password-unpack",
                "the archive needs a password; unpack it, and open its folder"
            )));
        }
        let file = archive.by_index(index).map_err(|error| invalid(&error))?;
        let mut contents = Vec::new();
        file.take(room + 1).read_to_end(&mut contents).map_err(|error| invalid(&error))?;
        let too_large = || {
            fail(cause!(
                "archive-unpacks-to-more-than",
                "the archive unpacks to more than the limit of {limit} MB",
                limit = MAX_UNPACKED >> 20
            ))
        };
        room = room.checked_sub(contents.len() as u64).ok_or_else(too_large)?;
        entries.push(Member { name, legacy_name, contents });
    }
    Ok(entries)
}

/// Some Windows programs write backslashes, and some others begin each name with `./`.
pub(crate) fn with_slashes(name: &str) -> String {
    name.replace('\\', "/").trim_start_matches("./").to_owned()
}

/// The same entries always give the same bytes.
pub(crate) fn pack(path: &Path, entries: &[Entry]) -> Result<Vec<u8>, FileError> {
    let size: usize = entries.iter().map(|(_, contents)| contents.len()).sum();
    if entries.len() > MAX_ENTRIES || size as u64 > MAX_UNPACKED {
        let cause = cause!(
            "it-would-be-over-limit",
            "it would be over the limit of {entries} entries or {limit} MB",
            entries = MAX_ENTRIES,
            limit = MAX_UNPACKED >> 20
        );
        return Err(FileError::because(path, cause));
    }
    let write = || -> zip::result::ZipResult<Vec<u8>> {
        let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
        let options = SimpleFileOptions::DEFAULT.compression_method(CompressionMethod::Deflated);
        for (name, contents) in entries {
            writer.start_file(name, options)?;
            writer.write_all(contents)?;
        }
        Ok(writer.finish()?.into_inner())
    };
    write().map_err(|error| {
        FileError::because(
            path,
            cause!("cannot-be-packed", "cannot be packed: {error}", error = error.to_string()),
        )
    })
}
