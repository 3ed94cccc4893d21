//! The NEON instructions of 64-bit ARM for the inner loop. Their products are twice as wide as their
//! operands, so the factors are narrowed beforehand.

use std::arch::aarch64::*;

use super::vector::vector;

vector! {
    int64x2_t, i64;
    splat |entry| vreinterpretq_s64_s32(vdupq_n_s32(entry));
    add_products |sum, factor, entry| {
        let [factor, entry] = [factor, entry].map(|v| vget_low_s32(vreinterpretq_s32_s64(v)));
        vmlal_s32(sum, factor, entry)
    };
    fold |sum, r| {
        let low = vandq_s64(sum, vdupq_n_s64(0xffff_ffff));
        vmlal_s32(low, vshrn_n_s64::<32>(sum), vget_low_s32(vreinterpretq_s32_s64(r)))
    };
    factors |first, second| {
        vreinterpretq_s64_s32(vcombine_s32(vmovn_s64(first), vmovn_s64(second)))
    };
}

vector! {
    int32x4_t, i32;
    splat |pair| vdupq_n_s32(pair);
    add_products |sum, factors, pair| {
        let [factors, pair] = [factors, pair].map(|v| vreinterpretq_s16_s32(v));
        let sum = vmlal_laneq_s16::<0>(sum, vget_low_s16(factors), pair);
        vmlal_high_laneq_s16::<1>(sum, factors, pair)
    };
    fold |sum, r| {
        let low = vandq_s32(sum, vdupq_n_s32(0xffff));
        vmlal_laneq_s16::<1>(low, vshrn_n_s32::<16>(sum), vreinterpretq_s16_s32(r))
    };
    factors |first, second| {
        vreinterpretq_s32_s16(vcombine_s16(vmovn_s32(first), vmovn_s32(second)))
    };
}
