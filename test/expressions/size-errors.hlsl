// What has no size at compile time cannot be measured or listed.
// args: -T lib_6_6
[[vk::constant_id(0)]] const int Count = 2;
struct Holder { int list[Count]; };
struct Flags { uint low : 4; };
Texture2D Many[], One;

void measure(Flags flags, int pair[2])
{
    sizeof(Holder);             // error: depends on a specialization constant
    sizeof(int[3][Count]);      // error: depends on a specialization constant
    sizeof(flags.low);          // error: cannot measure a bit-field
    sizeof(One);                // error: a known count of numbers
    pair.Length;                // error: only in HLSL 2016
    Texture2D list[1] = {Many, One}; // error: cannot initialize a part
}
