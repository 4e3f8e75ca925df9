// Malformed numbers, and characters pasted from a document.
[numthreads(1, 1, 1)]
void main()
{
    int a = 09;                        // error: invalid digit '9' in an octal literal
    int b = 1f;                        // error: invalid suffix 'f' on an integer literal
    float c = 1.0u;                    // error: invalid suffix 'u' on a floating-point literal
    float d = 1e+;                     // error: expected the digits of an exponent
    uint64_t e = 18446744073709551616; // error: does not fit in 64 bits
    int f = 2 − 1;                     // error: minus sign U+2212 // fix: − -> -
    printf(“text”);                    // error: curly quote
    int g = 1 @;                       // error: unexpected character '@'
    float h = 0x1.8;                   // error: expected the digits of an exponent
    float i = 1.0f16;                  // error: 'f16' needs -enable-16bit-types
    int j = 'abcde';                   // error: one to four bytes, not 5
    int k = '\x100';                   // error: the escape '\x100' gives no character
}
