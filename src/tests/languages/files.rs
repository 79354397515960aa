//! The code, the English and each translation agree on what messages there are, and on their arguments.

use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
    path::{Path, PathBuf},
};

use flagstone_files::{Campaign, built_in_missions, descent_data, kinds};
use flagstone_rules::{Mission, generate_dungeon};
use flagstone_text::ToPhrase;
use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use proc_macro2::{TokenStream, TokenTree};

use crate::{
    language::shipped::LANGUAGES, tests::rig::Rig, ui::cjk_fonts::is_cjk,
    view::places::environment::environments,
};

/// The names of each message's arguments, by its id.
type Signatures = BTreeMap<String, BTreeSet<String>>;

const CODES_FILES: [&str; 3] = ["game", "editor", "errors"];

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

fn text_of(language: &str, file: &str) -> String {
    fs::read_to_string(root().join(format!("assets/languages/{language}/{file}.ftl"))).unwrap()
}

fn signatures(language: &str, file: &str) -> Signatures {
    let text = text_of(language, file);
    let resource = fluent_syntax::parser::parse(text.as_str())
        .unwrap_or_else(|(_, errors)| panic!("{language}/{file}: {errors:?}"));
    let mut all = Signatures::new();
    for entry in &resource.body {
        let Entry::Message(message) = entry else { continue };
        let mut names = BTreeSet::new();
        add_arguments(message.value.as_ref().expect(message.id.name), &mut names);
        assert!(
            all.insert(message.id.name.to_owned(), names).is_none(),
            "{} is there twice",
            message.id.name
        );
    }
    all
}

/// A hint's `{key:undo}` counts as an argument too.
fn add_arguments(pattern: &Pattern<&str>, names: &mut BTreeSet<String>) {
    for element in &pattern.elements {
        let PatternElement::Placeable { expression } = element else { continue };
        let (inline, variants) = match expression {
            Expression::Inline(inline) => (inline, &[][..]),
            Expression::Select { selector, variants } => (selector, &variants[..]),
        };
        match inline {
            InlineExpression::VariableReference { id } => {
                names.insert(
                    id.name.trim_end_matches("-gender").trim_end_matches("-object").to_owned(),
                );
            }
            InlineExpression::StringLiteral { value } if value.starts_with("{key:") => {
                names.insert(value.to_string());
            }
            _ => {}
        }
        variants.iter().for_each(|variant| add_arguments(&variant.value, names));
    }
}

fn files_below(folder: &Path, extension: &str, found: &mut Vec<PathBuf>) {
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() && !path.ends_with("tests") && !path.ends_with("target") {
            files_below(&path, extension, found);
        } else if path.extension().is_some_and(|own| own == extension) {
            found.push(path);
        }
    }
}

/// Every `phrase!`, `cause!` and `MessageId::new`, with the names of its arguments.
fn add_uses(code: TokenStream, uses: &mut Vec<(String, BTreeSet<String>)>) {
    let mut before = String::new();
    for token in code {
        let TokenTree::Group(group) = token else {
            before += &token.to_string();
            continue;
        };
        let inside: Vec<_> = group.stream().into_iter().collect();
        if ["phrase!", "cause!", "MessageId::new"].iter().any(|call| before.ends_with(call))
            && let Some(TokenTree::Literal(id)) = inside.first()
        {
            let mut names = BTreeSet::new();
            for pair in inside.windows(2) {
                if let [TokenTree::Punct(mark), TokenTree::Ident(name)] = pair
                    && mark.as_char() == ','
                {
                    names.insert(name.to_string());
                }
            }
            uses.push((id.to_string().replace('"', ""), names));
        }
        before.clear();
        add_uses(group.stream(), uses);
    }
}

#[test]
fn every_language_has_every_message_with_the_same_arguments() {
    for file in CODES_FILES.into_iter().chain(["story", "page"]) {
        let english = signatures("en", file);
        for (language, _) in LANGUAGES {
            let translated = signatures(language, file);
            for id in english.keys().chain(translated.keys()) {
                assert_eq!(translated.get(id), english.get(id), "{id} in {language}/{file}.ftl");
            }
        }
    }
}

#[test]
fn the_code_gives_each_english_message_its_arguments_and_none_is_unused() {
    let (mut sources, mut uses, mut english) = (Vec::new(), Vec::new(), Signatures::new());
    for folder in ["src", "crates"] {
        files_below(&root().join(folder), "rs", &mut sources);
    }
    for path in sources {
        add_uses(fs::read_to_string(path).unwrap().parse().unwrap(), &mut uses);
    }
    for (id, names) in CODES_FILES.into_iter().flat_map(|file| signatures("en", file)) {
        assert!(english.insert(id.clone(), names).is_none(), "{id} is in two files");
    }
    for (id, names) in &uses {
        assert_eq!(english.get(id), Some(names), "{id}");
    }
    english.retain(|id, _| uses.iter().all(|(used, _)| used != id));
    assert_eq!(english, Signatures::new(), "these are not used");
}

#[test]
fn the_pages_scripts_say_only_what_it_has_words_for() {
    let (mut scripts, mut used) = (Vec::new(), BTreeSet::new());
    files_below(&root().join("web"), "js", &mut scripts);
    for path in scripts {
        let script = fs::read_to_string(path).unwrap();
        used.extend(
            script
                .split("say(\"")
                .skip(1)
                .filter_map(|rest| Some(rest.split_once('"')?.0.to_owned())),
        );
    }
    assert_eq!(used, signatures("en", "page").into_keys().collect());
    let shipped = LANGUAGES.map(|(language, _)| language);
    assert!(
        fs::read_to_string(root().join("web/words.js")).unwrap().contains(&format!("{shipped:?}"))
    );
    for language in shipped {
        assert!(text_of(language, "page").lines().all(|line| !line.starts_with(' ')), "{language}");
    }
}

fn lines_of(mission: &Mission) -> Vec<String> {
    let mut lines = vec![mission.briefing.clone()];
    lines.extend(mission.hints.iter().map(|hint| hint.text.clone()));
    lines.extend(mission.items.iter().map(|item| item.label.clone()));
    lines.extend(mission.objective_parts.iter().map(|part| part.words.clone()));
    for (_, piece) in mission.pieces() {
        lines.extend([piece.shown_name().to_owned(), piece.kind.about.clone()]);
    }
    for scene in &mission.story {
        lines.extend([&scene.who, &scene.says, &scene.countdown].map(String::clone));
        lines.extend(scene.objective_parts.iter().map(|part| part.words.clone()));
    }
    lines
}

/// A line that is edited in a mission and not in `story.ftl` would silently stay English.
#[test]
fn every_line_of_the_games_own_data_has_a_translation() {
    let mut rig = Rig::new();
    rig.speak("ru");
    let manifest = Campaign::built_in().manifest().clone();
    let mut lines = vec![manifest.name, manifest.opening, manifest.ending];
    for chapter in manifest.chapters {
        lines.extend([chapter.opening, chapter.act.unwrap_or_default()]);
    }
    for mission in built_in_missions().iter().map(|built_in| built_in.mission()) {
        lines.extend(lines_of(&mission));
        lines.push(mission.name);
    }
    for seed in 0..24 {
        lines.extend(lines_of(&generate_dungeon(24, 16, seed, kinds()).unwrap()));
    }
    lines.extend(kinds().iter().flat_map(|kind| [kind.name.clone(), kind.about.clone()]));
    lines.extend(environments().iter().map(|environment| environment.name.clone()));
    for line in lines.iter().filter(|line| !line.is_empty()) {
        assert!(rig.translator().translation_of(line).is_some(), "{line}");
    }
    for briefing in descent_data().briefings(kinds()) {
        let said = rig.translator().say(&briefing.to_phrase());
        assert!(!said.contains(|letter: char| letter.is_ascii_alphabetic()), "{said}");
    }
}

#[test]
fn our_font_has_every_character_of_our_chinese() {
    let bytes = fs::read(root().join("assets/fonts/NotoSansCJK-Game.otf")).unwrap();
    let mut collection = fontique::Collection::new(fontique::CollectionOptions {
        shared: false,
        system_fonts: false,
    });
    let families = collection.register_fonts(bytes.clone().into(), None);
    let charmap = families[0].1[0].charmap_index().charmap(&bytes).unwrap();
    for file in CODES_FILES.into_iter().chain(["story"]) {
        for character in text_of("zh", file).chars().filter(|&character| is_cjk(character)) {
            assert!(
                charmap.map(character).is_some(),
                "{character} is missing: run scripts/cjk-fonts"
            );
        }
    }
}
