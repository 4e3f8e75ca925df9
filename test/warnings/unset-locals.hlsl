// Reads of locals, and of their parts, that may be unset.
// args: -T ps_6_0 -fspv-target-env=vulkan1.1 -Wall
// args: -T ps_6_0 -fspv-target-env=vulkan1.1 -Wuninitialized -O0
struct Light
{
    float3 color;
    float range;
    void start() { color = 1; }
    float reach() { return range * 2; }
};

void add(inout float sum, float x) { sum += x; }
void give(inout float x) { x = 1; }
Light white() { Light light; light.color = 1; return light; }

float branches(float x, uint n)
{
    float a, b, c; // note: 'a' starts here without a value
    if (x > 0)     // note: it is unset when this is false
        b = 1;
    switch (n) {   // note: it is unset when this matches no case
    case 0: c = 1; break;
    case 1: c = 2; break;
    }
    x += a;       // warning: 'a' is read before it is set
    x += b;       // warning: 'b' may be read before it is set
    return x + c; // warning: 'c' may be read
}

float falls_through(uint n)
{
    float a;
    switch (n) {
    case 0: a = 1;
    case 1: return a; // warning: 'a' may be read // note: the switch enters here
    default: return 0;
    }
}

float loops(float x, uint n)
{
    float sum, hits, last, found;
    for (uint i = 0; i < n; i++) { // note: it is unset when this loop takes no step
        sum += x;                  // warning: 'sum' is read before it is set
        if (i > x)
            hits++;                // warning: 'hits' is read
        last = i;
    }
    for (uint k = 0; k < 4; k++) {
        if (k > x) {
            found = k;
            break;
        }
    }
    x += found;               // warning: 'found' may be read
    return sum + hits + last; // warning: 'last' may be read
}

float parts(float x, uint n)
{
    float4 v;
    v.xyz = x;
    float3 cut = (float3)v;
    x += dot(v, v); // warning: 'v.w' is read
    float few[3], many[100];
    few[0] = few[1] = x;
    x += few[2];  // warning: 'few[2]' is read
    x += many[n]; // warning: 'many' is read
    Light light;
    light.color = cut;
    Light copy = light;
    return x + copy.range; // warning: 'copy.range' is read
}

float calls(float x)
{
    float sum, given;
    add(sum, x); // warning: 'sum' is read
    give(given);
    Light light, made = white();
    light.start();
    x += light.color.r + given;
    x += light.reach();    // warning: 'light.range' is read
    return x + made.range; // warning: 'made.range' is read
}

float sound(float x, uint n)
{
    float same, flagged, previous, every, returned, table[100], masked, chosen;
    if (x > 1)
        same = x;
    if (x > 1)
        x += same;
    bool is_found = false;
    for (uint i = 0; i < n; i++) {
        if (i > 0)
            x += previous + table[i - 1];
        previous = table[i] = x;
        if (x > 9) {
            flagged = i;
            is_found = true;
        }
    }
    if (is_found)
        x += flagged;
    for (int k = 0; k < 4; k++)
        every = k;
    if (n > 3)
        returned = 1;
    else
        return 0;
    switch (n & 1) {
    case 0: masked = 1; break;
    case 1: masked = 2; break;
    }
    if (n > 7 && modf(x, chosen) > 0)
        x += chosen;
    return x + every + returned + table[n] + masked;
}

float entangled(float x, uint n)
{
    float centre, named, counted, first;
    for (int i = -1; i <= 1; i++) {
        if (i == 0)
            centre = x;
    }
    bool is_far = x > 9;
    if (x > 9)
        named = 1;
    uint count = 1;
    if (n > 1)
        count = 2;
    if (count > 1)
        counted = 1;
    if (WaveIsFirstLane())
        first = x;
    return centre + (is_far ? named : 0) + (n > 1 ? counted : 0) + WaveReadLaneFirst(first);
}

float4 main(float x : X, uint n : N) : SV_Target
{
    return branches(x, n) + loops(x, n) + parts(x, n) + calls(x) + sound(x, n) + entangled(x, n);
}
