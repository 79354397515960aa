//! Whatever the bytes, the answer is a board that plays or an error that prints.

use rand::{RngExt, SeedableRng, seq::IndexedRandom};
use rand_pcg::Pcg32;

use super::*;

const AWKWARD: &[&str] = &[
    "0",
    "1",
    "2",
    "7",
    "-1",
    "4294967295",
    "2147483647",
    "-2147483648",
    "1e99",
    "\n",
    "\"",
    "é",
    "[",
    "}",
    "<",
    "\t",
    "|",
    "true",
];

/// `FLAGSTONE_EFFORT` multiplies them, for a long run by hand.
pub(super) fn seeds() -> u64 {
    3000 * std::env::var("FLAGSTONE_EFFORT").map_or(1, |effort| effort.parse().unwrap())
}

pub(super) fn damage(bytes: &mut Vec<u8>, rng: &mut Pcg32) {
    let start = rng.random_range(0..=bytes.len());
    let end = (start + rng.random_range(0..30)).min(bytes.len());
    let digit = (start..bytes.len())
        .find(|&at| bytes[at].is_ascii_digit())
        .map_or(start..start, |at| at..at + 1);
    let (place, new) = match rng.random_range(0..8) {
        0 => (start..end, vec![]),
        1 => (start..start, bytes[start..end].to_vec()),
        2 => (start..end.min(start + 1), vec![rng.random()]),
        3 => (start..start, AWKWARD.choose(rng).unwrap().as_bytes().to_vec()),
        _ => (digit, AWKWARD[..9].choose(rng).unwrap().as_bytes().to_vec()),
    };
    bytes.splice(place, new);
}

#[test]
fn damaged_files_give_a_board_or_an_error() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.save");
    storing::save(&path, &storing::played(3), Existing::Protect).unwrap();
    let save = std::fs::read_to_string(path).unwrap();
    for (name, text) in
        SAMPLES.into_iter().chain([("a.save", save.as_str()), ("b.tmx", &collision::shapely())])
    {
        let mut boards = 0;
        for seed in 0..seeds() {
            let (rng, mut bytes) = (&mut Pcg32::seed_from_u64(seed), text.as_bytes().to_vec());
            (0..=seed % 3).for_each(|_| damage(&mut bytes, rng));
            match try_read(name, bytes) {
                Ok(mut opened) => {
                    boards += 1;
                    opened
                        .mission()
                        .unwinnable()
                        .iter()
                        .for_each(|flaw| drop(opened.locate(flaw).report()));
                    let saved = opened.take_save().map(|save| save.into_parts().0);
                    storing::play(
                        &mut saved
                            .unwrap_or_else(|| Game::new(opened.into_mission(), seed).unwrap()),
                        2,
                    );
                }
                Err(error) => assert!(error.report().contains(name), "{name}, seed {seed}"),
            }
        }
        assert!(
            (30..seeds() - 30).contains(&boards),
            "{boards} of the damaged copies of {name} were read"
        );
    }
}

#[test]
fn noise_gives_an_error() {
    for (seed, name) in (0..4000)
        .zip(["a.toml", "a.txt", "a.map", "a.tmx", "a.save", "a.json", "a.png"].iter().cycle())
    {
        let rng = &mut Pcg32::seed_from_u64(seed);
        let bytes: Vec<u8> = (0..rng.random_range(20..200)).map(|_| rng.random()).collect();
        assert!(try_read(name, bytes).unwrap_err().report().contains(name));
    }
}
