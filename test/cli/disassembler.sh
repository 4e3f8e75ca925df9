#!/bin/sh
# Assembly reads back to the module that it came from.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

command -v spirv-as >/dev/null || exit 77
cat >source.txt <<'END'
OpCapability Shader
OpCapability !6024
%glsl = OpExtInstImport "GLSL.std.450"
%printf = OpExtInstImport "NonSemantic.DebugPrintf"
%text = OpString "a \"quote\", a \\ and a
line"
OpName %a "same.name"
OpName %b "same_name"
OpName %c "7"
OpDecorate %id BuiltIn WorkgroupId
%half = OpTypeFloat 16
%float = OpTypeFloat 32
%double = OpTypeFloat 64
%short = OpTypeInt 16 1
%long = OpTypeInt 64 1
%v2 = OpTypeVector %float 2
%pointer = OpTypePointer Input %v2
%id = OpVariable %pointer Input
%a = OpConstant %float 0.1
%b = OpConstant %float -0.0
%c = OpConstant %float 0x1p-149
%d = OpConstant %float -0x1.8002p+128
%e = OpConstant %float 0x1p+128
%f = OpConstant %half 0x1.ffcp+15
%g = OpConstant %half -0x1.8p-23
%h = OpConstant %half 0
%i = OpConstant %double 0.1
%j = OpConstant %double 0x1.8p-1073
%k = OpConstant %short -2
%l = OpConstant %long -9223372036854775808
%m = OpSpecConstantOp %float CompositeExtract %id 1
%n = OpVectorShuffle %v2 %id %id 0 0xFFFFFFFF
%o = OpExtInst %float %glsl FMix %a %b %c
%p = OpExtInst %float %printf 1 %text %a
%q = OpLoad %v2 %id Volatile|Aligned 8
%r = OpImageSampleExplicitLod %v2 %id %id Grad|ConstOffset %a %b %c
OpSwitch %l %s -5000000000 %s 3 %s
%s = OpLabel
END
spirv-as source.txt -o first.spv
"$BUILD_DIR/test/cli/disassemble" <first.spv >out
has out 'OpCapability ReplicatedCompositesEXT'
has out '%same_name_0 = OpConstant %float -0'
has out '%gl_WorkGroupID = OpVariable %_ptr_Input_v2float Input'
has out '%short_n2 = '
has out ' 0 4294967295'
has out '; DebugPrintf'
# An older spirv-as knows the capability only by its number.
sed 's/ReplicatedCompositesEXT/!6024/' out | spirv-as - -o second.spv
cmp first.spv second.spv

head -c 50 first.spv | "$BUILD_DIR/test/cli/disassemble" && fail 'a cut module passed'
takes -Tps_6_0 a.hlsl -Fc a.txt
spirv-as --target-env vulkan1.0 a.txt -o a.spv
spirv-val --target-env vulkan1.0 a.spv
