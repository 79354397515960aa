//! Finding a campaign in a zip file, whichever system made that.

use std::path::Path;

use encoding_rs::{
    BIG5, EUC_KR, Encoding, GBK, IBM866, SHIFT_JIS, WINDOWS_874, WINDOWS_1251, WINDOWS_1252,
};
use flagstone_text::cause;

use crate::{
    art::file::is_shared_picture,
    io::{
        archive::{self, Entry, MAX_UNPACKED, Member, stays_inside, with_slashes},
        error::FileError,
        file_names::folded,
        source::{Source, read_bytes},
    },
    mission::manifest::Manifest,
};

/// Windows Explorer writes names in the system's code page, and does not say which that is.
const CODE_PAGES: [&Encoding; 8] =
    [IBM866, SHIFT_JIS, GBK, BIG5, EUC_KR, WINDOWS_874, WINDOWS_1251, WINDOWS_1252];

pub(super) struct Unzipped {
    pub(super) manifest: Manifest,
    /// Named from the manifest's folder.
    pub(super) entries: Vec<Entry>,
    pub(super) warnings: Vec<FileError>,
}

/// Only missions, art files and the pictures that those name are of use, so nothing else is unpacked.
pub(super) fn unzip(path: &Path) -> Result<Unzipped, FileError> {
    let is_of_use = |name: &str| {
        [".toml", ".art", ".ftl"].iter().any(|ending| name.to_lowercase().ends_with(ending))
    };
    let bytes = read_bytes(path, MAX_UNPACKED)?;
    let mut members = archive::unpack_only(path, &bytes, is_of_use)?;
    let missions = members.iter().filter(|member| member.name.to_lowercase().ends_with(".toml"));
    let text: String =
        missions.map(|member| folded(&String::from_utf8_lossy(&member.contents))).collect();
    let is_named = |name: &str| {
        let file = folded(name.rsplit('/').next().unwrap_or_default());
        let is_a_picture = file.ends_with(".png") || file.ends_with(".svg");
        is_shared_picture(&file) || (is_a_picture && text.contains(&file))
    };
    members.extend(archive::unpack_only(path, &bytes, is_named)?);
    let manifests = manifests_in(path, &members)?;
    let (top, manifest) = (folder_of(manifests[0]).to_owned(), parse(path, manifests[0])?);
    let mut warnings = Vec::new();
    for other in &manifests[1..] {
        let (first, own, left) = (&manifest.name, &manifests[0].name, &other.name);
        let cause = match parse(path, other) {
            Ok(Manifest { name, .. }) => cause!(
                "it-holds-more-than-one-campaign",
                "it holds more than one campaign: “{first}” in {own} is opened, and “{name}” in {left} is not",
                first,
                own,
                name,
                left
            ),
            Err(_) => cause!(
                "it-holds-more-than-one",
                "it holds more than one campaign: “{first}” in {own} is opened, and {left} is not",
                first,
                own,
                left
            ),
        };
        warnings.push(
            FileError::because(path, cause).advise(cause!(
                "unpack-it-and-open-others",
                "unpack it, and open the other's folder"
            )),
        );
    }

    members.retain(|member| member.name.starts_with(&top));
    for chapter in &manifest.chapters {
        let art = Path::new(&chapter.file).with_extension("art").to_string_lossy().into_owned();
        for wanted in [&chapter.file, &art] {
            respell(&mut members, &top, wanted);
        }
    }
    let mut entries: Vec<Entry> = members
        .into_iter()
        .map(|member| (member.name[top.len()..].to_owned(), member.contents))
        .collect();
    entries.retain(|(name, _)| stays_inside(name));
    Ok(Unzipped { manifest, entries, warnings })
}

/// The manifest alone, which is quick however much art there is.
pub(super) fn manifest_in(path: &Path) -> Result<Manifest, FileError> {
    let members = archive::unpack_only(path, &read_bytes(path, MAX_UNPACKED)?, is_manifest)?;
    parse(path, manifests_in(path, &members)?[0])
}

fn is_manifest(name: &str) -> bool {
    name.rsplit('/').next().is_some_and(|name| name.eq_ignore_ascii_case(Manifest::FILE))
}

/// At least one, and the nearest to the top first. Zipping a folder puts it on top of everything.
fn manifests_in<'a>(path: &Path, members: &'a [Member]) -> Result<Vec<&'a Member>, FileError> {
    let mut found: Vec<_> = members.iter().filter(|member| is_manifest(&member.name)).collect();
    if found.is_empty() {
        return Err(FileError::because(
            path,
            cause!("the-archive-has-no", "the archive has no {file}", file = Manifest::FILE),
        ));
    }
    found.sort_by_key(|member| member.name.len());
    Ok(found)
}

/// With its last `/`.
fn folder_of(manifest: &Member) -> &str {
    &manifest.name[..manifest.name.len() - Manifest::FILE.len()]
}

fn parse(path: &Path, manifest: &Member) -> Result<Manifest, FileError> {
    Manifest::parse(&Source::decode(&path.join(Manifest::FILE), &manifest.contents)?)
}

/// Gives the name `wanted` to the member that has it in some code page.
fn respell(members: &mut [Member], top: &str, wanted: &str) {
    let whole = format!("{top}{wanted}");
    if wanted.is_ascii() || members.iter().any(|member| folded(&member.name) == folded(&whole)) {
        return;
    }
    let depth = top.matches('/').count();
    let is_spelt = |bytes: &[u8], page: &'static Encoding| {
        let name = with_slashes(&page.decode_without_bom_handling(bytes).0);
        name.splitn(depth + 1, '/').last().is_some_and(|name| folded(name) == folded(wanted))
    };
    let mut legacy: Vec<_> =
        members.iter_mut().filter(|member| member.legacy_name.is_some()).collect();
    let known = legacy.iter().position(|member| {
        let bytes = member.legacy_name.as_deref().unwrap_or_default();
        CODE_PAGES.iter().any(|page| is_spelt(bytes, page))
    });
    // Any other code page has a byte to a letter, and agrees with ASCII.
    let fitting: Vec<_> = (0..legacy.len())
        .filter(|&index| differ_only_beyond_ascii(&legacy[index].name, &whole))
        .collect();
    let index = match (known, &fitting[..]) {
        (Some(index), _) | (None, &[index]) => index,
        (None, _) => return,
    };
    (legacy[index].name, legacy[index].legacy_name) = (whole, None);
}

fn differ_only_beyond_ascii(a: &str, b: &str) -> bool {
    let ascii = |letter: char| letter.is_ascii().then_some(letter);
    a.chars().map(ascii).eq(b.chars().map(ascii))
}
