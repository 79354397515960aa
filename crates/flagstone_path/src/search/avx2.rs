//! The crate's only `unsafe` code: AVX2 versions of the vector operations.
//!
//! Stable Rust has no portable vectors, and the compiler finds neither a fast transposition nor a
//! fast horizontal minimum by itself. Every `unsafe` block here is sound for two reasons:
//!
//! - An [`Avx2`] is made only after the processor has reported AVX2, and every method takes one.
//! - Memory is reached only through references. Arrays and vectors are transmuted by value; they
//!   are equal in size, and any bit pattern is valid in both.
#![allow(unsafe_code)]

use std::{arch::x86_64::*, mem::transmute};

use super::lanes::{Kernel, Row, Simd};
use crate::layout::BLOCK;

#[derive(Clone, Copy)]
pub(super) struct Avx2(());

impl Avx2 {
    pub(super) fn detect() -> Option<Self> {
        is_x86_feature_detected!("avx2").then_some(Self(()))
    }

    pub(super) fn run<K: Kernel>(self, kernel: K) -> K::Output {
        #[target_feature(enable = "avx2")]
        fn compiled_for_avx2<K: Kernel>(simd: Avx2, kernel: K) -> K::Output {
            kernel.run(simd)
        }
        unsafe { compiled_for_avx2(self, kernel) }
    }
}

macro_rules! lanewise {
    ($($method:ident => $intrinsic:ident),*) => {$(
        #[inline(always)]
        fn $method(self, a: __m256i, b: __m256i) -> __m256i {
            unsafe { $intrinsic(a, b) }
        }
    )*};
}

impl Simd for Avx2 {
    type Lanes = __m256i;

    lanewise!(
        saturating_add => _mm256_adds_epu16,
        min => _mm256_min_epu16,
        or => _mm256_or_si256,
        xor => _mm256_xor_si256,
        and => _mm256_and_si256,
        equal => _mm256_cmpeq_epi16
    );

    #[inline(always)]
    fn load(self, row: &Row) -> __m256i {
        unsafe { transmute::<Row, __m256i>(*row) }
    }

    #[inline(always)]
    fn store(self, lanes: __m256i) -> Row {
        unsafe { transmute::<__m256i, Row>(lanes) }
    }

    #[inline(always)]
    fn widen(self, bytes: &[i8; BLOCK]) -> __m256i {
        unsafe { _mm256_cvtepi8_epi16(transmute::<[i8; BLOCK], __m128i>(*bytes)) }
    }

    #[inline(always)]
    fn bits_up(self, lanes: __m256i) -> __m256i {
        unsafe { _mm256_slli_epi16::<1>(lanes) }
    }

    #[inline(always)]
    fn bits_down(self, lanes: __m256i) -> __m256i {
        unsafe { _mm256_srli_epi16::<1>(lanes) }
    }

    #[inline(always)]
    fn lanes_up(self, lanes: __m256i) -> __m256i {
        unsafe { _mm256_alignr_epi8::<14>(lanes, _mm256_permute2x128_si256::<0x08>(lanes, lanes)) }
    }

    #[inline(always)]
    fn lanes_down(self, lanes: __m256i) -> __m256i {
        unsafe { _mm256_alignr_epi8::<2>(_mm256_permute2x128_si256::<0x81>(lanes, lanes), lanes) }
    }

    #[inline(always)]
    fn is_zero(self, lanes: __m256i) -> bool {
        unsafe { _mm256_testz_si256(lanes, lanes) != 0 }
    }

    #[inline(always)]
    fn least(self, lanes: __m256i) -> u16 {
        unsafe {
            let high = _mm256_extracti128_si256::<1>(lanes);
            let folded = _mm_min_epu16(_mm256_castsi256_si128(lanes), high);
            _mm_cvtsi128_si32(_mm_minpos_epu16(folded)) as u16
        }
    }

    /// Swaps the two off-diagonal quarters while loading, then transposes each quarter in place.
    #[inline(always)]
    fn transpose(self, from: &[__m256i; BLOCK], to: &mut [__m256i; BLOCK]) {
        unsafe {
            for half in 0..2 {
                let mut rows = [_mm256_setzero_si256(); 8];
                for (n, row) in rows.iter_mut().enumerate() {
                    *row = match half {
                        0 => _mm256_permute2x128_si256::<0x20>(from[n], from[n + 8]),
                        _ => _mm256_permute2x128_si256::<0x31>(from[n], from[n + 8]),
                    };
                }
                for _ in 0..3 {
                    let before = rows;
                    for n in 0..4 {
                        rows[2 * n] = _mm256_unpacklo_epi16(before[n], before[n + 4]);
                        rows[2 * n + 1] = _mm256_unpackhi_epi16(before[n], before[n + 4]);
                    }
                }
                to[half * 8..][..8].copy_from_slice(&rows);
            }
        }
    }
}
