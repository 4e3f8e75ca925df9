#!/bin/sh
# Only the files named are written, headers among them, and no guess is applied.
# shellcheck source=test/cli/common.sh
. "$SOURCE_DIR/test/cli/common.sh"

mkdir include
echo 'Vector f(Vector v) { return v ? 1 : 2; }' >include/f.hlsli
cat >a.hlsl <<'END'
typedef float2 Vector;
#include "f.hlsli"
#ifdef MORE
Vector g(Vector v) { return v && v; }
#endif
END
refuses "f.hlsli:1:31: error" --fix -I include a.hlsl
has include/f.hlsli 'v ? 1 : 2'

# The header does not stand alone, and is named by another path, twice.
chmod 640 include/f.hlsli
ln -s include/f.hlsli link.hlsli
takes ./include/../include/f.hlsli -I include --fix -D MORE link.hlsli -- a.hlsl
has err 'rewrote 2 operators in 2 files'
has include/f.hlsli 'select(v, 1, 2)'
has a.hlsl 'and(v, v)'
[ -n "$(find include/f.hlsli -perm 640)" ] || fail 'the permissions changed'

cat >a.hlsl <<'END'
struct Light { float3 color; };
float3 f(Light light, float3 v) { return light.colour; }
float3 g(float3 v) { return v ? 1 : 0; }
END
cp a.hlsl original
refuses "cannot read 'missing.hlsl'" --fix a.hlsl missing.hlsl
refuses "unknown flag" --fix a.hlsl -nonsense
refuses "expected the files to fix" --fix
cmp a.hlsl original || fail 'a refused command wrote a file'
refuses "did you mean 'color'" --fix a.hlsl
has a.hlsl 'light.colour'
has a.hlsl 'select(v, 1, 0)'

echo '#include "INCLUDE/F.hlsli"' >cased.hlsl
echo 'int2 f(int2 v) { return v || v; }' >include/f.hlsli
takes --fix cased.hlsl include/f.hlsli
has include/f.hlsli 'or(v, v)'
