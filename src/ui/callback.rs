//! What a button does.

use std::sync::{Arc, Mutex};

use bevy::{ecs::component::Mutable, prelude::*};

#[derive(Clone)]
pub(crate) struct Callback(Arc<dyn Fn(&mut World) + Send + Sync>);

impl Callback {
    pub(crate) fn new(run: impl Fn(&mut World) + Send + Sync + 'static) -> Self {
        Self(Arc::new(run))
    }

    /// Hands a large value over without a copy of it. After the first run it does nothing.
    pub(crate) fn once<T: Send + 'static>(
        value: T,
        apply: impl Fn(&mut World, T) + Send + Sync + 'static,
    ) -> Self {
        let slot = Mutex::new(Some(value));
        Self::new(move |world| {
            if let Some(value) = slot.lock().ok().and_then(|mut slot| slot.take()) {
                apply(world, value);
            }
        })
    }

    pub(crate) fn send(message: impl Message + Clone) -> Self {
        Self::new(move |world| _ = world.write_message(message.clone()))
    }

    pub(crate) fn update<R: Resource<Mutability = Mutable>>(
        change: impl Fn(&mut R) + Send + Sync + 'static,
    ) -> Self {
        Self::new(move |world| {
            if let Some(mut resource) = world.get_resource_mut::<R>() {
                change(&mut resource);
            }
        })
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

impl Command for Callback {
    type Out = ();

    fn apply(self, world: &mut World) {
        self.run(world);
    }
}
