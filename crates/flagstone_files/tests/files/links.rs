//! Missions that travel in a link.

use std::io::Write;

use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD};
use rand::{RngExt, SeedableRng};

use super::*;

fn word_of(bytes: &[u8]) -> String {
    let mut packer = flate2::write::ZlibEncoder::new(Vec::new(), flate2::Compression::fast());
    packer.write_all(bytes).unwrap();
    BASE64_URL_SAFE_NO_PAD.encode(packer.finish().unwrap())
}

#[test]
fn every_built_in_mission_fits_and_comes_back_whole() {
    for built_in in built_in_missions() {
        let word = mission_for_link(&built_in.mission()).unwrap();
        assert!(word.chars().all(|c| c.is_ascii_alphanumeric() || "-_".contains(c)));
        assert_eq!(mission_in_link(&word).unwrap(), built_in.mission());
    }
}

#[test]
fn a_link_that_is_cut_or_altered_anywhere_is_never_misread() {
    let mission = built_in_missions()[0].mission();
    let word = mission_for_link(&mission).unwrap();
    for at in 0..word.len() {
        let cut = mission_in_link(&word[..at]).unwrap_err().to_string();
        assert!(cut.contains("cut short"), "{at}: {cut}");
        let altered = mission_in_link(&format!("{}A{}", &word[..at], &word[at + 1..]));
        assert!(altered.ok().is_none_or(|read| read == mission), "{at}");
    }
}

#[test]
fn what_a_link_carries_is_checked_like_a_file() {
    let start = "format = 2\nname = 'x'\nboard = '.#'\n";
    let hero = |x| format!("{start}heroes = [{{ kind = 'knight', at = [{x}, 0] }}]\n");
    for (bytes, cause) in [
        (vec![b' '; 2 << 20], "limit of 1 MB"),
        (b"format = 99".to_vec(), "newer Flagstone"),
        (b"<script>\0".to_vec(), "not text"),
        (hero(1).into_bytes(), "1,0"),
    ] {
        let error = mission_in_link(&word_of(&bytes)).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }

    let mut mission = mission_in_link(&word_of(hero(0).as_bytes())).unwrap();
    mission.scenery.art = Some(OwnArt::new("/private/photo.art"));
    let prying = word_of(mission_text(&mission, None).as_bytes());
    assert_eq!(mission_in_link(&prying).unwrap().scenery.art, None);

    let mut rng = rand_pcg::Pcg32::seed_from_u64(0);
    mission.briefing = (0..20_000).map(|_| rng.random_range('a'..='z')).collect();
    assert!(mission_for_link(&mission).unwrap_err().to_string().contains("8000 characters"));
}
