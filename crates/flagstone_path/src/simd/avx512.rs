//! AVX-512 versions of the vector operations. Masks are its own, and 32-bit lanes fit one register.
//!
//! Every `unsafe` block here is sound for two reasons:
//!
//! - An [`Avx512`] is made only after the processor has reported AVX-512, and every method takes one.
//! - Memory is reached only through references. Arrays and vectors are transmuted by value; they
//!   are equal in size, and any bit pattern is valid in both.
#![allow(unsafe_code)]

use std::{arch::x86_64::*, mem::transmute};

use super::{
    avx2::Avx2,
    lanes::{Bits, Kernel, LANES, Lanes, Simd},
};

#[derive(Clone, Copy)]
pub(super) struct Avx512(Avx2);

impl Avx512 {
    pub(super) fn detect() -> Option<Self> {
        let is_there = is_x86_feature_detected!("avx512f")
            && is_x86_feature_detected!("avx512bw")
            && is_x86_feature_detected!("avx512vl");
        if is_there { Avx2::detect().map(Self) } else { None }
    }

    pub(super) fn run<K: Kernel>(self, kernel: K) -> K::Output {
        #[target_feature(enable = "avx512f,avx512bw,avx512vl")]
        fn compiled_for_avx512<K: Kernel>(simd: Avx512, kernel: K) -> K::Output {
            kernel.run(simd)
        }
        unsafe { compiled_for_avx512(self, kernel) }
    }
}

impl Simd for Avx512 {
    #[inline(always)]
    fn bits(self) -> impl Bits {
        self.0
    }
}

impl Lanes<u16> for Avx512 {
    type Vector = __m256i;

    #[inline(always)]
    fn load(self, lanes: &[u16; LANES]) -> __m256i {
        Lanes::<u16>::load(self.0, lanes)
    }

    #[inline(always)]
    fn store(self, vector: __m256i) -> [u16; LANES] {
        Lanes::<u16>::store(self.0, vector)
    }

    #[inline(always)]
    fn splat(self, value: u16) -> __m256i {
        Lanes::<u16>::splat(self.0, value)
    }

    #[inline(always)]
    fn widen(self, row: &[u16; LANES]) -> __m256i {
        Lanes::<u16>::widen(self.0, row)
    }

    #[inline(always)]
    fn add(self, a: __m256i, b: __m256i) -> __m256i {
        Lanes::<u16>::add(self.0, a, b)
    }

    #[inline(always)]
    fn saturating_add(self, a: __m256i, b: __m256i) -> __m256i {
        Lanes::<u16>::saturating_add(self.0, a, b)
    }

    #[inline(always)]
    fn wrapping_sub(self, a: __m256i, b: __m256i) -> __m256i {
        Lanes::<u16>::wrapping_sub(self.0, a, b)
    }

    #[inline(always)]
    fn wrapping_mul(self, a: __m256i, b: __m256i) -> __m256i {
        Lanes::<u16>::wrapping_mul(self.0, a, b)
    }

    #[inline(always)]
    fn min(self, a: __m256i, b: __m256i) -> __m256i {
        Lanes::<u16>::min(self.0, a, b)
    }

    #[inline(always)]
    fn max(self, a: __m256i, b: __m256i) -> __m256i {
        Lanes::<u16>::max(self.0, a, b)
    }

    #[inline(always)]
    fn min_where(self, mask: u16, a: __m256i, b: __m256i) -> __m256i {
        unsafe { _mm256_mask_min_epu16(a, mask, a, b) }
    }

    #[inline(always)]
    fn differences(self, a: __m256i, b: __m256i) -> u16 {
        unsafe { _mm256_cmpneq_epu16_mask(a, b) }
    }

    #[inline(always)]
    fn shift_up(self, vector: __m256i) -> __m256i {
        unsafe {
            let order = _mm256_setr_epi16(0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14);
            _mm256_permutexvar_epi16(order, vector)
        }
    }

    #[inline(always)]
    fn shift_down(self, vector: __m256i) -> __m256i {
        unsafe {
            let order = _mm256_setr_epi16(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 15);
            _mm256_permutexvar_epi16(order, vector)
        }
    }

    #[inline(always)]
    fn least(self, vector: __m256i) -> u16 {
        Lanes::<u16>::least(self.0, vector)
    }

    #[inline(always)]
    fn transpose(self, from: &[__m256i; LANES], to: &mut [__m256i; LANES]) {
        Lanes::<u16>::transpose(self.0, from, to)
    }
}

impl Lanes<u32> for Avx512 {
    type Vector = __m512i;

    #[inline(always)]
    fn load(self, lanes: &[u32; LANES]) -> __m512i {
        unsafe { transmute::<[u32; LANES], __m512i>(*lanes) }
    }

    #[inline(always)]
    fn store(self, vector: __m512i) -> [u32; LANES] {
        unsafe { transmute::<__m512i, [u32; LANES]>(vector) }
    }

    #[inline(always)]
    fn splat(self, value: u32) -> __m512i {
        unsafe { _mm512_set1_epi32(value as i32) }
    }

    #[inline(always)]
    fn widen(self, row: &[u16; LANES]) -> __m512i {
        unsafe { _mm512_cvtepu16_epi32(transmute::<[u16; LANES], __m256i>(*row)) }
    }

    #[inline(always)]
    fn add(self, a: __m512i, b: __m512i) -> __m512i {
        unsafe { _mm512_add_epi32(a, b) }
    }

    #[inline(always)]
    fn wrapping_sub(self, a: __m512i, b: __m512i) -> __m512i {
        unsafe { _mm512_sub_epi32(a, b) }
    }

    #[inline(always)]
    fn wrapping_mul(self, a: __m512i, b: __m512i) -> __m512i {
        unsafe { _mm512_mullo_epi32(a, b) }
    }

    #[inline(always)]
    fn min(self, a: __m512i, b: __m512i) -> __m512i {
        unsafe { _mm512_min_epu32(a, b) }
    }

    #[inline(always)]
    fn max(self, a: __m512i, b: __m512i) -> __m512i {
        unsafe { _mm512_max_epu32(a, b) }
    }

    #[inline(always)]
    fn min_where(self, mask: u16, a: __m512i, b: __m512i) -> __m512i {
        unsafe { _mm512_mask_min_epu32(a, mask, a, b) }
    }

    #[inline(always)]
    fn differences(self, a: __m512i, b: __m512i) -> u16 {
        unsafe { _mm512_cmpneq_epu32_mask(a, b) }
    }

    #[inline(always)]
    fn shift_up(self, vector: __m512i) -> __m512i {
        unsafe { _mm512_alignr_epi32::<15>(vector, vector) }
    }

    #[inline(always)]
    fn shift_down(self, vector: __m512i) -> __m512i {
        unsafe { _mm512_alignr_epi32::<1>(vector, vector) }
    }

    #[inline(always)]
    fn least(self, vector: __m512i) -> u32 {
        unsafe { _mm512_reduce_min_epu32(vector) }
    }

    /// Interleaving the upper rows with the lower, four times over, is a transposition.
    #[inline(always)]
    fn transpose(self, from: &[__m512i; LANES], to: &mut [__m512i; LANES]) {
        unsafe {
            let low = _mm512_setr_epi32(0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
            let high = _mm512_add_epi32(low, _mm512_set1_epi32(8));
            let mut rows = *from;
            for _ in 0..4 {
                let before = rows;
                for n in 0..8 {
                    rows[2 * n] = _mm512_permutex2var_epi32(before[n], low, before[n + 8]);
                    rows[2 * n + 1] = _mm512_permutex2var_epi32(before[n], high, before[n + 8]);
                }
            }
            *to = rows;
        }
    }
}
