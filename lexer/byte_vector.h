/* Tests of sixteen bytes at once, where the target has them. Loads rely on TEXT_PADDING. */
#ifndef HLSLC_LEXER_BYTE_VECTOR_H
#define HLSLC_LEXER_BYTE_VECTOR_H

#if defined(__SSE2__) && defined(__GNUC__)
#define HAVE_BYTE_VECTORS 1

#include <emmintrin.h>

static inline __m128i byte_vector_load(const void *bytes)
{
    return _mm_loadu_si128((const __m128i *)bytes);
}

static inline __m128i byte_vector_equal(__m128i bytes, char c)
{
    return _mm_cmpeq_epi8(bytes, _mm_set1_epi8(c));
}

/* Moves the range to the top of the signed bytes, so that one comparison tests both ends. */
static inline __m128i byte_vector_in_range(__m128i bytes, char first, char last)
{
    __m128i moved = _mm_add_epi8(bytes, _mm_set1_epi8((char)(127 - last)));
    return _mm_cmpgt_epi8(moved, _mm_set1_epi8((char)(126 - (last - first))));
}

/* Bit N tells of byte N. */
static inline unsigned byte_vector_mask(__m128i tests)
{
    return (unsigned)_mm_movemask_epi8(tests);
}

#else
#define HAVE_BYTE_VECTORS 0
#endif

#endif
