//! The rows of a hero or an enemy.

use flagstone_rules::{Entrance, Mission, Objective, PieceId, Placement, Side};
use flagstone_text::{Phrase, phrase};

use crate::{
    editor::{
        panels::{
            form::{Form, Setter},
            objective::Owner,
            statistics,
        },
        tools::tool::kinds_of,
    },
    ui::{row::Row, theme},
};

/// A setter for one piece, which does nothing if the piece is gone.
fn of_piece<T: 'static>(id: PieceId, set: fn(&mut Placement, T)) -> impl Setter<T> + Clone {
    move |mission: &mut Mission, value| {
        if let Some(piece) = mission.placements_mut(id.side()).get_mut(id.index()) {
            set(piece, value);
        }
    }
}

pub(super) fn rows(form: &Form, id: PieceId, mission: &Mission) -> Option<Vec<Row>> {
    let piece = mission.placements(id.side()).get(id.index())?;
    // Any kind may fight for either side.
    let kinds =
        kinds_of(mission).map(|kind| (Phrase::authored(&kind.name), kind.clone())).collect();
    let at = piece.at;
    let heading = if id.side() == Side::Heroes {
        phrase!("hero-at", id, at)
    } else {
        phrase!("enemy-at", id, at)
    };
    let mut rows = vec![
        Row::Text(heading, theme::GOLD),
        form.choice(
            phrase!("kind"),
            &piece.kind,
            kinds,
            of_piece(id, |piece, kind| piece.kind = kind),
        ),
    ];
    let rename = of_piece(id, |piece, name| piece.name = name);
    rows.push(form.text(
        phrase!("name"),
        &piece.name,
        phrase!("what-this-one-is-called"),
        move |mission, text| {
            rename(mission, text.to_owned());
            Ok(())
        },
    ));
    match id.side() {
        Side::Heroes => {
            let set = of_piece(id, |piece, is_vital| piece.vital = is_vital);
            rows.push(form.switch(phrase!("must-not-fall"), piece.vital, set));
        }
        Side::Enemies => rows.extend(enemy_rows(form, id, piece, mission)),
    }
    let override_one = of_piece(id, |piece, change: flagstone_rules::Overrides| {
        piece.overrides = statistics::difference(piece.kind.stats, change.over(piece.stats()));
    });
    rows.extend(statistics::rows(form, piece.stats(), override_one));
    rows.push(form.number(
        phrase!("wounds"),
        piece.wounds,
        0,
        of_piece(id, |piece, wounds| piece.wounds = wounds),
    ));
    Some(rows)
}

fn enemy_rows(form: &Form, id: PieceId, piece: &Placement, mission: &Mission) -> Vec<Row> {
    let after = match piece.entrance {
        Some(Entrance::After(other)) => other,
        _ => PieceId::new(Side::Enemies, id.index().saturating_sub(1)),
    };
    let mut entrances = vec![
        (phrase!("at-the-start"), (None, None)),
        (phrase!("in-a-round"), (Some(piece.arrives.unwrap_or(2)), None)),
        (phrase!("when-called"), (None, Some(Entrance::Called))),
        (phrase!("after-another"), (None, Some(Entrance::After(after)))),
    ];
    for scene in 0..mission.story.len() {
        entrances.push((phrase!("with-scene", scene), (None, Some(Entrance::Scene(scene)))));
    }
    let set = of_piece(id, |piece, entrance| (piece.arrives, piece.entrance) = entrance);
    let mut rows =
        vec![form.choice(phrase!("comes"), &(piece.arrives, piece.entrance), entrances, set)];
    if let Some(round) = piece.arrives {
        rows.push(form.number(
            phrase!("round"),
            round,
            1,
            of_piece(id, |piece, round| piece.arrives = Some(round)),
        ));
    }
    if piece.entrance == Some(Entrance::After(after)) {
        let set = of_piece(id, |piece, other: u32| {
            piece.entrance = Some(Entrance::After(PieceId::new(Side::Enemies, other as usize)));
        });
        rows.push(form.number(phrase!("after-enemy"), after.index() as u32, 0, set));
    }
    let quarry = Objective::Defeat(id);
    rows.push(form.switch(
        phrase!("the-enemy-to-kill"),
        mission.objective == Some(quarry),
        move |mission, is_on| {
            Owner::Mission.set(mission, is_on.then_some(quarry));
        },
    ));
    rows
}
