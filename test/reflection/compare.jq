# Takes objects of `job`, `ours` (-Fre) and `theirs` (spirv-cross --reflect). Brings both to one list
# of facts in GLSL's terms, and prints each fact that only one of them has.

def product: reduce (. // [])[] as $length (1; . * $length);

# Ours

def glsl_prefix:
    {bool32: "u", int16: "i16", int32: "i", int64: "i64", uint16: "u16", uint32: "u", uint64: "u64",
     float16: "f16", float32: "", float64: "d"}["\(.scalar)\(.bits)"];

def glsl_vector($lanes):
    if $lanes > 1 then "\(glsl_prefix)vec\($lanes)"
    elif .scalar == "bool" then "uint"
    elif .bits == 32 then .scalar
    elif glsl_prefix == "d" then "double"
    else "\(.scalar)\(.bits)_t" end;

def our_type($structs):
    if .kind == "array" then
        . as $array | .element | our_type($structs) |
        .array += [$array.length] | .array_stride = $array.stride
    elif .kind == "pointer" then {type: "pointer"}
    elif .kind == "struct" then
        {members: [$structs[.struct].members[] | select((.bit_offset // 0) == 0) |
                   {name, offset} + (.type | our_type($structs))]}
    elif .scalar == "float" and .rows > 1 and .columns > 1 then
        {type: "\(glsl_prefix)mat\(.rows)\(if .rows == .columns then "" else "x\(.columns)" end)"} +
        if .stride then {matrix_stride: .stride, row_major: (.row_major | not)} else {} end
    elif .stride or (.rows > 1 and .columns > 1) then
        (if .row_major == false then [.columns, .rows] else [.rows, .columns] end) as [$n, $lanes] |
        {type: glsl_vector($lanes), array: [$n], array_stride: .stride}
    else {type: glsl_vector(.rows * .columns)} end;

def our_members($structs):
    .contents | our_type($structs) | if .array then [{name: "", offset: 0} + .] else .members end;

# spirv-cross gives a format only for what can be written.
def our_image:
    .writable as $writable | .image | select(.) |
    {shape: (if .shape == "subpass" then "" else .shape end + (if .multisampled then "ms" else "" end) +
             (if .arrayed then "array" else "" end)),
     format: (select($writable).format // null), input_attachment};

# Without its extension, a long vector is an array in the module.
def with_long_vectors_as_stored:
    if .extensions | index("SPV_EXT_long_vector") then . else
        walk(if type == "object" and .columns > 4 then
                 {kind: "array", length: .columns, stride: (.bits / 8), element: (.columns = 1)}
             else . end) end;

# Older releases of spirv-cross have no name for the mesh and amplification stages.
def our_facts:
    .structs as $structs |
    (.entry_points[] | {entry: .name, size: (select(.stage == "compute").workgroup_size // null),
        stage: (.stage | select(. != "mesh" and . != "amplification") // null)}),
    (.entry_points[0] // empty | ("inputs", "outputs") as $way | .[$way][] | select(.location) |
        (.type | our_type($structs)) as $type |
        {$way, semantic, location, index, type: $type.type,
         array: (($type.array // []) + [.vertex_count // empty])}),
    (.descriptors[] | {kind, set, binding, count} + (our_image // {}) +
        (if .kind == "uniform_buffer" then {} else {name} end) +
        (if .kind == "storage_buffer" then {writable} else {} end) +
        (if .contents then {members: our_members($structs)} else {} end)),
    (.push_constants[] | {pushed: .name, members: our_members($structs)}),
    (.specialization_constants[] |
        # spirv-cross gives no default of 16 or 64 bits.
        {name, id, default: (if .type.bits == 32 then .default else null end),
         type: (.type | if .scalar == "bool" then "bool" else glsl_vector(1) end)});

# Theirs

def their_members($types):
    [$types[.type].members[] |
        {name: (.name | sub("^_m[0-9]+$"; "")), offset, array, array_stride} +
        # An array of pointers shows as one of a type that has no list of members.
        if .physical_pointer or ($types[.type] | . and (.members | not)) then
            {type: "pointer", array_stride: (select(.array).array_stride // null)}
        elif $types[.type] then {members: their_members($types)}
        elif .matrix_stride then {type, matrix_stride, row_major: (.row_major // false)}
        else {type} end];

def their_kind($list):
    {separate_samplers: "sampler", textures: "combined_image_sampler", ubos: "uniform_buffer",
     ssbos: "storage_buffer", subpass_inputs: "input_attachment", separate_images: "sampled_image",
     images: "storage_image", acceleration_structures: "acceleration_structure"}[$list] as $kind |
    if .type | test("Buffer$") | not then $kind
    elif $list == "images" then "storage_texel_buffer" else "uniform_texel_buffer" end;

def their_image:
    select(.type | test("texture|image|subpass|sampler[1-3CB]")) |
    {shape: (.type | ascii_downcase | sub(".*(texture|image|subpassinput|sampler)"; "") |
             sub("shadow"; "")),
     format: (.format | if . then sub("_"; ""; "g") | sub("r11fg11fb10f"; "r11g11b10f") else . end),
     input_attachment: .input_attachment_index};

def their_facts:
    (.types // {}) as $types |
    (.entryPoints[]? | {entry: .name, size: (select(.mode == "comp").workgroup_size // null),
        stage: {vert: "vertex", tesc: "hull", tese: "domain", geom: "geometry", frag: "pixel",
                comp: "compute", rgen: "raygeneration",
                rahit: "anyhit", rchit: "closesthit", rmiss: "miss", rint: "intersection",
                rcall: "callable"}[.mode]}),
    (("inputs", "outputs") as $way | .[$way][]? |
        {$way, semantic: (.name | sub("^(in|out).var."; "")), location, index: (.index // 0),
         type: (if $types[.type] then null else .type end), array: (.array // [])}),
    (keys[] as $list | .[$list][] | select(.binding) |
        {kind: their_kind($list), set, binding, count: (.array | product)} + (their_image // {}) +
        (if $list == "ubos" then {} else {name} end) +
        (if $list == "ssbos" then {writable: (.readonly | not)} else {} end) +
        # A block without a name is a byte address buffer as an atomic of another type sees it.
        (if $types[.type].name // "" | test("^_[0-9]+$") then
             {members: [{name: "", offset: 0, type: "uint", array: [0], array_stride: 4}]}
         elif $types[.type] then {members: their_members($types)} else {} end)),
    (.push_constants[]? | {pushed: .name, members: their_members($types)}),
    (.specialization_constants[]? | {name, id, default: .default_value, type});

def without_nulls: walk(if type == "object" then with_entries(select(.value != null)) else . end);

# spirv-cross gives ids in place of the sizes of a module that specializes any.
any(.ours.entry_points[]; .workgroup_size_constants) as $is_specialized |
def comparable: without_nulls | if $is_specialized then del(.size) else . end;

[.ours | with_long_vectors_as_stored | our_facts | comparable] as $ours | [.theirs | their_facts | comparable] as $theirs |
# spirv-cross lists only the resources of a module's first entry point.
(if (.ours.entry_points | length) > 1 then [] else $ours - $theirs end) as $only_ours |
"\(.job)\n  " + ("only ours: \($only_ours[])", "only theirs: \(($theirs - $ours)[])")
