//! Sixteen numbers worked on at once, with the best instructions that the processor has.

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
pub(crate) mod lanes;
#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
mod neon;
mod portable;

use self::{lanes::Kernel, portable::Portable};

pub(crate) fn dispatch<K: Kernel>(kernel: K) -> K::Output {
    #[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
    if allows(1) {
        return kernel.run(neon::Neon);
    }
    #[cfg(target_arch = "x86_64")]
    {
        if allows(2)
            && let Some(avx512) = avx512::Avx512::detect()
        {
            return avx512.run(kernel);
        }
        if allows(1)
            && let Some(avx2) = avx2::Avx2::detect()
        {
            return avx2.run(kernel);
        }
    }
    kernel.run(Portable)
}

/// Only tests hold the processor back.
#[allow(dead_code, reason = "some processors have only the portable code")]
fn allows(_level: u8) -> bool {
    #[cfg(test)]
    return tests::HIGHEST.get() >= _level;
    #[cfg(not(test))]
    true
}

#[cfg(test)]
pub(crate) mod tests {
    use std::cell::Cell;

    thread_local!(pub(super) static HIGHEST: Cell<u8> = const { Cell::new(2) });

    /// Runs `test` with portable code, then with NEON, AVX2 and AVX-512 where the processor has them.
    pub(crate) fn with_each_instruction_set(mut test: impl FnMut()) {
        for level in 0..=2 {
            HIGHEST.set(level);
            test();
        }
    }
}
