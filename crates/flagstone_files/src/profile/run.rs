//! What is remembered of a Descent that is over.

use serde::{Deserialize, Serialize};

/// One run. Heroes, relics and the level go by their ids.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct PastRun {
    /// With the level and the party, it gives the same run again.
    pub seed: u32,
    /// Its level.
    pub difficulty: String,
    /// Who went down.
    pub party: Vec<String>,
    /// What they carried at the end.
    pub relics: Vec<String>,
    /// The last floor that they reached.
    pub floor: u32,
    /// What it earned.
    pub score: u32,
    /// What ended it, in words.
    pub ending: String,
    /// The id of the kind of hero who fell last, if the run was lost. Earlier releases kept only the words.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub fallen: String,
    /// What that hero fell to: the id of a kind of enemy, or of a cause such as `pit`.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub fell_to: String,
}
