/* What the flags of one compile ask for. */
#ifndef HLSLC_BASE_OPTIONS_H
#define HLSLC_BASE_OPTIONS_H

#include "base/array.h"

typedef enum Stage {
    STAGE_NONE,
    STAGE_VERTEX,
    STAGE_HULL,
    STAGE_DOMAIN,
    STAGE_GEOMETRY,
    STAGE_PIXEL,
    STAGE_COMPUTE,
    STAGE_AMPLIFICATION,
    STAGE_MESH,
    STAGE_RAY_GENERATION,
    STAGE_INTERSECTION,
    STAGE_ANY_HIT,
    STAGE_CLOSEST_HIT,
    STAGE_MISS,
    STAGE_CALLABLE,
    STAGE_LIBRARY,
    STAGE_COUNT
} Stage;

#define STAGE_BIT(stage) (1U << (stage))

/* In order of growing ability. */
typedef enum TargetEnv {
    TARGET_VULKAN_1_0,
    TARGET_VULKAN_1_1,
    TARGET_VULKAN_1_1_SPIRV_1_4,
    TARGET_VULKAN_1_2,
    TARGET_UNIVERSAL_1_5,
    TARGET_VULKAN_1_3,
    TARGET_VULKAN_1_4,
} TargetEnv;

/* What becomes of denormal 32-bit floats. */
typedef enum DenormalMode {
    DENORMALS_NOT_GIVEN,
    DENORMALS_ANY,
    DENORMALS_PRESERVED,
    DENORMALS_FLUSHED
} DenormalMode;

typedef enum LayoutFlag {
    LAYOUT_FLAG_NONE,
    LAYOUT_FLAG_DX,
    LAYOUT_FLAG_GL,
    LAYOUT_FLAG_SCALAR
} LayoutFlag;

typedef struct BindingOption {
    bool is_given;
    uint32_t binding, set;
} BindingOption;

/* -fvk-{b,t,s,u}-shift */
typedef struct BindingShift {
    char register_class;
    bool all_spaces;
    uint32_t space;
    int32_t shift;
} BindingShift;

/* -fvk-bind-register */
typedef struct RegisterBinding {
    char register_class;
    uint32_t number, space;
    uint32_t binding, set;
} RegisterBinding;

typedef ARRAY(const char *) StringList;

typedef struct Options {
    Stage stage;           /* STAGE_NONE only where no module is made */
    uint32_t shader_model; /* 60 for 6.0 */
    uint32_t hlsl_version; /* 2016 to 2021 */
    TargetEnv target;
    uint32_t spirv_version; /* 10 for 1.0; follows from `target` */
    const char *entry_name;
    const char *entry_rename; /* -fspv-entrypoint-name=, or NULL */

    StringList defines; /* NAME or NAME=VALUE */
    StringList include_folders;
    StringList extensions; /* -fspv-extension=; empty allows all */

    bool legacy_macro_expansion; /* the operands of ## are expanded first, as in FXC */
    bool ignore_line_directives;
    bool gives_extra_warnings; /* those of -Wall, which -WX then leaves as warnings */
    bool record_for_editor;    /* see lexer/record.h and sema/index.h */

    StringList warning_flags; /* what follows each -W, in order */
    bool warnings_are_errors;
    bool no_warnings;

    bool preprocess_only;
    bool syntax_only;
    bool lists_operators; /* see sema/expr/operator_list.c */
    bool optimize;        /* false under -O0, -Od and -fcgl */
    bool debug_info;      /* -Zi: lines and the text of the source */
    /* -fspv-debug=vulkan: scopes, lines and variables, and with debug_info the text too. */
    bool source_debugging;
    const char *command_line; /* for source_debugging: the flags, without those that name outputs */

    bool enable_16bit_types;
    bool row_major; /* -Zpr */
    bool ieee_strict;
    bool finite_math_only;
    DenormalMode denormals;

    LayoutFlag layout;
    ARRAY(BindingShift) shifts;
    ARRAY(RegisterBinding) register_bindings;
    BindingOption globals_binding, resource_heap, sampler_heap, counter_heap;
    uint32_t default_space; /* -auto-binding-space */
    bool auto_shift_bindings;
    bool flatten_resource_arrays;
    bool legacy_buffer_matrix_order; /* byte address buffers hold every matrix by rows */
    bool descriptor_heap; /* SPV_EXT_descriptor_heap, in place of arrays of descriptors */

    bool invert_y;
    bool dx_position_w;
    bool alphabetical_stage_io;
    bool packs_stage_io; /* -pack-optimized */
    bool nonzero_base_instance;
    bool nonzero_base_vertex;

    bool preserve_bindings;
    bool preserve_interface;
    bool reflect;
    bool unknown_image_format;
    bool maximal_reconvergence;
    bool replicated_composites;
    bool vulkan_memory_model;
} Options;

#endif
