//! Sixteen numbers worked on at once, with the best instructions that the processor has.

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
pub(crate) mod lanes;
mod portable;

use self::{lanes::Kernel, portable::Portable};

pub(crate) fn dispatch<K: Kernel>(kernel: K) -> K::Output {
    #[cfg(target_arch = "x86_64")]
    {
        #[cfg(test)]
        let allows = |level| tests::HIGHEST.get() >= level;
        #[cfg(not(test))]
        let allows = |_: u8| true;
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

#[cfg(test)]
pub(crate) mod tests {
    use std::cell::Cell;

    thread_local!(pub(super) static HIGHEST: Cell<u8> = const { Cell::new(2) });

    /// Runs `test` with portable code, then with AVX2 and AVX-512 where the processor has them.
    pub(crate) fn with_each_instruction_set(mut test: impl FnMut()) {
        for level in 0..=2 {
            HIGHEST.set(level);
            test();
        }
    }
}
