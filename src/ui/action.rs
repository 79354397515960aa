//! What a button does.

use std::{fmt, sync::Arc};

use bevy::{ecs::component::Mutable, prelude::*};

use super::dialog::Dialog;
use crate::screens::Screen;

#[derive(Clone)]
pub(crate) struct Action(Arc<dyn Fn(&mut World) + Send + Sync>);

impl Action {
    pub(crate) fn new(run: impl Fn(&mut World) + Send + Sync + 'static) -> Self {
        Self(Arc::new(run))
    }

    pub(crate) fn send(message: impl Message + Clone) -> Self {
        Self::new(move |world| _ = world.write_message(message.clone()))
    }

    pub(crate) fn update<R: Resource<Mutability = Mutable>>(
        change: impl Fn(&mut R) + Send + Sync + 'static,
    ) -> Self {
        Self::new(move |world| {
            world.get_resource_mut::<R>().into_iter().for_each(|mut resource| change(&mut resource))
        })
    }

    /// Opens a dialog, which is built when the action runs.
    pub(crate) fn show(build: impl Fn(&World) -> Dialog + Send + Sync + 'static) -> Self {
        Self::new(move |world| build(world).open(world))
    }

    pub(crate) fn close() -> Self {
        Self::new(|world| _ = world.remove_resource::<Dialog>())
    }

    pub(crate) fn go(screen: Screen) -> Self {
        Self::close().then(Self::update(move |next: &mut NextState<Screen>| next.set(screen)))
    }

    pub(crate) fn then(self, next: Self) -> Self {
        Self::new(move |world| {
            self.run(world);
            next.run(world);
        })
    }

    pub(crate) fn run(&self, world: &mut World) {
        self.0(world);
    }
}

impl Command for Action {
    type Out = ();

    fn apply(self, world: &mut World) {
        self.run(world);
    }
}

/// Rows are compared by how they look, so what a panel's button does must follow from that.
impl PartialEq for Action {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl fmt::Debug for Action {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Action")
    }
}
