#!/bin/sh
# Each misuse of a flag has its own message.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

bad() {
    message=$1
    shift
    refuses "$message" a.hlsl -Tps_6_0 "$@"
}
bad "did you mean '-fvk-invert-y'?" -fvk-invert-x
bad "did you mean '-fspv-target-env=vulkan1.1'?" -fspv-targt-env=vulkan1.1
bad "did you mean '--version'?" --verison
bad "unknown flag '/nolog'" /nolog
bad "the flag '-Gec' is not supported" /Gec
bad "the flag '-Oconfig' is not supported" -Oconfig=-O
bad "after '-fspv-debug', found 'dwarf'" -fspv-debug=dwarf
bad "expected 2016, 2017, 2018, 2021 or 202x after '-HV', found '2020'" -HV 2020
bad "found 'vulkan9'" -fspv-target-env=vulkan9
bad "expected 1 value after '-Fo', found 0" -Fo
bad "expected 2 values after '-fvk-b-shift', found 1" -fvk-b-shift 1
bad "found '-1'" -fvk-t-shift -1 0
bad "found '4294967296'" -auto-binding-space 4294967296
bad 'for all spaces' -fvk-t-shift 1 all -fvk-t-shift 1 0
bad 'together with a shift' -fvk-t-shift 1 0 -fvk-bind-register t0 0 1 1
bad "found 'x0'" -fvk-bind-register x0 0 1 1
bad "found ''" -fvk-bind-register '' 0 1 1
bad 'cannot be given together' -Zpr -Zpc
bad 'cannot be given together' -fvk-use-gl-layout -fvk-use-dx-layout
bad 'needs shader model 6.2' -enable-16bit-types
bad 'needs HLSL 2018' -T ps_6_2 -HV 2017 -enable-16bit-types
bad 'needs a vs, ds, gs, ms or lib profile' -fvk-invert-y
bad 'the oldest for that stage is ms_6_5' -T ms_6_0
for profile in ps ps_ ps_6 ps_7_0 ps_6_99 xs_6_0 _6_0 ''; do
    bad 'expected a profile' -T "$profile"
done
bad 'Vulkan has no root signatures' -T rootsig_1_1
bad "a space's number or 'all' after '-fvk-b-shift', found 'any'" -fvk-b-shift 1 any
bad "found 'multiview'" -fspv-extension=multiview
bad "found '0'" -fspv-max-id 0
bad "but '-fspv-max-id' allows 0x3" -fspv-max-id 3
bad "'-encoding' with 'utf16' is not supported" -encoding utf16
bad "expected any, preserve or ftz after '-denorm'" -denorm flush
bad "needs -fspv-target-env=vulkan1.1" -fspv-use-vulkan-memory-model
bad "'-denorm' needs shader model 6.2" -denorm any
bad 'expected always, never or auto' -fdiagnostics-color=sometimes
bad "unknown flag '-fspv-extensionKHR'" -fspv-extensionKHR
bad "unknown flag '-no such'" '-no such'
bad 'expected a C identifier' -Fh a.h -Vn 'x[1]; int y'
bad "'-Vn' names the array" -Vn x
bad 'expected one input file' b.hlsl
refuses 'no input file' -Tps_6_0
refuses 'no profile' a.hlsl

# A warning about a flag is no error under -WX.
takes a.hlsl -Tps_5_0 -WX -Qunused-arguments -fmystery -Wno-converion -Wno-gnu-anything
has err 'as shader model 6.0'
has err "warning: unknown flag '-fmystery'"
has err "did you mean '-Wno-conversion'?"
lacks err gnu
takes a.hlsl -Tps_6_0 -Fi a.i -j2 -Werror=converion -fspv-max-id 3FFFFF
has err "'-Fi' has no effect without '-P'"
has err "'-j' has no effect without '--batch'"
has err "did you mean '-Werror=conversion'?"
takes a.hlsl -P -Fo a.spv
has err "have no effect with '-P', which writes to 'a.i'"
