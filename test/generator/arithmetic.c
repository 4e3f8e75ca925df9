/* Computes the operators on scalars, apart from the compiler. */
#include "test/generator/arithmetic.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

static Cell extend(uint64_t bits, unsigned width, bool is_signed)
{
    uint64_t sign = (uint64_t)1 << (width - 1);
    bits &= sign | (sign - 1);
    return (Cell){.bits = is_signed ? (bits ^ sign) - sign : bits};
}

static Cell wrap(Scalar scalar, uint64_t bits)
{
    return extend(bits, width_of(scalar), scalar_traits[scalar].is_signed);
}

/* Small multiples of a sixteenth stay exact however a driver fuses or reorders operations. */
static bool is_exact(Scalar scalar, double real)
{
    return fabs(real) <= scalar_traits[scalar].limit && real * 16 == floor(real * 16);
}

static bool is_power_of_two(double real)
{
    int exponent;
    return fabs(frexp(real, &exponent)) == 0.5;
}

Cell cell_of(Scalar scalar, int64_t number)
{
    if (is_float(scalar))
        return (Cell){.real = (double)number};
    return wrap(scalar, scalar == BOOL ? number != 0 : (uint64_t)number);
}

static bool is_less(Scalar scalar, Cell a, Cell b)
{
    if (is_float(scalar))
        return a.real < b.real;
    return scalar_traits[scalar].is_signed ? (int64_t)a.bits < (int64_t)b.bits : a.bits < b.bits;
}

static bool apply_to_floats(Operator op, Scalar scalar, double a, double b, double *result)
{
    switch (op) {
    case ADD: *result = a + b; break;
    case SUBTRACT: *result = a - b; break;
    case MULTIPLY: *result = a * b; break;
    case NEGATE: *result = -a; break;
    case ABS: *result = fabs(a); break;
    case FLOOR: *result = floor(a); break;
    case CEIL: *result = ceil(a); break;
    case TRUNC: *result = trunc(a); break;
    case FRAC: *result = a - floor(a); break;
    case SATURATE: *result = fmin(fmax(a, 0), 1); break;
    case STEP: *result = b >= a; break;
    default:
        if (!is_power_of_two(b))
            return false;
        *result = op == DIVIDE ? a / b : fmod(a, b);
    }
    return is_exact(scalar, *result);
}

static bool divide(Operator op, Scalar scalar, uint64_t a, uint64_t b, uint64_t *result)
{
    bool is_signed = scalar_traits[scalar].is_signed;
    uint64_t lowest = UINT64_MAX << (width_of(scalar) - 1);
    if (b == 0 || (is_signed && a == lowest && b == UINT64_MAX))
        return false;
    uint64_t quotient = is_signed ? (uint64_t)((int64_t)a / (int64_t)b) : a / b;
    *result = op == DIVIDE ? quotient : a - quotient * b;
    return true;
}

static uint64_t reverse_bits(uint64_t bits, unsigned width)
{
    uint64_t reversed = 0;
    for (unsigned i = 0; i < width; i++)
        reversed = reversed << 1 | (bits >> i & 1);
    return reversed;
}

static bool apply_to_integers(Operator op, Scalar scalar, uint64_t a, uint64_t b, uint64_t *result)
{
    bool is_negative = scalar_traits[scalar].is_signed && (int64_t)a < 0;
    uint64_t shift = b % width_of(scalar);
    switch (op) {
    case ADD: *result = a + b; break;
    case SUBTRACT: *result = a - b; break;
    case MULTIPLY: *result = a * b; break;
    case AND:
    case BIT_AND: *result = a & b; break;
    case OR:
    case BIT_OR: *result = a | b; break;
    case BIT_XOR: *result = a ^ b; break;
    case SHIFT_LEFT: *result = a << shift; break;
    case SHIFT_RIGHT: *result = is_negative ? ~(~a >> shift) : a >> shift; break;
    case NEGATE: *result = -a; break;
    case COMPLEMENT: *result = ~a; break;
    case NOT: *result = !a; break;
    case ABS: *result = is_negative ? -a : a; break;
    case COUNT_BITS: *result = (uint64_t)__builtin_popcountll(a); break;
    case REVERSE_BITS: *result = reverse_bits(a, width_of(scalar)); break;
    default: return divide(op, scalar, a, b, result);
    }
    return true;
}

bool apply_operator(Operator op, Scalar scalar, Cell a, Cell b, Cell *result)
{
    bool less = is_less(scalar, a, b), greater = is_less(scalar, b, a);
    switch (op) {
    case EQUAL: result->bits = !less && !greater; break;
    case NOT_EQUAL: result->bits = less || greater; break;
    case LESS: result->bits = less; break;
    case LESS_EQUAL: result->bits = !greater; break;
    case GREATER: result->bits = greater; break;
    case GREATER_EQUAL: result->bits = !less; break;
    case MIN: *result = less ? a : b; break;
    case MAX: *result = less ? b : a; break;
    default:
        if (is_float(scalar))
            return apply_to_floats(op, scalar, a.real, b.real, &result->real);
        if (!apply_to_integers(op, scalar, a.bits, b.bits, &result->bits))
            return false;
        *result = wrap(scalar, result->bits);
    }
    return true;
}

bool apply_to_three(Operator op, Scalar scalar, Cell a, Cell b, Cell c, Cell *result)
{
    if (op == CLAMP)
        return !is_less(scalar, c, b) && apply_operator(MAX, scalar, a, b, result) &&
               apply_operator(MIN, scalar, *result, c, result);
    if (op == MAD)
        return apply_operator(MULTIPLY, scalar, a, b, result) &&
               apply_operator(ADD, scalar, *result, c, result);
    /* A driver may interpolate by either formula. */
    double x = a.real, y = b.real, t = c.real;
    const double steps[] = {y - x, (y - x) * t, 1 - t, x * (1 - t), x * t, y * t};
    for (size_t i = 0; i < COUNT_OF(steps); i++) {
        if (!is_exact(scalar, steps[i]))
            return false;
    }
    result->real = x + (y - x) * t;
    return is_exact(scalar, result->real);
}

bool convert_cell(Scalar from, Scalar to, Cell cell, Cell *result)
{
    if (!is_float(from) && !is_float(to)) {
        *result = cell_of(to, (int64_t)cell.bits);
        return true;
    }
    double real = is_float(from)                  ? cell.real
                  : scalar_traits[from].is_signed ? (double)(int64_t)cell.bits
                                                  : (double)cell.bits;
    if (is_float(to)) {
        result->real = real;
        return is_exact(to, real);
    }
    *result = cell_of(to, to == BOOL ? real != 0 : (int64_t)real);
    return to == BOOL ||
           ((int64_t)result->bits == (int64_t)real && (real >= 0 || scalar_traits[to].is_signed));
}

Cell read_bit_field(Scalar scalar, Cell cell, BitField field)
{
    if (!field.width)
        return cell;
    return extend(cell.bits >> field.offset, field.width, scalar_traits[scalar].is_signed);
}

Cell write_bit_field(Scalar scalar, Cell cell, BitField field, Cell value)
{
    if (!field.width)
        return value;
    uint64_t mask = (((uint64_t)1 << field.width) - 1) << field.offset;
    return wrap(scalar, (cell.bits & ~mask) | (value.bits << field.offset & mask));
}

/* Halves here are zero or normal. */
uint64_t encode_cell(Scalar scalar, Cell cell)
{
    if (scalar != HALF && scalar != FLOAT)
        return cell.bits;
    float single = (float)cell.real;
    uint32_t bits;
    memcpy(&bits, &single, sizeof bits);
    if (scalar == FLOAT)
        return bits;
    return (bits >> 16 & 0x8000) | (single == 0 ? 0 : ((bits & 0x7FFFFFFF) >> 13) - (112 << 10));
}

Cell decode_cell(Scalar scalar, uint64_t bits)
{
    if (scalar == HALF) {
        int exponent = (int)(bits >> 10 & 31);
        double fraction = (double)(bits & 1023);
        double size = exponent ? ldexp(fraction + 1024, exponent - 25) : ldexp(fraction, -24);
        return (Cell){.real = bits & 0x8000 ? -size : size};
    }
    if (scalar != FLOAT)
        return wrap(scalar, bits);
    uint32_t word = (uint32_t)bits;
    float single;
    memcpy(&single, &word, sizeof single);
    return (Cell){.real = single};
}

/* A device need not keep the sign of a zero. */
bool has_known_bits(Scalar scalar, Cell cell)
{
    return !is_float(scalar) || cell.real != 0;
}

bool reinterpret_cell(Scalar from, Scalar to, Cell cell, Cell *result)
{
    *result = decode_cell(to, encode_cell(from, cell));
    return has_known_bits(from, cell) && (!is_float(to) || is_exact(to, result->real));
}

const char *spell_cell(Scalar scalar, Cell cell)
{
    if (is_float(scalar))
        return format(cell.real == floor(cell.real) ? "%.1f" : "%.17g", cell.real);
    if (scalar_traits[scalar].is_signed)
        return format("%" PRId64, (int64_t)cell.bits);
    return format("%" PRIu64, cell.bits);
}
