/* The values of VkFormat that go with stage variables and with SPIR-V's image formats. */
#include "codegen/spirv_supplement.h"
#include "driver/reflect/reflector.h"

uint32_t vk_format_of_location(const hlslc_type *type)
{
    /* The UINT formats of 16, 32 and 64 bits, by their channels. SINT and SFLOAT follow each. */
    static const uint8_t uint_formats[3][4] = {
        {74, 81, 88, 95}, {98, 101, 104, 107}, {110, 113, 116, 119}};
    type = reflected_without_arrays(type);
    uint32_t channels = type->columns == 1 ? type->rows : type->columns;
    /* Inline SPIR-V can spell numbers that no location holds. */
    if (channels < 1 || channels > 4 || (type->bits != 16 && type->bits != 32 && type->bits != 64))
        return 0;
    uint32_t format = uint_formats[type->bits / 32][channels - 1];
    return format + (type->scalar == HLSLC_SCALAR_FLOAT ? 2 : type->scalar == HLSLC_SCALAR_INT);
}

uint32_t vk_format_of_image(uint32_t image_format)
{
    static const uint8_t formats[] = {
        [SpvImageFormatRgba32f] = 109,   [SpvImageFormatRgba16f] = 97,
        [SpvImageFormatR32f] = 100,      [SpvImageFormatRgba8] = 37,
        [SpvImageFormatRgba8Snorm] = 38, [SpvImageFormatRg32f] = 103,
        [SpvImageFormatRg16f] = 83,      [SpvImageFormatR11fG11fB10f] = 122,
        [SpvImageFormatR16f] = 76,       [SpvImageFormatRgba16] = 91,
        [SpvImageFormatRgb10A2] = 64,    [SpvImageFormatRg16] = 77,
        [SpvImageFormatRg8] = 16,        [SpvImageFormatR16] = 70,
        [SpvImageFormatR8] = 9,          [SpvImageFormatRgba16Snorm] = 92,
        [SpvImageFormatRg16Snorm] = 78,  [SpvImageFormatRg8Snorm] = 17,
        [SpvImageFormatR16Snorm] = 71,   [SpvImageFormatR8Snorm] = 10,
        [SpvImageFormatRgba32i] = 108,   [SpvImageFormatRgba16i] = 96,
        [SpvImageFormatRgba8i] = 42,     [SpvImageFormatR32i] = 99,
        [SpvImageFormatRg32i] = 102,     [SpvImageFormatRg16i] = 82,
        [SpvImageFormatRg8i] = 21,       [SpvImageFormatR16i] = 75,
        [SpvImageFormatR8i] = 14,        [SpvImageFormatRgba32ui] = 107,
        [SpvImageFormatRgba16ui] = 95,   [SpvImageFormatRgba8ui] = 41,
        [SpvImageFormatR32ui] = 98,      [SpvImageFormatRgb10a2ui] = 68,
        [SpvImageFormatRg32ui] = 101,    [SpvImageFormatRg16ui] = 81,
        [SpvImageFormatRg8ui] = 20,      [SpvImageFormatR16ui] = 74,
        [SpvImageFormatR8ui] = 13,       [SpvImageFormatR64ui] = 110,
        [SpvImageFormatR64i] = 111,
    };
    assert(image_format < COUNT_OF(formats));
    return formats[image_format];
}
