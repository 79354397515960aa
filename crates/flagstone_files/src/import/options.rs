//! What the user can decide about a file.

/// Choices that a file does not make itself.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The layers that are solid. If empty, their names decide.
    pub solid_layers: Vec<String>,
    /// The properties, classes or values that are solid. If empty, their names decide.
    pub solid_properties: Vec<String>,
    /// Nothing is solid but what those two lists name, even if one is empty.
    pub only_named_are_solid: bool,
    /// Which level of an LDtk project, by its name or its number from zero.
    pub level: Option<String>,
    /// Reads a mission with flaws too, so that the editor can mend it.
    pub allow_flaws: bool,
}
