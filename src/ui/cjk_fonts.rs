//! Finds fonts for Chinese, Japanese and Korean once such text is shown, since they are large.

use std::sync::Arc;

use bevy::{
    prelude::*,
    text::{EditableText, FontCx},
};
use flagstone_files::FileError;
use fontique::{Blob, Collection, FamilyId, Script};

use crate::{
    base::{problem::Problem, wake::Awake},
    language::translator::Translator,
    platform::extras::{self, CJK_FONTS},
};

/// The text engine tries this script's fonts after those of any other.
pub(super) const HAN: Script = Script::from_bytes(*b"Hani");

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<CjkFonts>();
    let has_work = |fonts: Res<CjkFonts>| !fonts.unchecked.is_empty();
    app.add_systems(Last, (notice_text, add_fonts.run_if(has_work)).chain());
}

#[derive(Resource, Default)]
struct CjkFonts {
    /// Characters that have been shown, and may have no font yet.
    unchecked: Vec<char>,
    has_asked_the_system: bool,
    /// Each with the locale that it is for.
    of_the_system: Vec<(&'static str, FamilyId)>,
    ours: Vec<FamilyId>,
    /// How many of [`CJK_FONTS`] have been tried.
    tried: usize,
}

/// Whether it is of these scripts, or one of their marks. Each is about as wide as two Latin letters.
pub(crate) fn is_cjk(character: char) -> bool {
    matches!(character, '\u{1100}'..='\u{11FF}' | '\u{2E80}'..='\u{D7FF}' | '\u{F900}'..='\u{FAFF}' | '\u{FF00}'..='\u{FFEF}' | '\u{20000}'..='\u{3FFFF}')
}

/// Roughly how much room a text takes, in Latin letters.
pub(crate) fn width_in_letters(text: &str) -> usize {
    text.chars().map(|character| if is_cjk(character) { 2 } else { 1 }).sum()
}

fn notice_text(
    mut fonts: ResMut<CjkFonts>,
    texts: Query<&Text, Changed<Text>>,
    labels: Query<&Text2d, Changed<Text2d>>,
    fields: Query<&EditableText, Changed<EditableText>>,
) {
    let typed: Vec<_> = fields.iter().map(|field| field.value().to_string()).collect();
    for text in
        texts.iter().map(|text| &text.0).chain(labels.iter().map(|label| &label.0)).chain(&typed)
    {
        fonts.unchecked.extend(text.chars().filter(|&character| is_cjk(character)));
    }
}

fn add_fonts(
    mut fonts: ResMut<CjkFonts>,
    mut context: ResMut<FontCx>,
    translator: Res<Translator>,
    mut texts: Query<&mut TextFont>,
    mut problems: MessageWriter<Problem>,
    mut awake: ResMut<Awake>,
) {
    let before = fonts.families();
    let language = translator.language().to_string();
    if !std::mem::replace(&mut fonts.has_asked_the_system, true) {
        fonts.of_the_system = system_families(&mut context.collection);
    }
    // The three languages draw some shared characters differently, so the reader's own comes first.
    fonts.of_the_system.sort_by_key(|(locale, _)| locale.get(..2) != language.get(..2));
    if let Err(error) = fonts.load_until_covered(&mut context) {
        problems.write(Problem::of(&error));
        awake.stay();
    }
    if fonts.families() != before {
        context.collection.set_fallbacks(HAN, fonts.families().into_iter());
        texts.iter_mut().for_each(|mut font| font.set_changed());
        awake.stay();
    }
}

impl CjkFonts {
    fn families(&self) -> Vec<FamilyId> {
        self.of_the_system
            .iter()
            .map(|&(_, family)| family)
            .chain(self.ours.iter().copied())
            .collect()
    }

    /// Leaves characters unchecked only while a font is on its way.
    fn load_until_covered(&mut self, context: &mut FontCx) -> Result<(), FileError> {
        while let Some(&path) = CJK_FONTS.get(self.tried) {
            for family in self.families() {
                forget_covered(&mut self.unchecked, family, context);
            }
            if self.unchecked.is_empty() || !extras::has_come(path) {
                return Ok(());
            }
            self.tried += 1;
            let bytes = extras::take(path).map_err(|cause| FileError::new(path, cause))?;
            let added = context.collection.register_fonts(Blob::new(Arc::new(bytes)), None);
            self.ours.extend(added.iter().map(|&(family, _)| family));
        }
        self.unchecked.clear();
        Ok(())
    }
}

fn system_families(collection: &mut Collection) -> Vec<(&'static str, FamilyId)> {
    let mut families = Vec::new();
    for locale in ["zh-CN", "ja", "ko", "zh-TW"] {
        families.extend(collection.fallback_families((HAN, locale)).map(|family| (locale, family)));
    }
    families
}

fn forget_covered(characters: &mut Vec<char>, family: FamilyId, context: &mut FontCx) {
    let Some(family) = context.collection.family(family) else { return };
    let Some(font) = family.default_font() else { return };
    let Some(data) = font.load(Some(&mut context.source_cache)) else { return };
    if let Some(charmap) = font.charmap_index().charmap(data.as_ref()) {
        characters.retain(|&character| charmap.map(character).is_none_or(|glyph| glyph == 0));
    }
}
