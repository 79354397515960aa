//! An objective in TOML, read and written.

use flagstone_rules::{Objective, ObjectivePart, Requirement};
use flagstone_text::cause;

use super::{
    fields::{Field, read_name, read_piece_name},
    toml_text::{list, quoted, table, words},
};
use crate::io::error::FileError;

/// An objective with its parts. A plain one with `words` of its own is all of that one part.
pub(super) fn read_objective(
    field: Field<'_>,
) -> Result<(Objective, Vec<ObjectivePart>), FileError> {
    let fields = field.loose_table().map_err(|error| match field.text() {
        Ok(_) => error.advise(cause!(
            "write-it-like-kind-defeat",
            "write it like {{ kind = \"defeat-all\" }}"
        )),
        Err(_) => error,
    })?;
    for (key, whole) in [("all", Objective::AllOf), ("any", Objective::AnyOf)] {
        if fields.get(key).is_some() {
            let parts = field.table(&[key])?.list(key)?.into_iter().map(read_part);
            return Ok((whole, parts.collect::<Result<_, _>>()?));
        }
    }
    let part = read_part(field)?;
    Ok(match part.requirement {
        Requirement::Objective(plain) if part.words.is_empty() => (plain, Vec::new()),
        _ => (Objective::AllOf, vec![part]),
    })
}

fn read_part(field: Field<'_>) -> Result<ObjectivePart, FileError> {
    let fields = field.table(&["kind", "rounds", "enemy", "flag", "item", "words"])?;
    // Each kind, and the key of its value if it has one.
    let kinds = [
        ("defeat-all", None),
        ("exit", None),
        ("collect", None),
        ("survive", Some("rounds")),
        ("defeat", Some("enemy")),
        ("flag", Some("flag")),
        ("carry", Some("item")),
    ];
    let choices = kinds.map(|(kind, key)| (kind, (kind, key)));
    let (kind, key) = fields.need("kind")?.choice("objective", &choices)?;
    field.table(&Vec::from_iter(["kind", "words"].into_iter().chain(key)))?;
    let plain = Requirement::Objective;
    let mut part = ObjectivePart::new(match kind {
        "exit" => plain(Objective::Exit),
        "collect" => plain(Objective::Collect),
        "survive" => plain(Objective::Survive(fields.need("rounds")?.count()?)),
        "defeat" => plain(Objective::Defeat(read_piece_name(fields.need("enemy")?)?)),
        "flag" => Requirement::Flag(read_name(fields.need("flag")?)?),
        "carry" => Requirement::Carry(fields.need("item")?.text()?.to_owned()),
        _ => plain(Objective::DefeatAll),
    });
    part.words = fields.optional("words", Field::text)?.unwrap_or_default().to_owned();
    Ok(part)
}

pub(super) fn objective(objective: Objective, parts: &[ObjectivePart]) -> String {
    if !objective.has_parts() {
        return part(&ObjectivePart::new(Requirement::Objective(objective)));
    }
    let key = if objective == Objective::AllOf { "all" } else { "any" };
    table([(key, Some(list(parts.iter().map(part)).unwrap_or("[]".to_owned())))])
}

fn part(part: &ObjectivePart) -> String {
    let (kind, value) = match &part.requirement {
        Requirement::Flag(flag) => ("flag", Some(("flag", quoted(flag)))),
        Requirement::Carry(name) => ("carry", Some(("item", quoted(name)))),
        Requirement::Objective(Objective::Defeat(id)) => {
            ("defeat", Some(("enemy", quoted(&id.to_string()))))
        }
        Requirement::Objective(Objective::Survive(rounds)) => {
            ("survive", Some(("rounds", rounds.to_string())))
        }
        Requirement::Objective(Objective::Exit) => ("exit", None),
        Requirement::Objective(Objective::Collect) => ("collect", None),
        _ => ("defeat-all", None),
    };
    let (key, value) = value.unzip();
    table([
        ("kind", Some(quoted(kind))),
        (key.unwrap_or_default(), value),
        ("words", words(&part.words)),
    ])
}
