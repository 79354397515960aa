//! Choosing a graphics back end that works.

use bevy::{
    render::settings::{Backends, WgpuSettings},
    tasks::block_on,
};
use wgpu::{DeviceDescriptor, Instance, InstanceDescriptor, RequestAdapterOptions};

pub(crate) fn settings() -> WgpuSettings {
    let mut settings = WgpuSettings::default();
    // Only Windows has two back ends to choose from.
    if cfg!(windows) {
        settings.backends = settings.backends.map(|backends| working(backends, &settings));
    }
    settings
}

/// Drops each back end that offers an adapter and then no device, which Bevy would panic at. If
/// none is left, Bevy reports that there is no driver.
fn working(mut backends: Backends, settings: &WgpuSettings) -> Backends {
    let wish =
        RequestAdapterOptions { power_preference: settings.power_preference, ..Default::default() };
    loop {
        let instance = Instance::new(InstanceDescriptor {
            backends,
            ..InstanceDescriptor::new_without_display_handle()
        });
        let Ok(adapter) = block_on(instance.request_adapter(&wish)) else { return backends };
        let device = DeviceDescriptor { required_limits: adapter.limits(), ..Default::default() };
        if block_on(adapter.request_device(&device)).is_ok() {
            return backends;
        }
        backends.remove(adapter.get_info().backend.into());
    }
}
