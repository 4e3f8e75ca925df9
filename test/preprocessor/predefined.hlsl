// The predefined macros follow the flags.
// args(old): -P -T ps_6_0 -HV 2018
// args(new): -P -T ms_6_7 -enable-16bit-types -fspv-target-env=vulkan1.3
language: __HLSL_VERSION __hlsl_dx_compiler __hlslc__;
// check(old): language: 2018 1 1;
// check(new): language: 2021 1 1;
target: __SHADER_TARGET_MAJOR __SHADER_TARGET_MINOR __SHADER_TARGET_STAGE __SHADER_STAGE_MESH;
// check(old): target: 6 0 0 13;
// check(new): target: 6 7 13 13;
spirv: __spirv__ __SPIRV_MAJOR_VERSION__ __SPIRV_MINOR_VERSION__ __HLSL_ENABLE_16_BIT;
// check(old): spirv: 1 1 0 __HLSL_ENABLE_16_BIT;
// check(new): spirv: 1 1 6 1;
counter: __COUNTER__ __COUNTER__ __has_feature(cxx_rtti); // check: counter: 0 1 0;
attributes: __has_cpp_attribute(vk::binding) __has_cpp_attribute(vk::bind); // check: attributes: 1 0;
#undef __spirv__
undefined: __spirv__; // check: undefined: __spirv__;
#define HERE __LINE__ __FILE__
#line 100 "generated.hlsl"
place: HERE; // check: place: 100 "generated.hlsl";
