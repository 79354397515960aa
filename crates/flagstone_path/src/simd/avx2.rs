//! AVX2 versions of the vector operations.
//!
//! Stable Rust has no portable vectors, and the compiler finds neither a fast transposition nor a
//! fast horizontal minimum by itself.
//! Every `unsafe` block here is sound for two reasons:
//!
//! - An [`Avx2`] is made only after the processor has reported AVX2, and every method takes one.
//! - Memory is reached only through references. Arrays and vectors are transmuted by value; they
//!   are equal in size, and any bit pattern is valid in both.
#![allow(unsafe_code)]

use std::{arch::x86_64::*, mem::transmute};

use super::lanes::{Bits, Kernel, LANES, Lanes, Row, Simd};

/// Sixteen 32-bit lanes take two registers.
type Pair = [__m256i; 2];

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

impl Simd for Avx2 {
    #[inline(always)]
    fn bits(self) -> impl Bits {
        self
    }
}

impl Lanes<u16> for Avx2 {
    type Vector = __m256i;

    #[inline(always)]
    fn load(self, lanes: &[u16; LANES]) -> __m256i {
        unsafe { transmute::<Row, __m256i>(*lanes) }
    }

    #[inline(always)]
    fn store(self, vector: __m256i) -> [u16; LANES] {
        unsafe { transmute::<__m256i, Row>(vector) }
    }

    #[inline(always)]
    fn splat(self, value: u16) -> __m256i {
        unsafe { _mm256_set1_epi16(value as i16) }
    }

    #[inline(always)]
    fn widen(self, row: &Row) -> __m256i {
        Lanes::<u16>::load(self, row)
    }

    #[inline(always)]
    fn add(self, a: __m256i, b: __m256i) -> __m256i {
        unsafe { _mm256_adds_epu16(a, b) }
    }

    #[inline(always)]
    fn saturating_add(self, a: __m256i, b: __m256i) -> __m256i {
        unsafe { _mm256_adds_epu16(a, b) }
    }

    #[inline(always)]
    fn wrapping_sub(self, a: __m256i, b: __m256i) -> __m256i {
        unsafe { _mm256_sub_epi16(a, b) }
    }

    #[inline(always)]
    fn wrapping_mul(self, a: __m256i, b: __m256i) -> __m256i {
        unsafe { _mm256_mullo_epi16(a, b) }
    }

    #[inline(always)]
    fn min(self, a: __m256i, b: __m256i) -> __m256i {
        unsafe { _mm256_min_epu16(a, b) }
    }

    #[inline(always)]
    fn max(self, a: __m256i, b: __m256i) -> __m256i {
        unsafe { _mm256_max_epu16(a, b) }
    }

    #[inline(always)]
    fn min_where(self, mask: u16, a: __m256i, b: __m256i) -> __m256i {
        unsafe {
            let bits = transmute::<Row, __m256i>(std::array::from_fn(|lane| 1 << lane));
            let chosen = _mm256_and_si256(_mm256_set1_epi16(mask as i16), bits);
            let shut = _mm256_cmpeq_epi16(chosen, _mm256_setzero_si256());
            _mm256_min_epu16(a, _mm256_or_si256(b, shut))
        }
    }

    #[inline(always)]
    fn differences(self, a: __m256i, b: __m256i) -> u16 {
        unsafe {
            let same = _mm256_cmpeq_epi16(a, b);
            let bytes =
                _mm_packs_epi16(_mm256_castsi256_si128(same), _mm256_extracti128_si256::<1>(same));
            !_mm_movemask_epi8(bytes) as u16
        }
    }

    #[inline(always)]
    fn shift_up(self, vector: __m256i) -> __m256i {
        self.rows_up(vector)
    }

    #[inline(always)]
    fn shift_down(self, vector: __m256i) -> __m256i {
        self.rows_down(vector)
    }

    #[inline(always)]
    fn least(self, vector: __m256i) -> u16 {
        unsafe {
            let high = _mm256_extracti128_si256::<1>(vector);
            let folded = _mm_min_epu16(_mm256_castsi256_si128(vector), high);
            _mm_cvtsi128_si32(_mm_minpos_epu16(folded)) as u16
        }
    }

    /// Swaps the two off-diagonal quarters while loading, then transposes each quarter in place.
    #[inline(always)]
    fn transpose(self, from: &[__m256i; LANES], to: &mut [__m256i; LANES]) {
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

impl Lanes<u32> for Avx2 {
    type Vector = Pair;

    #[inline(always)]
    fn load(self, lanes: &[u32; LANES]) -> Pair {
        unsafe { transmute::<[u32; LANES], Pair>(*lanes) }
    }

    #[inline(always)]
    fn store(self, vector: Pair) -> [u32; LANES] {
        unsafe { transmute::<Pair, [u32; LANES]>(vector) }
    }

    #[inline(always)]
    fn splat(self, value: u32) -> Pair {
        unsafe { [_mm256_set1_epi32(value as i32); 2] }
    }

    #[inline(always)]
    fn widen(self, row: &Row) -> Pair {
        unsafe {
            let [low, high] = transmute::<Row, [__m128i; 2]>(*row);
            [_mm256_cvtepu16_epi32(low), _mm256_cvtepu16_epi32(high)]
        }
    }

    #[inline(always)]
    fn add(self, a: Pair, b: Pair) -> Pair {
        unsafe { [_mm256_add_epi32(a[0], b[0]), _mm256_add_epi32(a[1], b[1])] }
    }

    #[inline(always)]
    fn wrapping_sub(self, a: Pair, b: Pair) -> Pair {
        unsafe { [_mm256_sub_epi32(a[0], b[0]), _mm256_sub_epi32(a[1], b[1])] }
    }

    #[inline(always)]
    fn wrapping_mul(self, a: Pair, b: Pair) -> Pair {
        unsafe { [_mm256_mullo_epi32(a[0], b[0]), _mm256_mullo_epi32(a[1], b[1])] }
    }

    #[inline(always)]
    fn min(self, a: Pair, b: Pair) -> Pair {
        unsafe { [_mm256_min_epu32(a[0], b[0]), _mm256_min_epu32(a[1], b[1])] }
    }

    #[inline(always)]
    fn max(self, a: Pair, b: Pair) -> Pair {
        unsafe { [_mm256_max_epu32(a[0], b[0]), _mm256_max_epu32(a[1], b[1])] }
    }

    #[inline(always)]
    fn min_where(self, mask: u16, a: Pair, b: Pair) -> Pair {
        unsafe {
            let bits = transmute::<[u32; LANES], Pair>(std::array::from_fn(|lane| 1 << lane));
            let (mask, mut lower) = (_mm256_set1_epi32(mask.into()), a);
            for half in 0..2 {
                let shut =
                    _mm256_cmpeq_epi32(_mm256_and_si256(mask, bits[half]), _mm256_setzero_si256());
                lower[half] = _mm256_min_epu32(a[half], _mm256_or_si256(b[half], shut));
            }
            lower
        }
    }

    #[inline(always)]
    fn differences(self, a: Pair, b: Pair) -> u16 {
        unsafe {
            let low = _mm256_movemask_ps(_mm256_castsi256_ps(_mm256_cmpeq_epi32(a[0], b[0])));
            let high = _mm256_movemask_ps(_mm256_castsi256_ps(_mm256_cmpeq_epi32(a[1], b[1])));
            !(low | high << 8) as u16
        }
    }

    #[inline(always)]
    fn shift_up(self, vector: Pair) -> Pair {
        unsafe {
            let order = _mm256_setr_epi32(7, 0, 1, 2, 3, 4, 5, 6);
            let low = _mm256_permutevar8x32_epi32(vector[0], order);
            [low, _mm256_blend_epi32::<0x01>(_mm256_permutevar8x32_epi32(vector[1], order), low)]
        }
    }

    #[inline(always)]
    fn shift_down(self, vector: Pair) -> Pair {
        unsafe {
            let order = _mm256_setr_epi32(1, 2, 3, 4, 5, 6, 7, 0);
            let high = _mm256_permutevar8x32_epi32(vector[1], order);
            [_mm256_blend_epi32::<0x80>(_mm256_permutevar8x32_epi32(vector[0], order), high), high]
        }
    }

    #[inline(always)]
    fn least(self, vector: Pair) -> u32 {
        unsafe {
            let eight = _mm256_min_epu32(vector[0], vector[1]);
            let four =
                _mm_min_epu32(_mm256_castsi256_si128(eight), _mm256_extracti128_si256::<1>(eight));
            let two = _mm_min_epu32(four, _mm_srli_si128::<8>(four));
            _mm_cvtsi128_si32(_mm_min_epu32(two, _mm_srli_si128::<4>(two))) as u32
        }
    }

    /// Each 4×8 strip of the result comes from the same half of eight rows, as for 16 bits.
    #[inline(always)]
    fn transpose(self, from: &[Pair; LANES], to: &mut [Pair; LANES]) {
        unsafe {
            for strip in 0..8 {
                let (first_row, first_column) = (strip / 4 * 8, strip % 4 * 4);
                let mut rows = [_mm256_setzero_si256(); 4];
                for (n, row) in rows.iter_mut().enumerate() {
                    let (upper, lower) = (
                        from[first_row + n][first_column / 8],
                        from[first_row + n + 4][first_column / 8],
                    );
                    *row = match first_column % 8 {
                        0 => _mm256_permute2x128_si256::<0x20>(upper, lower),
                        _ => _mm256_permute2x128_si256::<0x31>(upper, lower),
                    };
                }
                for _ in 0..2 {
                    let before = rows;
                    for n in 0..2 {
                        rows[2 * n] = _mm256_unpacklo_epi32(before[n], before[n + 2]);
                        rows[2 * n + 1] = _mm256_unpackhi_epi32(before[n], before[n + 2]);
                    }
                }
                for (n, row) in rows.into_iter().enumerate() {
                    to[first_column + n][first_row / 8] = row;
                }
            }
        }
    }
}

impl Bits for Avx2 {
    #[inline(always)]
    fn or(self, a: __m256i, b: __m256i) -> __m256i {
        unsafe { _mm256_or_si256(a, b) }
    }

    #[inline(always)]
    fn xor(self, a: __m256i, b: __m256i) -> __m256i {
        unsafe { _mm256_xor_si256(a, b) }
    }

    #[inline(always)]
    fn and(self, a: __m256i, b: __m256i) -> __m256i {
        unsafe { _mm256_and_si256(a, b) }
    }

    #[inline(always)]
    fn bits_up(self, rows: __m256i) -> __m256i {
        unsafe { _mm256_slli_epi16::<1>(rows) }
    }

    #[inline(always)]
    fn bits_down(self, rows: __m256i) -> __m256i {
        unsafe { _mm256_srli_epi16::<1>(rows) }
    }

    #[inline(always)]
    fn rows_up(self, rows: __m256i) -> __m256i {
        unsafe { _mm256_alignr_epi8::<14>(rows, _mm256_permute2x128_si256::<0x08>(rows, rows)) }
    }

    #[inline(always)]
    fn rows_down(self, rows: __m256i) -> __m256i {
        unsafe { _mm256_alignr_epi8::<2>(_mm256_permute2x128_si256::<0x81>(rows, rows), rows) }
    }

    #[inline(always)]
    fn equal(self, a: __m256i, b: __m256i) -> __m256i {
        unsafe { _mm256_cmpeq_epi16(a, b) }
    }

    #[inline(always)]
    fn is_zero(self, rows: __m256i) -> bool {
        unsafe { _mm256_testz_si256(rows, rows) != 0 }
    }
}
