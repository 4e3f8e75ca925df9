#include "near.hlsli"
#include "beside_outer.hlsli"
