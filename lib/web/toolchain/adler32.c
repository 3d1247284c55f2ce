// The checksum of zlib's format in WebAssembly's vectors. libdeflate has only a plain loop for
// this machine, which takes nearly as long as the inflating.
#include <libdeflate.h>
#include <wasm_simd128.h>

// In a longer run a column's sum would not fit into 15 bits.
enum { modulus = 65521, step = 32, longest_run = 128 * step };

static uint32_t sum_of_lanes(v128_t lanes) {
    return wasm_u32x4_extract_lane(lanes, 0) + wasm_u32x4_extract_lane(lanes, 1) +
           wasm_u32x4_extract_lane(lanes, 2) + wasm_u32x4_extract_lane(lanes, 3);
}

uint32_t libdeflate_adler32(uint32_t adler, const void* buffer, size_t size) {
    if (buffer == NULL) return 1;
    const uint8_t* at = buffer;
    uint32_t low = adler & 0xffff;
    uint32_t high = adler >> 16;
    while (size >= step) {
        const size_t run = size < longest_run ? size - size % step : longest_run;
        const v128_t zero = wasm_i32x4_splat(0);
        v128_t sum = zero;
        v128_t earlier_sums = zero;
        v128_t columns[4] = {zero, zero, zero, zero};
        for (const uint8_t* const end = at + run; at != end; at += step) {
            v128_t bytes = zero;
            for (int part = 0; part < 4; ++part) {
                const v128_t eight = wasm_u16x8_load8x8(at + 8 * part);
                columns[part] = wasm_i16x8_add(columns[part], eight);
                bytes = wasm_i16x8_add(bytes, eight);
            }
            earlier_sums = wasm_i32x4_add(earlier_sums, sum);
            sum = wasm_i32x4_add(sum, wasm_i32x4_extadd_pairwise_i16x8(bytes));
        }
        high += low * run + step * sum_of_lanes(earlier_sums);
        for (int part = 0; part < 4; ++part) {
            const v128_t weights = wasm_i16x8_sub(wasm_i16x8_splat(step - 8 * part),
                                                  wasm_i16x8_make(0, 1, 2, 3, 4, 5, 6, 7));
            high += sum_of_lanes(wasm_i32x4_dot_i16x8(columns[part], weights));
        }
        low = (low + sum_of_lanes(sum)) % modulus;
        high %= modulus;
        size -= run;
    }
    for (; size > 0; --size) high += low += *at++;
    return high % modulus << 16 | low % modulus;
}
