/* What one compile may use. Past a limit the answer is a located error; see docs/limits.md. */
#ifndef HLSLC_BASE_LIMITS_H
#define HLSLC_BASE_LIMITS_H

enum {
    LIMIT_MEMORY_BYTES = 900 << 20,
    LIMIT_STACK_BYTES = 800 << 10,
    LIMIT_ERRORS = 500,
    LIMIT_WARNINGS = 10000,

    LIMIT_INCLUDE_DEPTH = 200,
    LIMIT_INCLUDES = 1 << 16,     /* uses of #include and __has_include */
    LIMIT_PATH_BYTES = 4096,      /* in #include and #line, as each message repeats its path */
    LIMIT_SOURCE_BYTES = 1 << 27, /* in all files together, counting each inclusion */
    LIMIT_MACRO_PARAMETERS = 1024,
    LIMIT_MACRO_DEPTH = 256,
    LIMIT_MACRO_TOKENS = 1 << 26, /* produced by all expansions together */
    LIMIT_NESTING = 512,          /* brackets, blocks and prefix operators inside one another */
    LIMIT_PARSER_STACK = 1 << 18, /* symbols that wait at once; an `else if` arm takes four */

    LIMIT_INHERITANCE_DEPTH = 256,
    LIMIT_TEMPLATE_DEPTH = 256,
    LIMIT_TEMPLATE_INSTANCES = 1 << 16,
    LIMIT_CONSTEXPR_DEPTH = 512,
    LIMIT_CONSTEXPR_STEPS = 1 << 23, /* in one call that is run at compile time */
    LIMIT_ALL_CONSTEXPR_STEPS = 1 << 26,
    LIMIT_VECTOR_LENGTH = 1024,         /* from shader model 6.9 on */
    LIMIT_TYPE_SCALARS = (1 << 29) - 1, /* in one array or struct, whose bytes then fit 32 bits */
    LIMIT_EMPTY_PARTS = 1 << 16,        /* empty structs and unnamed bit-fields in one of those */
    LIMIT_SPECIALIZABLE_STEPS =
        1 << 16, /* operations in a length made of specialization constants */

    LIMIT_SPLIT_DESCRIPTORS = 1 << 16, /* from one struct or flattened array of resources */

    LIMIT_STAGE_VALUES = 4096, /* members and scalars among an entry point's inputs or outputs */

    LIMIT_INLINE_DEPTH = 128,
    LIMIT_UNROLL_STEPS = 4096,
    LIMIT_LOWERING_STEPS = 1 << 22, /* expressions and statements, in all their copies */
    LIMIT_LOWERED_PARTS = 1 << 23,  /* members and elements that are handled one by one */
    LIMIT_INSTRUCTIONS = 1 << 22,   /* built, counting those that turn out dead */
    LIMIT_MODULE_IDS = 4194303,     /* SPIR-V's own bound */
};

#endif
