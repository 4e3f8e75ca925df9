#line 8 "/root/wt/front/test/preprocessor/warning_levels.hlsl"
#pragma warning(push)
#pragma warning(disable: 1519)

#pragma dxc diagnostic push
#pragma dxc diagnostic warning "-Wmacro-redefined"

#pragma dxc diagnostic pop

#pragma warning(pop)

#pragma dxc diagnostic ignored "-Wmacro-redefined"
