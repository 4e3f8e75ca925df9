// The types of reflection, which is version 1 of the JSON that `-Fre` writes. Later releases may
// add members and values.

interface TypeBase {
    /** As HLSL spells it. */
    name: string;
    /** In bytes. It is there only in a buffer, and not if the type is empty or unbounded. */
    size?: number;
}

export interface NumericType extends TypeBase {
    kind: 'scalar' | 'vector' | 'matrix';
    scalar: 'bool' | 'int' | 'uint' | 'float';
    bits: number;
    rows: number;
    columns: number;
    /** Bytes between a matrix's rows if it is row-major, and else between its columns. */
    stride?: number;
    row_major?: boolean;
}

export interface ArrayType extends TypeBase {
    kind: 'array';
    /** 0 if it is unbounded. */
    length: number;
    stride?: number;
    element: Type;
}

export interface StructType extends TypeBase {
    kind: 'struct';
    /** An index into `Reflection.structs`. */
    struct: number;
}

export interface PointerType extends TypeBase {
    kind: 'pointer';
    element: Type;
}

export type Type = NumericType | ArrayType | StructType | PointerType;

export interface Member {
    /** Empty for a base class or an unnamed bit-field. */
    name: string;
    offset: number;
    bit_offset?: number;
    bit_width?: number;
    type: Type;
}

export interface StageVariable {
    semantic: string;
    /** Its name in SPIR-V. A variable has either this, or a location and an index. */
    builtin?: string;
    location?: number;
    index?: number;
    vertex_count?: number;
    type: Type;
    vk_format?: number;
}

export interface EntryPoint {
    name: string;
    /** As `[shader("...")]` spells it. */
    stage: string;
    workgroup_size?: [number, number, number];
    inputs: StageVariable[];
    outputs: StageVariable[];
    /** The name of the block that it uses. */
    push_constants?: string;
    /** Indices into `Reflection.descriptors`. */
    descriptors: number[];
}

export interface Image {
    shape: '1d' | '2d' | '3d' | 'cube' | 'buffer' | 'subpass';
    arrayed: boolean;
    multisampled: boolean;
    format?: string;
    input_attachment?: number;
    texel: Type;
    vk_format?: number;
}

export interface Descriptor {
    name: string;
    type_name: string;
    /** A `VkDescriptorType` in lower case, such as `uniform_buffer`. */
    kind: string;
    set: number;
    binding: number;
    /** 1 unless it is an array, and 0 if that is unbounded. */
    count: number;
    writable: boolean;
    counter?: string;
    contents?: Type;
    /** Paths without indices, such as `lights.color`. */
    used_members?: string[];
    image?: Image;
}

/** Push constants, or a shader record. */
export interface Block {
    name: string;
    offset: number;
    size: number;
    contents: Type;
    used_members?: string[];
}

export interface SpecializationConstant {
    name: string;
    id: number;
    default: boolean | number | 'inf' | '-inf' | 'nan';
    type: Type;
}

export interface Reflection {
    version: 1;
    entry_points: EntryPoint[];
    descriptors: Descriptor[];
    push_constants: Block[];
    shader_records: Block[];
    specialization_constants: SpecializationConstant[];
    structs: { name: string; members: Member[] }[];
    capabilities: string[];
    extensions: string[];
}
